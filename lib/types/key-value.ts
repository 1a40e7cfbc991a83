import { DefinitionError, builtinTypes, faultError, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import {
  type Found,
  type Member,
  type MemberValue,
  completeAfter,
  placeholderFor,
  toMember,
  wordOf,
} from './member.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

/** What `keyValue()` takes after the value's type. */
export interface KeyValueOptions {
  /** What stands between key and value. Default: `'='`. */
  readonly separator?: string;
}

/** `KEY=VALUE`, as a pair. Collect pairs with `action('append')`, then pass them to `new Map`. */
export function keyValue(): FullType<[key: string, value: string]>;
/** `KEY=VALUE`, as a pair whose value has this type, or is one of these words. */
export function keyValue<const Value extends Member>(
  value: Value,
  options?: KeyValueOptions,
): FullType<[key: string, value: MemberValue<Value>]>;
export function keyValue(
  value: Member = 'string',
  options: KeyValueOptions = {},
): FullType<[string, unknown]> {
  if (typeof value === 'string' && !Object.hasOwn(builtinTypes, value))
    throw new DefinitionError("keyValue() takes a type or a list of words: write type(keyValue('int'))");
  checkOptions('keyValue', options, { separator: 'string' });
  const { separator = '=' } = options;
  if (separator === '') throw new DefinitionError("keyValue() needs a separator, such as ':'");
  const type = toMember(value);
  const complete = (word: string, values: Record<string, unknown>): Found => {
    const cut = word.indexOf(separator);
    return cut < 1 ? [] : completeAfter(word.slice(0, cut + separator.length), type, word, values);
  };
  return {
    name: 'keyValue',
    fromTable: 'pairs',
    pairSeparator: separator,
    ...labelled((word, messages) => ({
      placeholder: word('value-key') + separator + placeholderFor(type, messages),
    })),
    note: '',
    format: ([key, item]) => key + separator + wordOf(type, item),
    ...(typeof type.complete === 'function' && { complete }),
    parse(word) {
      const cut = word.indexOf(separator);
      if (cut < 1) throw faultError(typeMessages, 'not-pair', { separator });
      return [word.slice(0, cut), type.parse(word.slice(cut + separator.length))];
    },
  };
}
