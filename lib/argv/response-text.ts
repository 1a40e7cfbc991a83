// The text of a response file --> words. Quotes and comments are the shell's, but a backslash is an
// ordinary character, because these files are full of Windows paths.
import { type argvMessages, lazyPattern } from '../plugin.js';

export interface Word {
  readonly text: string;
  /** Where it starts, from 1. */
  readonly line: number;
}

export interface TextFault {
  readonly id: keyof typeof argvMessages;
  readonly line: number;
  readonly quote?: string;
}

/** White space, a comment, or a backslash that stands alone at the end of a line, as if to continue it. */
const GAP = /[ \t\n]+|#[^\n]*|\\[ \t]*(?:\n|$)/y;
/** What ends a run of ordinary characters: outside quotes, and inside each kind. */
const SPECIAL = { '': /[ \t\n'"\\]|$/g, "'": /'|$/g, '"': /["\\]|$/g };
/** A backslash that starts a Windows path: that of `C:\`, `.\`, `..\` or `\\server`. */
const PATH_START = /(?<=(?:^|[\s'"=:,;@])(?:[a-z]:|\.\.?))\\(?!")|(?<=^|[\s'"=])\\\\/iy;
const LETTER = lazyPattern(String.raw`[\p{L}\p{M}\p{N}]`);

/** The words of a text whose lines end in `\n`, or its first fault. It stops once it has more than `most`. */
export function readWords(text: string, most: number): Word[] | TextFault {
  const lineAt = lineCounter(text);
  const words: Word[] = [];
  for (let at = 0; at < text.length && words.length <= most;) {
    GAP.lastIndex = at;
    if (GAP.test(text)) {
      at = GAP.lastIndex;
      continue;
    }
    const read = readWord(text, at);
    if ('id' in read) return { ...read, line: lineAt(read.at) };
    words.push({ text: read.word, line: lineAt(at) });
    at = read.end;
  }
  return words;
}

function readWord(
  text: string,
  start: number,
): { word: string; end: number } | (Omit<TextFault, 'line'> & { at: number }) {
  let word = '';
  let quote: keyof typeof SPECIAL = '';
  let opened = start;
  let hasEscape = false;
  /** Settled by the word's first backslash. */
  let isPath: boolean | undefined;

  for (let at = start; ; at++) {
    const special: RegExp = SPECIAL[quote];
    special.lastIndex = at;
    const found: RegExpExecArray = special.exec(text)!;
    const char: string = found[0];
    word += text.slice(at, found.index);
    at = found.index;

    if (char === '"' || char === "'") {
      if (quote && isApostrophes(text, start, opened, at))
        return { id: 'response-apostrophe', at: opened, quote };
      quote = quote ? '' : char;
      opened = at;
    } else if (char === '\\') {
      PATH_START.lastIndex = at;
      isPath ??= PATH_START.test(text);
      const next = text[at + 1] ?? '';
      if (!isPath && !quote && /[ \t\n'"]/.test(next)) return { id: 'response-backslash', at };
      const isEscape = !isPath && next === '"';
      hasEscape ||= isEscape;
      word += text[isEscape ? ++at : at]!;
    } else if (quote) {
      return {
        id: hasEscape && quote === '"' ? 'response-open-path' : 'response-open-quote',
        at: opened,
        quote,
      };
    } else {
      return { word, end: at };
    }
  }
}

/**
 * Whether a pair of quotes is more likely two characters of two names, as in `Bob's.txt` and `Ann's.txt`, which it
 * would join. `start` is that of the word.
 */
function isApostrophes(text: string, start: number, opened: number, closed: number): boolean {
  const isFlag = opened - start === 2 && text[start] === '-';
  const opensInName = !isFlag && opened > start && LETTER().test(text[opened - 1]!);
  const closesInName = LETTER().test(text[closed + 1] ?? '');
  const quoted = text.slice(opened, closed);
  if (quoted.includes('\n')) return opensInName || closesInName;
  return quoted[0] === "'" && opensInName && closesInName && /[ \t]/.test(quoted);
}

/** A function from a place to its line. Places must be asked for in order. */
function lineCounter(text: string): (place: number) => number {
  let line = 1;
  let newline = text.indexOf('\n');
  return (place) => {
    for (; newline >= 0 && newline < place; line++) newline = text.indexOf('\n', newline + 1);
    return line;
  };
}
