// What an answer stands for.
import { builtin, isWindows, split } from '../plugin.js';

/** The choice that an answer is, or is the start of, where it can be no other. Its own case counts first. */
export function choiceFor(answer: string, choices: readonly string[]): string | undefined {
  const lower = answer.toLowerCase();
  const tests: ((choice: string) => boolean)[] = [
    (choice) => choice === answer,
    (choice) => choice.startsWith(answer),
    (choice) => choice.toLowerCase() === lower,
    (choice) => choice.toLowerCase().startsWith(lower),
  ];
  return tests.map((fits) => choices.filter(fits)).find(({ length }) => length === 1)?.[0];
}

const ENGLISH = ['yes', 'no'];

/** In lower case and without accents, so that `si` is `sí`. */
function bare(word: string): string {
  return word
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Reads yes or no, in the words that were shown or in English. A whole English word beats the start of another. */
export function booleanFor(answer: string, shown: readonly string[]): boolean | undefined {
  const [typed, ...own] = [answer, ...shown].map(bare) as [string, ...string[]];
  for (const words of ENGLISH.includes(typed) && !own.includes(typed) ? [ENGLISH] : [own, ENGLISH]) {
    const choice = choiceFor(typed, words);
    if (choice !== undefined) return choice === words[0];
  }
  return undefined;
}

/** A lone apostrophe is no quote, and on Windows a backslash is no escape. */
export function itemsOf(answer: string): string[] {
  const { words, open } = split(answer, { keepsBackslashes: isWindows() });
  return open ? answer.trim().split(/\s+/) : words;
}

/** A terminal quotes a file that is dragged into it, as for a shell. A name that exists as it was typed stays. */
export function pathOf(answer: string): string {
  if (!(isWindows() ? /^["']/ : /^["']|\\/).test(answer)) return answer;
  const { words, open } = split(answer, { keepsBackslashes: isWindows() });
  return open || words.length !== 1 || builtin('fs').existsSync(answer) ? answer : words[0]!;
}
