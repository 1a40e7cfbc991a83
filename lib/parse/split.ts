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
  /**
   * Whether a backslash is an ordinary character, but for those before a double quote, as on Windows. So is an
   * apostrophe after one in its word, as in `C:\Users\O'Brien`.
   */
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
  let isPath = false;

  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    const next = text[at + 1];
    const isEscape =
      char === '\\' &&
      next !== undefined &&
      !keepsBackslashes &&
      (!open || (open.quote === '"' && ESCAPABLE.includes(next)));
    if (isEscape && next === '\n') {
      at++;
    } else if (!open && BLANKS.includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      isPath = false;
    } else if (comments && word === undefined && char === '#') {
      while (at + 1 < text.length && text[at + 1] !== '\n') at++;
    } else {
      if (word === undefined) starts.push(at);
      word ??= '';
      if (isEscape) word += text[++at]!;
      else if (char === '\\' && keepsBackslashes && open?.quote !== "'") {
        const [meant, length] = backslashesAt(text, at);
        word += meant;
        at += length - 1;
        isPath ||= !meant.endsWith('"');
      } else if (char === open?.quote) open = undefined;
      else if (!open && (char === '"' || (char === "'" && !isPath))) open = { quote: char, at };
      else word += char;
    }
  }
  if (word !== undefined) words.push(word);
  return open ? { words, starts, open } : { words, starts };
}

/** What a row of backslashes means, and how much text that takes. Before `"` each pair is one, and an odd one escapes. */
function backslashesAt(text: string, start: number): [meant: string, length: number] {
  let count = 1;
  while (text[start + count] === '\\') count++;
  if (text[start + count] !== '"') return ['\\'.repeat(count), count];
  const kept = '\\'.repeat(count >> 1);
  return count % 2 === 0 ? [kept, count] : [`${kept}"`, count + 1];
}
