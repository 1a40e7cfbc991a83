// Breaking text into lines that fit.
import type { Screen } from './screen.js';
import { escapeControls } from './text.js';
import { STYLE, graphemes, isAscii, unstyled, widthOf } from './width.js';

const RESET = '\x1b[0m';

/** No line starts with a closing mark, a small kana, a mark of repetition or a combining mark. */
const NO_START =
  // eslint-disable-next-line no-misleading-character-class
  /^[\u0300-\u036f\u200d\ufe00-\ufe0f’”…、。々〉》」』】〕ぁぃぅぇぉっゃゅょ\u3099-ゞァィゥェォッャュョ・-ヾ！），．：；？］｝!),.:;?\]]/;

/** Japanese and Chinese break after any of their characters but an opening mark, and before that. */
const CJK_BREAK = /(?<=[、。」』ぁ-\u9fff！），．：；？])|(?=[（「『])/;

/** The program's text with its styles, newlines and tabs kept, and any other control character escaped. */
export function printable(text: string, { color }: Screen): string {
  const parts = text.replace(/\r\n?/g, '\n').split(STYLE);
  return parts
    .map((part, place) => {
      if (place % 2 === 0) return part.replace(/[^\n\t]+/g, escapeControls);
      return color === false ? '' : part;
    })
    .join('');
}

/**
 * Wraps prose. A newline starts a paragraph. A paragraph's leading spaces indent all of its lines, and
 * its first tab marks the column at which its further lines hang.
 */
export function wrap(text: string, width: number): string[] {
  const lines = text.split('\n').flatMap((paragraph) => {
    const tab = paragraph.indexOf('\t');
    const before = paragraph.slice(0, Math.max(tab, 0));
    const lead = tab < 0 || /^$|\s$/.test(unstyled(before)) ? before : `${before} `;
    const flat = lead + paragraph.slice(tab + 1).replaceAll('\t', ' ');
    const indent = unstyled(flat).search(/[^ ]|$/);
    const pieces = flat.match(/ +|[^ ]+/g) ?? [];
    const units = pieces.flatMap((piece) =>
      isAscii(piece) || isUrl(piece) ? piece : withMarks(piece.split(CJK_BREAK), width),
    );
    return fold(units, width, tab < 0 ? indent : widthOf(lead));
  });
  return containStyles(lines);
}

/** Wraps items that should each stay whole, such as the parts of a usage line. */
export function pack(items: readonly string[], width: number, hang: number): string[] {
  const room = width - Math.min(hang, width >> 1);
  const whole = items.flatMap((item) => (widthOf(item) > room ? item.split(' ').filter(Boolean) : item));
  return containStyles(fold(whole.flatMap((item) => [' ', item]).slice(1), width, hang));
}

/** Fills lines with units, each a run of spaces or something that breaks only if no line can hold it. */
function fold(units: readonly string[], width: number, hang: number): string[] {
  const margin = ' '.repeat(Math.max(0, Math.min(hang, width >> 1, width - 2)));
  const lines: string[] = [];
  let line = '';
  let used = 0;
  let gap = '';
  let isBlank = true;

  const put = (unit: string, cells: number): void => {
    if (cells === 0) {
      line += unit;
      return;
    }
    if (used + gap.length + cells > width) {
      if (!isBlank) lines.push(line);
      // What is too wide for its place moves into the margin before it is broken.
      const indent = cells > width ? margin : margin.slice(0, width - cells);
      line = isBlank ? line + indent : indent;
      used = indent.length;
      gap = '';
    }
    line += gap + unit;
    used += gap.length + cells;
    gap = '';
    isBlank = false;
  };

  for (const unit of units) {
    const cells = widthOf(unit);
    if (unit[0] === ' ') gap += unit;
    else if (cells <= width || isUrl(unit)) put(unit, cells);
    else for (const each of charactersOf(unit, width)) put(each, widthOf(each));
  }
  return [...lines, line];
}

/** A URL stays whole, however long, so that it can be clicked. */
function isUrl(unit: string): boolean {
  return unit.includes('://') && /^\W*[a-z][\w+.-]*:\/\//i.test(unstyled(unit));
}

function charactersOf(unit: string, width: number): string[] {
  return unit.split(STYLE).flatMap((part, place) => (place % 2 ? part : withMarks(graphemes(part), width)));
}

/** Joins the pieces between which a line may not break. A long run of them has to break somewhere. */
function withMarks(pieces: readonly string[], width: number): string[] {
  const units: string[] = [];
  let run = 0;
  for (const piece of pieces) {
    if (units.length > 0 && (NO_START.test(piece) || /[（「『“]$/.test(units.at(-1)!)) && ++run < width / 4)
      units[units.length - 1] += piece;
    else {
      units.push(piece);
      run = 0;
    }
  }
  return units;
}

/** Ends each line's styles with the line and starts them again on the next, so that none leaks into a margin. */
function containStyles(lines: readonly string[]): string[] {
  const open = new Map<number, string>();
  return lines.map((line) => {
    const before = [...open.values()].join('');
    for (const [sequence] of line.matchAll(STYLE)) track(open, sequence);
    return line === '' ? line : before + line + (open.size > 0 ? RESET : '');
  });
}

/** Records each style that a sequence starts under the code that ends it, and forgets those that it ends. */
function track(open: Map<number, string>, sequence: string): void {
  for (const [style] of `${sequence.slice(2, -1) || 0}`.matchAll(/[345]8;(?:5;\d*|2(?:;\d*){3})|[^;]+/g)) {
    const code = parseInt(style);
    const end = endOf(code);
    if (code === 0) open.clear();
    else if (code === end) open.delete(end);
    else open.set(end, `\x1b[${style}m`);
  }
}

function endOf(code: number): number {
  if (code <= 9) return code === 1 ? 22 : code === 6 ? 25 : code + 20;
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return 39;
  if ((code >= 40 && code <= 48) || (code >= 100 && code <= 107)) return 49;
  return code === 21 ? 24 : code === 53 ? 55 : code === 58 ? 59 : code;
}
