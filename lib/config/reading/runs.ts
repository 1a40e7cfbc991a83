// Several entries of one file for one key: which of them count, and which make one list.
import { type CompiledArg, type Text, echo, mayBeFalse, piecesOf } from '../../plugin.js';
import type { Found } from './bind.js';
import { takesList } from './plain-text.js';
import { type Table, type Tree, fileFault } from './tree.js';
import { textOf } from './values.js';

/** Entries for one argument, with no other argument of its key between them. */
export type Run = readonly [Found, ...Found[]];

export function runsOf(found: readonly Found[]): Run[] {
  // A global option in a command's section beats the same option further out.
  const innermost = new Map<number, number>();
  for (const { spelling, level } of found)
    innermost.set(spelling.arg.slot, Math.max(level.path.length, innermost.get(spelling.arg.slot) ?? 0));

  const runs: Run[] = [];
  const latest = new Map<number, [Found, ...Found[]]>();
  for (const each of found) {
    const { arg } = each.spelling;
    if (each.level.path.length < innermost.get(arg.slot)!) continue;
    const run = latest.get(arg.slot);
    if (run?.[0].spelling.arg === arg) run.push(each);
    else runs.push(latest.set(arg.slot, [each]).get(arg.slot)!);
  }
  return runs;
}

/** What a run gives, each text with the entry that it starts at. Throws a `FileFault`. */
export function textsOf(run: Run, format: Tree['format']): (readonly [Found, Text])[] {
  const [first, second] = run;
  const { arg } = first.spelling;
  if (second && run.every(({ value }) => value.kind === 'table')) {
    const entries = run.flatMap(({ value }) => (value as Table).entries);
    return [[first, textOf({ ...first, value: { ...(first.value as Table), entries } })]];
  }
  // A list cannot be both switched off and given items.
  const isNegation = (each: Found): boolean => each.spelling.names === 'negation' || textOf(each) === false;
  if (
    second &&
    (format !== 'INI' || arg.extras.once || (mayBeFalse(arg) && takesList(arg) && run.some(isNegation)))
  )
    throw fileFault('config-repeated-key', second.offset, { key: echo(second.name), name: echo(arg.name) });

  const texts = run.map(textOf);
  const joined = second && joinedList(arg, texts);
  return joined ? [[first, joined]] : texts.map((text, place) => [run[place]!, text]);
}

/** INI repeats a key for a list. Where the option itself adds up, each entry stays one use of it. */
function joinedList(arg: CompiledArg, texts: readonly Text[]): Text | undefined {
  const { shape, accumulates, max } = arg;
  const { split } = arg.extras;
  if (shape === 'list' && !accumulates) {
    const cut = (text: Text): Text =>
      split && typeof text === 'string' ? piecesOf(arg, text).map((piece) => piece.text) : text;
    return texts.flatMap(cut);
  }
  return max > 1 && !split && texts.every((text) => typeof text !== 'object') ? texts : undefined;
}
