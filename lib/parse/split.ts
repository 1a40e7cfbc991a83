// Splits one string into words by POSIX shell quoting. Nothing is expanded.

export interface Split {
  readonly words: string[];
  /** Where each word starts in the text. */
  readonly starts: number[];
  /** Set if the last word is inside a quote when the text ends. */
  readonly open?: { readonly quote: string; readonly at: number };
}

export interface SplitOptions {
  /** Whether a `#` at the start of a word hides the rest of its line. */
  readonly comments?: boolean;
  /** Whether a backslash is an ordinary character, but for one before a double quote, as on Windows. */
  readonly keepsBackslashes?: boolean;
}

const BLANKS = ' \t\n\r';
/** Inside double quotes, a backslash is an ordinary character before any other. */
const ESCAPABLE = '$`"\\\n';

export function split(
  text: string,
  { comments = false, keepsBackslashes = false }: SplitOptions = {},
): Split {
  const words: string[] = [];
  const starts: number[] = [];
  let word: string | undefined;
  let open: Split['open'];

  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    const next = text[at + 1];
    const isEscape =
      char === '\\' &&
      next !== undefined &&
      (!keepsBackslashes || next === '"') &&
      (!open || (open.quote === '"' && ESCAPABLE.includes(next)));
    if (isEscape && next === '\n') {
      at++;
    } else if (!open && BLANKS.includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (comments && word === undefined && char === '#') {
      while (at + 1 < text.length && text[at + 1] !== '\n') at++;
    } else {
      if (word === undefined) starts.push(at);
      word ??= '';
      if (isEscape) word += text[++at]!;
      else if (char === open?.quote) open = undefined;
      else if (!open && (char === '"' || char === "'")) open = { quote: char, at };
      else word += char;
    }
  }
  if (word !== undefined) words.push(word);
  return open ? { words, starts, open } : { words, starts };
}
