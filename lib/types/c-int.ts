import { builtinTypes, faultError, typeMessages, withoutGrouping } from '../plugin.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';

/** An integer as C writes it: like `'int'`, but a leading zero means octal, so `0644` is 420. */
export function cInt(): FullType<number>;
export function cInt(options?: unknown): FullType<number> {
  checkOptions('cInt', options);
  return {
    name: 'cInt',
    schemaForm: 'integer',
    placeholder: 'N',
    note: 'int',
    format: String,
    parse(word) {
      const [, sign, octal] = /^([+-]?)0(\d+)$/.exec(withoutGrouping(word)) ?? [];
      if (octal === undefined) return builtinTypes.int.parse(word);
      if (/[89]/.test(octal)) throw faultError(typeMessages, 'not-octal');
      return builtinTypes.int.parse(`${sign}0o${octal}`);
    },
  };
}
