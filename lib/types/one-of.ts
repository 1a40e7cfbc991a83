import {
  type BuiltinTypes,
  type Completer,
  DefinitionError,
  type ValueType,
  builtin,
  builtinTypes,
  suggest,
} from '../plugin.js';
import type { FullType } from './full-type.js';
import {
  type Member,
  type MemberValue,
  completeAfter,
  isWords,
  placeholderFor,
  toMember,
  wordOf,
} from './member.js';
import { labelled, listError } from './wording.js';

type Alternative = Member | (string & {});
type AlternativeValue<A> = A extends keyof BuiltinTypes
  ? BuiltinTypes[A]
  : A extends string
    ? A
    : MemberValue<A>;

/**
 * One of several types or fixed words: `oneOf('int', 'auto')` gives `number | 'auto'`. Words are tried
 * first, then the types in order. A list holds only words, even those that name a type.
 */
export function oneOf<const Alternatives extends readonly [Alternative, ...Alternative[]]>(
  ...alternatives: Alternatives
): FullType<AlternativeValue<Alternatives[number]>>;
export function oneOf(...alternatives: Alternative[]): FullType<unknown> {
  if (alternatives.length === 0) throw new DefinitionError("oneOf() is empty: write oneOf('int', 'auto')");
  const members = alternatives.map((each) =>
    typeof each === 'string' && !Object.hasOwn(builtinTypes, each) ? [each] : (each as Member),
  );
  const all = members.map(toMember);
  const words = members.filter(isWords).flat();
  const types = all.filter((_, place) => !isWords(members[place]));

  const parse = (word: string): unknown => {
    if (words.includes(word)) return word;
    const causes: unknown[] = [];
    for (const type of types) {
      try {
        return type.parse(word);
      } catch (thrown) {
        if (thrown instanceof DefinitionError) throw thrown;
        causes.push(thrown);
      }
    }
    const id =
      types.length === 0 ? 'not-word' : words.length > 0 ? 'no-alternative-or-word' : 'no-alternative';
    throw listError(id, 'words', words, { causes, suggestions: suggest(word, words) });
  };
  return {
    name: 'oneOf',
    ...labelled((_, messages) => ({
      placeholder: [...new Set(all.map((type) => placeholderFor(type, messages)))].join('|'),
    })),
    note: '',
    complete: completerOf(all),
    parse,
    format: (value) => wordThatGives(value, all, parse) ?? String(value),
  };
}

/** A value does not say which type it came from, so each one's word is tried. */
function wordThatGives(
  value: unknown,
  types: readonly ValueType<unknown>[],
  parse: (word: string) => unknown,
): string | undefined {
  for (const type of types) {
    try {
      const word = wordOf(type, value);
      if (builtin('util').isDeepStrictEqual(parse(word), value)) return word;
    } catch {
      // The value is of another type.
    }
  }
  return undefined;
}

/** The shell lists paths or candidates, not both, and paths are the harder to type. */
function completerOf(types: readonly ValueType<unknown>[]): Completer | undefined {
  const completers = types.flatMap(({ complete }) => complete ?? []);
  if (completers.length === 0) return undefined;
  if (completers.includes('file')) return 'file';
  if (completers.includes('directory')) return 'directory';
  return (word, values) => {
    const found = types.map((type) => completeAfter('', type, word, values));
    if (found.every((each) => Array.isArray(each))) return found.flat();
    return Promise.all(found.map(async (each) => each)).then((lists) => lists.flat());
  };
}
