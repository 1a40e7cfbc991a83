// The text of a list of sub-options: `ro,uid=5,context="a,b"`. Quotes work as in mount and CSV.
import { clip, faultError, typeMessages } from '../plugin.js';

/** One sub-option as it was written. */
export type Item = readonly [name: string, text?: string];

/** Cuts a word into its items. The empty word has none. */
export function readItems(word: string, separator: string): Item[] {
  if (word === '') return [];
  const items: Item[] = [];
  for (let start = 0; start <= word.length;) {
    const next = word.indexOf(separator, start);
    let end = next < 0 ? word.length : next;
    const piece = word.slice(start, end);
    const equals = piece.indexOf('=');
    const name = equals < 0 ? piece : piece.slice(0, equals);
    if (name === '') throw faultError(typeMessages, 'unnamed-sub-option');

    if (equals < 0) items.push([name]);
    else if (piece[equals + 1] !== '"') items.push([name, piece.slice(equals + 1)]);
    else {
      const inside = start + equals + 2;
      end = afterClosingQuote(word, inside);
      if (end === 0 || (end < word.length && !word.startsWith(separator, end)))
        throw faultError(typeMessages, 'sub-option-quote', { name: clip(name) });
      items.push([name, word.slice(inside, end - 1).replaceAll('""', '"')]);
    }
    start = end + separator.length;
  }
  return items;
}

/** The place after the first quote that is not doubled, or 0 if there is none. */
function afterClosingQuote(word: string, from: number): number {
  let quote = word.indexOf('"', from);
  while (quote >= 0 && word[quote + 1] === '"') quote = word.indexOf('"', quote + 2);
  return quote + 1;
}

/** The word that `readItems` cuts into these items. */
export function writeItems(items: readonly Item[], separator: string): string {
  const quoted = (text: string): string =>
    text.includes(separator) || text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
  return items.map(([name, text]) => (text === undefined ? name : `${name}=${quoted(text)}`)).join(separator);
}
