import { DefinitionError, faultError, lazyPattern, typeMessages } from '../plugin.js';
import { AMOUNT, timesUnit } from './amount.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

/** What `bytes()` takes. */
export interface BytesOptions {
  /** What a lone letter, as in `10M` or `4k`, counts in. Without it, such a word is refused. */
  readonly base?: 1000 | 1024;
}

const PREFIXES = 'KMGTP';
const SIZE = lazyPattern(`^(${AMOUNT})(?: ?([a-z]{1,3}))?$`, 'i');

/** Smallest first. */
const UNITS = new Map<string, number>([
  ['B', 1],
  ...[...PREFIXES].flatMap((prefix, place): [string, number][] => [
    [`${prefix}B`, 1000 ** (place + 1)],
    [`${prefix}iB`, 1024 ** (place + 1)],
  ]),
]);

/** A size such as `512`, `10MB` (powers of 1000) or `4KiB` (powers of 1024), in bytes. */
export function bytes(options: BytesOptions = {}): FullType<number> {
  checkOptions('bytes', options, { base: 'number' });
  const { base } = options;
  if (base !== undefined && base !== 1000 && base !== 1024)
    throw new DefinitionError('bytes() takes a base of 1000 or 1024');
  return {
    name: 'bytes',
    schemaForm: 'whole-amount',
    ...labelled((word) => ({ placeholder: word('value-size') })),
    note: '',
    format(size) {
      const exact = [...UNITS].findLast(([, unit]) => size >= unit && size % unit === 0);
      return exact ? `${size / exact[1]}${exact[0]}` : String(size);
    },
    parse(word) {
      const [, amount, name = 'B'] = SIZE().exec(word) ?? [];
      if (amount === undefined) throw faultError(typeMessages, 'not-bytes');
      const size = timesUnit(amount, UNITS.get(name === 'kB' ? 'KB' : name) ?? looseUnit(amount, name, base));
      if (size === undefined) throw faultError(typeMessages, 'partial-byte');
      if (!Number.isSafeInteger(size))
        throw faultError(typeMessages, 'too-large', { limit: `${Number.MAX_SAFE_INTEGER}B` });
      return size;
    },
  };
}

/** Tools disagree on `M`, and `Mb` is megabits, so only the program's own `base` can settle a unit that is not exact. */
function looseUnit(amount: string, name: string, base: number | undefined): number {
  const prefix = /^([kmgtp])i?b?$/i.exec(name)?.[1]?.toUpperCase();
  if (!prefix) throw faultError(typeMessages, 'not-bytes');
  if (base && name.length === 1) return base ** (PREFIXES.indexOf(prefix) + 1);
  const blanks = { decimal: `${prefix}B`, binary: `${prefix}iB` };
  const meant = /i/i.test(name) ? [blanks.binary] : [blanks.decimal, blanks.binary];
  throw faultError(typeMessages, 'ambiguous-bytes', blanks, {
    suggestions: meant.map((unit) => amount + unit),
  });
}
