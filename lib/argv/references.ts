// Which words name a response file.
import type { Model } from '../define/model.js';

/** The property by which the extension of `responseFiles` is known. */
export const MARK = 'readsResponseFiles';

/** Whether a word names a file. `@` alone is data. */
export function isReference(word: string): boolean {
  return word[0] === '@' && word.length > 1 && word[1] !== '@';
}

export function hasResponseFiles({ extensions }: Model): boolean {
  return extensions.some((extension) => MARK in extension);
}

/** The words as they must be typed to reach the scanner unchanged. */
export function escapeReferences(root: Model, words: string[]): string[] {
  if (!hasResponseFiles(root)) return words;
  const end = words.indexOf('--');
  return words.map((word, at) =>
    word[0] === '@' && word.length > 1 && (end < 0 || at < end) ? `@${word}` : word,
  );
}
