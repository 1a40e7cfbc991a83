// Display cells.
import { loadStringWidth } from './string-width.cjs';

/** A style sequence (SGR): the only kind of escape that help text may hold. */
// eslint-disable-next-line no-control-regex
export const STYLE = /(\x1b\[[\d;:]*m)/g;

/** `Intl.Segmenter` takes quadratic time on Node 20, so it never sees more than this at once. */
const CHUNK = 256;

let measure: ((text: string) => number) | undefined;
let segmenter: Intl.Segmenter | undefined;

export function unstyled(text: string): string {
  return text.includes('\x1b') ? text.replace(STYLE, '') : text;
}

export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

/** How many cells a text takes. */
export function widthOf(text: string): number {
  const plain = unstyled(text);
  if (isAscii(plain)) return plain.length;
  measure ??= loadStringWidth();
  if (plain.length <= CHUNK) return measure(plain);
  return graphemes(plain).reduce((sum, each) => sum + measure!(each), 0);
}

/** The characters of a text, as a reader sees them. */
export function graphemes(text: string): string[] {
  if (isAscii(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const all: string[] = [];
  for (let from = 0; from < text.length;) {
    const chunk = Array.from(segmenter.segment(text.slice(from, from + CHUNK)), ({ segment }) => segment);
    // The last two may be one that the chunk's end cut inside a surrogate pair.
    if (from + CHUNK < text.length) chunk.length = Math.max(1, chunk.length - 2);
    for (const each of chunk) from += each.length;
    all.push(...chunk);
  }
  return all;
}
