// What pasting, word processors and Windows line ends put into a word.

/** Patterns with Unicode properties take long to compile, so they are made only for a word that is not plain. */
function patterns(): Record<'dash' | 'invisible' | 'odd', RegExp> {
  // Dash punctuation, and the minus signs and the hyphen bullet that look the same.
  const dash = String.raw`\p{Pd}\u02d7\u2043\u207b\u208b\u2212\u2796`;
  const invisible = String.raw`\p{Cf}\p{Default_Ignorable_Code_Point}`;
  return (compiled ??= {
    dash: new RegExp(`[${dash}]`, 'gu'),
    invisible: new RegExp(`[${invisible}]`, 'gu'),
    odd: new RegExp(String.raw`^ | $|(?![ -])[${dash}${invisible}\p{White_Space}\uff01-\uff5e]`, 'u'),
  });
}
let compiled: ReturnType<typeof patterns> | undefined;

/** Whether a word is all printable ASCII, with no space. Nearly every word is. */
export function isPlain(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (code <= 32 || code >= 127) return false;
  }
  return true;
}

/** The word with plain dashes and compatibility forms, without invisible characters or white space at its ends. */
export function cleaned(word: string): string {
  if (isPlain(word)) return word;
  const { dash, invisible } = patterns();
  return word.replace(invisible, '').normalize('NFKC').replace(dash, '-').replaceAll('\x85', ' ').trim();
}

/** The first character that `cleaned` would change. */
export function oddCharacterIn(word: string): string | undefined {
  if (isPlain(word)) return undefined;
  return patterns().odd.exec(word)?.[0] ?? [...word].find((char) => char.normalize('NFKC') !== char);
}

export function isDashLike(char: string): boolean {
  return char.search(patterns().dash) === 0;
}

export function isInvisible(char: string): boolean {
  return char.search(patterns().invisible) === 0;
}
