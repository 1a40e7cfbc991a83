// Which candidates fit what is typed. Each shell has its own idea of that, which its script passes on.
import { type Model, type Request, variable } from '../plugin.js';
import type { Item } from './source.js';

/**
 * Holds a script's `Matching`, as in `substring anycase`. It is no word of the call, so a program that does not know
 * it still answers, and the scripts that do not set it are answered by the start of the word.
 */
export const MATCH_VARIABLE = 'ARGWRIGHT_MATCH';

/** Under `all`, a longer list is narrowed down, because a script reads it far more slowly than the program does. */
const MOST_UNFILTERED = 1000;

const WAYS = ['prefix', 'substring', 'fuzzy', 'all'] as const;

/** How a shell compares a candidate with what is typed. */
export interface Matching {
  /** `fuzzy` wants the typed letters in their order. Under `all`, the shell does the choosing itself. */
  readonly way: (typeof WAYS)[number];
  readonly isAnyCase: boolean;
}

/** By the start of the word, and in its case. */
export const EXACT: Matching = { way: 'prefix', isAnyCase: false };

/** The matching that a script asks for. `isAnyCase` is its shell's habit, for a script that says nothing. */
export function matchingOf(env: Request['env'], isAnyCase: boolean): Matching {
  const words = variable(MATCH_VARIABLE, env)?.split(' ');
  if (!words) return { way: 'prefix', isAnyCase };
  return { way: WAYS.find((way) => words.includes(way)) ?? 'prefix', isAnyCase: words.includes('anycase') };
}

/** A word as it is compared with the names of commands and choices. */
export function folded({ settings }: Model, word = ''): string {
  return settings.syntax?.ignoreCase ? word.toLowerCase() : word;
}

/** The items that fit what is typed. Those that start with it, as the program reads words, come first. */
export function fitting(model: Model, items: readonly Item[], typed: string, matching: Matching): Item[] {
  return matches(items, typed, matching, model.settings.syntax?.ignoreCase ?? false);
}

/** The same for texts of any kind. `ignoresCase` says whether their own reader does, whatever the shell's habit. */
export function matches(
  items: readonly Item[],
  typed: string,
  matching: Matching,
  ignoresCase: boolean,
): Item[] {
  const starts = testFor(typed, { way: 'prefix', isAnyCase: ignoresCase });
  const fits = testFor(
    typed,
    matching.way === 'all' && items.length > MOST_UNFILTERED
      ? { way: 'fuzzy', isAnyCase: true }
      : { way: matching.way, isAnyCase: matching.isAnyCase || ignoresCase },
  );
  const loose = items.filter((item) => !starts(item) && fits(item));
  return items.filter(starts).concat(loose.map((item) => ({ ...item, isLoose: true })));
}

/** Of several spellings of one thing, the one that is most like what is typed. */
export function closest(spellings: readonly Item[], typed: string): Item | undefined {
  if (!spellings[0]?.isLoose) return spellings[0];
  return WAYS.flatMap((way) => spellings.filter(testFor(typed, { way, isAnyCase: true })))[0];
}

function testFor(typed: string, { way, isAnyCase }: Matching): (item: Item) => boolean {
  const fold = (text: string): string => (isAnyCase ? text.toLowerCase() : text);
  const wanted = fold(typed);
  return ({ value }) => {
    switch (way) {
      case 'prefix':
        return fold(value).startsWith(wanted);
      case 'substring':
        return fold(value).includes(wanted);
      case 'fuzzy':
        return holdsInOrder(fold(value), wanted);
      case 'all':
        return true;
    }
  };
}

function holdsInOrder(text: string, letters: string): boolean {
  let from = 0;
  for (const letter of letters) {
    from = text.indexOf(letter, from) + 1;
    if (from === 0) return false;
  }
  return true;
}
