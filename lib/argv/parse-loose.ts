// Reads a line that has no definition.
import { type Argv, DefinitionError, bodyOf, camelCase, isData, isNumber, ownWords } from '../plugin.js';
import { splitWords } from './split-words.js';

/** What an option gives: `true` alone, its one value, or the list of its several. */
export type LooseValue = true | number | string | (number | string)[];

/** What `parseLoose` returns. */
export interface LooseArgs {
  /** The options by key. The object has no prototype, so that any name is safe to store and to look up. */
  readonly values: Record<string, LooseValue | undefined>;
  /** The words that belong to no option, in order and as typed. */
  readonly rest: string[];
}

/** Reads a line without a definition: each option takes the data words that follow it. */
export function parseLoose(argv: Argv = ownWords()): LooseArgs {
  const words = typeof argv === 'string' ? splitWords(argv) : argv;
  if (!Array.isArray(words) || words.some((word) => typeof word !== 'string'))
    throw new DefinitionError('parseLoose() takes an array of strings, or one string');

  const { options, rest } = sort(words);
  const values = Object.create(null) as LooseArgs['values'];
  for (const [key, given] of options)
    values[key] = given.length > 1 ? given.map(guess) : guess(given[0] ?? true);
  return { values, rest };
}

/** Hands each word to its option, or to the rest. */
function sort(words: readonly string[]): { options: Map<string, string[]>; rest: string[] } {
  const options = new Map<string, string[]>();
  const rest: string[] = [];
  let taker = rest;
  let hasEnded = false;
  for (const word of words) {
    if (hasEnded) {
      rest.push(word);
    } else if (word === '--') {
      hasEnded = true;
    } else if (isData(word) || !/^--?[^-=]/.test(word)) {
      taker.push(word);
    } else {
      const cut = word.indexOf('=');
      const key = camelCase(bodyOf(cut < 0 ? word : word.slice(0, cut)));
      const given = options.get(key) ?? [];
      options.set(key, given);
      if (cut >= 0) given.push(word.slice(cut + 1));
      taker = cut < 0 ? given : rest;
    }
  }
  return { options, rest };
}

/** A word is a number only if that number prints as the same word, so `007` and `1.10` stay text. */
function guess<Given extends string | true>(word: Given): Given | number {
  return word !== true && isNumber(word) && String(Number(word)) === word ? Number(word) : word;
}
