// Plain text --> roff that shows it as it is. What is typeset is ASCII, so no formatter has to guess its encoding.
import { paragraphsOf } from './text.js';

/** mandoc asks for lines of at most 80 bytes. */
const LONGEST_LINE = 76;
/** A word with more characters than this may be broken anywhere, or it would run off the page. */
const LONGEST_WORD = 40;
const DEEPEST_INDENT = 16;

/** Left alone, these would be escapes, or be typeset as other glyphs and no longer paste into a shell. */
const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};
/** Scripts that put no spaces between words. A line does not start with their closing punctuation. */
const UNSPACED = /(?<=[\u3001\u3002\u3041-\u9fff\uff01-\uff60])(?=[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff])/;

function glyphs(text: string): string {
  return text.replace(/[\\'"`^~-]|[^ -~]/gu, (char) => {
    const hex = char.codePointAt(0)!.toString(16).toUpperCase();
    return GLYPHS[char] ?? `\\[u${hex.padStart(4, '0')}]`;
  });
}

/** Whether a text may be too wide to stay whole. Any character from U+1100 on may take two cells. */
export function isLong(text: string): boolean {
  return text.length > (/[\u1100-\uffff]/.test(text) ? LONGEST_WORD / 2 : LONGEST_WORD);
}

/** One word, with `\:` where a line may break inside it. */
function word(text: string): string {
  return text
    .split(UNSPACED)
    .flatMap((run) => (isLong(run) ? run.match(/[^]{1,8}\p{M}{0,8}/gu)! : run))
    .map(glyphs)
    .join('\\:');
}

/** Text within a line. */
export function inline(text: string): string {
  return text.replace(/[^ ]+/g, word);
}

/**
 * Where man-db would misread the NAME line, a copy in UTF-8 for `man -k`. man-db knows neither `\[u00E9]` nor `\:`.
 * It indexes the first NAME section that it meets, even in a block that formatters ignore.
 */
export function indexEntry(name: string, summary: string, title: string): string[] {
  const texts = [name, summary];
  if (![...texts, title].some((text) => /[^ -~]/.test(text) || text.split(' ').some(isLong))) return [];
  const line = texts.map((text) => text.replace(/[\\'"`^~-]/g, (char) => GLYPHS[char]!)).join(' \\- ');
  // groff warns of some bytes of UTF-8, even in text that it ignores.
  return ['.nr wa \\n[.warn]', '.warn 0', '.ig', '.SH NAME', `\\&${line}`, '.SH', '..', '.warn \\n[wa]'];
}

/** A macro's argument. */
export function quoted(text: string): string {
  return `"${inline(text)}"`;
}

export function font(letter: 'B' | 'I', roff: string): string {
  return `\\f${letter}${roff}\\fR`;
}

/** Running text as lines of source. None of them starts a request, and none ends in a space. */
export function filled(roff: string): string[] {
  const lines: string[] = [];
  for (const [, gap, piece] of roff.replace(/^ +/, '').matchAll(/( *)((?:\\.|[^ \\])+)/g)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + gap!.length + piece!.length <= LONGEST_LINE)
      lines[lines.length - 1] += gap! + piece!;
    else lines.push(piece!);
  }
  // A piece that cannot be cut may be longer. mandoc allows that of a line that starts with an escape.
  return lines
    .map((line) => (line[0] === '.' || line.length > LONGEST_LINE ? `\\&${line}` : line))
    .map((line) => line.replace(/ $/, ' \\&'));
}

/** The program's prose, with its line breaks and indents. `parting` is the macro between paragraphs. */
export function prose(text: string, parting: '.PP' | '.IP'): string[] {
  const indentOf = (line: string): number => Math.min(line.search(/[^ ]/), DEEPEST_INDENT);
  return paragraphsOf(text).flatMap((lines, count) => [
    ...(count > 0 ? [parting] : []),
    ...lines.flatMap((line, place) => {
      const indent = indentOf(line);
      const body = filled(inline(line));
      if (indent > 0) return [`.in +${indent}n`, ...body, `.in -${indent}n`];
      // A change of indent has broken the line already.
      return place > 0 && indentOf(lines[place - 1]!) === 0 ? ['.br', ...body] : body;
    }),
  ]);
}
