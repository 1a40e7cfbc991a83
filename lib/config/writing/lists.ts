// Replacing a list that has a line for each item, so that it still has.
import { type Entry, type List, lineStart, matchAt } from '../reading/tree.js';
import { type Literal, type Style, isList, writeItems, writeLiteral } from './literal.js';
import type { Splice } from './splice.js';

const BLANKS = /[^\S\n]*/y;

/** Nothing where the list is on one line, or the new one cannot have its form. */
export function replaceItems(text: string, entry: Entry, literal: Literal, style: Style): Splice | undefined {
  const { value } = entry;
  if (!isList(literal) || literal.some(isList)) return undefined;
  if (value.kind === 'list' && !style.owner) return inList(text, value, literal, style);
  if (style.format !== 'INI' || (value.kind === 'scalar' && value.type === 'bare')) return undefined;

  const { start, end } = value;
  const lineOf = (offset: number): number => lineStart(text, offset);
  if (entry.isItem && literal.length > 0) {
    const lead = `\n${text.slice(lineOf(entry.start), start)}`;
    return { start, end, text: literal.map((item) => writeLiteral(item, style)).join(lead) };
  }
  const hasLines = value.kind === 'scalar' && value.lines;
  if (style.itemIndent === undefined && !hasLines) return undefined;
  const indent = hasLines
    ? matchAt(BLANKS, text, lineOf(end))!
    : matchAt(BLANKS, text, lineOf(entry.start))! + style.itemIndent!;
  const items = writeItems(literal, indent, style);
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  return items === undefined ? undefined : { start: from, end, text: items };
}

/** Items that stay keep their quotes. A list of which none stays is written anew. */
function inList(
  text: string,
  { items, start }: List,
  literal: readonly Literal[],
  style: Style,
): Splice | undefined {
  const [first, last] = [items[0], items.at(-1)];
  // The items of a YAML alias are written elsewhere.
  if (!first || first.start < start) return undefined;
  if (text[start] === '[' && !text.slice(start, first.start).includes('\n')) return undefined;
  const lead = text.slice(lineStart(text, first.start), first.start);
  if (!/^[ \t]*(?:- +)?$/.test(lead)) return undefined;

  const kept = new Map<string, string>();
  for (const item of items)
    if (item.kind === 'scalar')
      kept.set(
        `${item.type === 'string' || item.type === 'plain'} ${item.text}`,
        text.slice(item.start, item.end),
      );
  const old = literal.map((item) => (isList(item) ? undefined : kept.get(`${item.isQuoted} ${item.word}`)));
  if (!old.some(Boolean)) return undefined;
  const written = literal.map((item, place) => old[place] ?? writeLiteral(item, { ...style, isRaw: false }));
  return {
    start: first.start,
    end: last!.end,
    text: written.join(`${text[start] === '[' ? ',' : ''}\n${lead}`),
  };
}
