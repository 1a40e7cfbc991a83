// INI's unquoted text --> one value or a list. Only the argument can tell which is meant.
import { type Blanks, type CompiledArg, type Text, givesList, joinPieces, piecesOf } from '../../plugin.js';
import { type Scalar, fileFault } from './tree.js';

/** Lists as other formats write them: `"a", "b"`, `"a" "b"`, `a, "b"` and `[a], [b]`. */
const FOREIGN_LIST = /^(?:"[^"]*"|'[^']*')\s*[,"']|,\s*(?:"[^"]*"|'[^']*')$|^\[[^\]]*\]\s*,/;
/** An item on a line of its own, with a dash, a comma or quotes that would become a part of it. */
const FOREIGN_ITEM = /^-\s|,$|^"[^"]*"$|^'[^']*'$/;
const DASHED_ITEM = /^-\s/;
/** What is left of `first name = a` once `first` is taken for the key. */
const REST_OF_KEY = /^[\w.-]+\s+=\s/;

export function takesList({ shape, accumulates }: CompiledArg): boolean {
  return shape !== 'scalar' || accumulates;
}

/** Throws a `FileFault` where the text could be read in two ways. `key` names it in the message. */
export function plainText(arg: CompiledArg, value: Scalar, offset: number, key: Blanks): Text {
  const { text, lines = [text] } = value;
  const { split } = arg.extras;
  if (value.lacksEquals && REST_OF_KEY.test(text)) throw fileFault('config-spaced-key', offset);
  if (!takesList(arg)) return text;
  const isJson = arg.declared.type?.fromTable === 'json';
  if (!isJson && !value.isShared && FOREIGN_LIST.test(text)) throw fileFault('config-list-form', offset, key);
  if (split) return withoutPadding(arg, lines.filter(Boolean), offset, key);

  const foreignItem = value.isShared ? DASHED_ITEM : FOREIGN_ITEM;
  // INI has no other way to say these, and as one value each would be a mistake.
  if (text === '' && givesList(arg)) return [];
  if (lines[0] === '' && lines.length > 1) {
    if (!isJson && lines.some((line) => foreignItem.test(line)))
      throw fileFault('config-list-form', offset, key);
    return lines.slice(1);
  }
  const words = arg.min > 1 ? (text.match(/[^\s,]+/g) ?? []) : undefined;
  if (words) return words.length === 1 ? text : words;
  if (lines.length === 1 || isJson) return text;
  if (value.isShared) return lines;
  throw fileFault('config-list-lines', offset, key);
}

/** The text for `split()` to cut, without the white space around its separators. */
function withoutPadding(arg: CompiledArg, lines: readonly string[], offset: number, key: Blanks): string {
  const split = arg.extras.split!;
  const mark = split.trim();
  const isParted = (line: string, place: number): boolean =>
    place === 0 || line.startsWith(mark) || lines[place - 1]!.endsWith(mark);
  if (!lines.every(isParted)) throw fileFault('config-list-form', offset, key);
  const pieces = piecesOf(arg, lines.join(mark === '' ? split : ' ')).map(({ text }) => text.trim());
  // Where each line ends with a separator, the last one parts nothing.
  if (lines.length > 1 && pieces.at(-1) === '') pieces.pop();
  return joinPieces(arg, pieces);
}
