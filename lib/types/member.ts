// The types that stand inside another: the value of a pair, an alternative, a sub-option.
import {
  type Candidate,
  type Converted,
  DefinitionError,
  type TypeLike,
  type ValueType,
  say,
  suggest,
  toValueType,
} from '../plugin.js';
import { type Replacements, listError } from './wording.js';

/** What `type()` takes for one value, or a list of the only words allowed. */
export type Member = TypeLike | readonly string[];

/** What a member gives. */
export type MemberValue<M> = M extends readonly (infer Word)[] ? Word : Converted<M>;

/** Whether a member is a list of words. */
export function isWords(member: unknown): member is readonly string[] {
  return Array.isArray(member);
}

/** The one form of a member. */
export function toMember(member: Member): ValueType<unknown> {
  if (!isWords(member)) {
    const type = toValueType(member);
    if (type['~expand'])
      throw new DefinitionError('a type inside another gives one value: remove glob from file()');
    return type;
  }
  if (member.length === 0 || member.some((word) => typeof word !== 'string'))
    throw new DefinitionError("a list of words needs one or more strings, as in ['on', 'off']");
  const words = [...member];
  return {
    placeholder: words.join('|'),
    complete: () => words,
    parse(word) {
      if (words.includes(word)) return word;
      throw listError('not-word', 'words', words, { suggestions: suggest(word, words) });
    },
  };
}

/** The word for a member's value. */
export function wordOf(type: ValueType<unknown>, value: unknown): string {
  return type.format ? type.format(value) : String(value);
}

/** What stands for a member's value in help. */
export function placeholderFor(type: ValueType<unknown>, messages: Replacements): string {
  const { name, primitive } = type;
  const { placeholder } = type['~labels']?.(messages) ?? type;
  if (placeholder !== undefined) return placeholder;
  if (primitive === 'number' || primitive === 'bigint') return 'N';
  return name === undefined || primitive === 'string'
    ? say({ settings: { messages } }, 'usage-value')
    : name.toUpperCase();
}

/** What Tab offers for a member's value that follows `prefix` in one word. The shell cannot list paths there. */
export function completeAfter(
  prefix: string,
  { complete }: ValueType<unknown>,
  word: string,
  values: Record<string, unknown>,
): Found {
  const found = typeof complete === 'function' ? complete(word.slice(prefix.length), values) : [];
  const prefixed = (candidates: readonly Candidate[]): Candidate[] =>
    candidates.map((each) =>
      typeof each === 'string' ? prefix + each : { ...each, value: prefix + each.value },
    );
  return found instanceof Promise ? found.then(prefixed) : prefixed(found);
}

/** A promise only if a completer had to wait: `parseArgs` and `tryParse` offer just what is known at once. */
export type Found = Candidate[] | Promise<Candidate[]>;
