// What pasting, word processors and Windows line ends put into a word.
import { lazyPattern } from './lazy-pattern.js';

/** Dash punctuation, and the minus signs and the hyphen bullet that look the same. */
const DASHES = String.raw`\p{Pd}\u02d7\u2043\u207b\u208b\u2212\u2796`;
const INVISIBLES = String.raw`\p{Cf}\p{Default_Ignorable_Code_Point}`;
const DASH = lazyPattern(`[${DASHES}]`, 'gu');
const INVISIBLE = lazyPattern(`[${INVISIBLES}]`, 'gu');
const ODD = lazyPattern(String.raw`^ | $|(?![ -])[${DASHES}${INVISIBLES}\p{White_Space}\uff01-\uff5e]`);

/** Whether a word is all printable ASCII, with no space. Nearly every word is. */
export function isPlain(word: string): boolean {
  return !/[^!-~]/.test(word);
}

/** The word with plain dashes and compatibility forms, without invisible characters or white space at its ends. */
export function cleaned(word: string): string {
  if (isPlain(word)) return word;
  return word.replace(INVISIBLE(), '').normalize('NFKC').replace(DASH(), '-').replaceAll('\x85', ' ').trim();
}

/** The first character that `cleaned` would change. */
export function oddCharacterIn(word: string): string | undefined {
  if (isPlain(word)) return undefined;
  return ODD().exec(word)?.[0] ?? [...word].find((char) => char.normalize('NFKC') !== char);
}

export function isDashLike(char: string): boolean {
  return char.search(DASH()) === 0;
}

export function isInvisible(char: string): boolean {
  return char.search(INVISIBLE()) === 0;
}
