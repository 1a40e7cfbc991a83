// The values of INI and Unix conf: plain text that may be continued, quoted strings and lists.
import {
  type Join,
  type List,
  type Node,
  type Scalar,
  checkDepth,
  fileFault,
  isWindowsPath,
  lineEnd,
  lineStart,
  matchAt,
  scalar,
} from '../tree.js';
import type { Cursor } from './cursor.js';
import type { Indented } from './ini-indent.js';

export const COMMENT = /[#;]|\/\//y;
export const NAME = /[^\s=:.,{}[\]"'#;&]+/y;

/** At the start of a value, `#fff`, `//host` and a lone `;` are no comments. */
const COMMENT_INSTEAD = /(?<=\s)(?:[#;]|\/\/)[^\S\n]+\S/y;
/** The `;` of a Python requirement, as in `six ; python_version < "3"`, starts no comment. */
const PLAIN_END =
  /\n|$|(?<=\s)(?:#|\/\/|;(?![ (]*(?:(?:python|platform|implementation)_\w+|sys_platform|os_name|extra) *(?:[<>]|[=!~]=|in |not )))/g;
const INLINE_END = /\n|$|(?<=\s)(?:[#;}]|\/\/)/g;
const ITEM_STOP = /[\n,[\]]|$|(?<=\s)(?:[#;]|\/\/)/g;
const STATEMENT = /[[}{]|[^\s=:{]+(?:::[^\s=:{]+){0,64}(?:[^\S\n]*(?:=|:(?!\S)|\{(?!\S)))/y;
const TRIPLE_QUOTE = /"""|'''/y;
const UNESCAPED = /[^"\\\n]*/y;
const INDENT = /[^\S\n]*/y;
const LIST_CONTINUATION = /[\\&](?=[^\S\n]*\n)/y;
const ESCAPE = /\\(?:[\\"'/bfnrt]|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\n[^\S\n]*)/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '\n': '' };

export interface Context {
  /** A line that is indented further than this continues the value. */
  readonly indent: number;
  /** Whether a `}` ends the value. */
  readonly isInline: boolean;
  readonly depth: number;
  /** Whether quotes may span lines, as in a `.env` file. */
  readonly isEnv: boolean;
  /** Says whether such a line is more of the value, given its lines so far. */
  continues(lines: readonly string[], line: Indented): boolean;
}

export function readValue(cursor: Cursor, context: Context): Node {
  const afterKey = cursor.at;
  cursor.skipBlanks();
  const start = cursor.at;
  if (cursor.peek(COMMENT_INSTEAD)) return readPlain(cursor, context, afterKey, afterKey);
  const long = context.isEnv ? readLongQuoted(cursor) : undefined;
  if (long) return long;
  if (!isOpener(cursor.char)) return readPlain(cursor, context);

  if (cursor.peek(TRIPLE_QUOTE)) throw fileFault('config-triple-quote', start);
  const value = cursor.char === '[' ? readList(cursor, context.depth) : readQuoted(cursor);
  if (cursor.endsLine() || (context.isInline && cursor.char === '}')) return value;
  // `[::1]:80` and `"my tool" --fast` only start as a list or a string does.
  const written = cursor.text.slice(start, value.end);
  if (written.includes('\n'))
    throw fileFault('config-unexpected', cursor.at, { text: written[0] === '[' ? ']' : '"' });
  const rest = cursor.at;
  cursor.at = endOf(context.isInline ? INLINE_END : PLAIN_END, cursor);
  if (cursor.text.slice(rest, cursor.at).trim() === ',') throw fileFault('config-ender', rest, { mark: ',' });
  return readPlain(cursor, context, start, cursor.at);
}

/** Quotes that a later line closes. A shell and dotenv both keep what is between them. */
function readLongQuoted(cursor: Cursor): Scalar | undefined {
  const { text, at: start, char: quote } = cursor;
  const end = /["'`]/.test(quote) ? text.indexOf(quote, start + 1) : -1;
  if (end < lineEnd(text, start)) return undefined;
  let last = end;
  while (last >= 0 && quote === '"' && text[last - 1] === '\\') last = text.indexOf(quote, last + 1);
  cursor.at = Math.max(last, end) + 1;
  return scalar('string', text.slice(start + 1, cursor.at - 1), start, cursor.at);
}

function isOpener(char: string): boolean {
  return char === '[' || char === '"' || char === "'";
}

function endOf(pattern: RegExp, { text, at }: Pick<Cursor, 'text' | 'at'>): number {
  pattern.lastIndex = at + 1;
  return text[at] === '\n' || at === text.length ? at : pattern.exec(text)!.index;
}

function unquoted(text: string, start: number, end = start + text.length): Scalar {
  return scalar(text === 'true' || text === 'false' ? 'boolean' : 'plain', text, start, end);
}

/** With `firstEnd`, the first line has been read up to there, and is taken as it stands. */
export function readPlain(cursor: Cursor, context: Context, start = cursor.at, firstEnd?: number): Scalar {
  const { text } = cursor;
  const lines: string[] = [];
  const joins: Join[] = [];
  let line = '';
  let end: number;
  for (let isGiven = firstEnd !== undefined; ; isGiven = false) {
    const from = isGiven ? start : cursor.at;
    if (from > start) cursor.count();
    if (!isGiven) cursor.at = endOf(context.isInline ? INLINE_END : PLAIN_END, cursor);
    const piece = text.slice(from, isGiven ? firstEnd : cursor.at).trimEnd();
    end = from + piece.length;

    const next = cursor.char === '\n' && !isGiven ? nextLine(text, cursor.at + 1) : undefined;
    const isIndented = next !== undefined && next.indent > context.indent;
    if (next && isContinued(piece, next.isStatement && !isIndented, end)) {
      if (!isIndented && !/(?:^|\s)\\$/.test(piece.slice(-2)))
        joins.push({ mark: piece.at(-1)!, line: lineAt(text, next.start) });
      line += piece.slice(0, -1);
      cursor.at = next.start;
    } else if (next && text[next.start] === '&') {
      line += piece;
      cursor.at = next.start + 1;
    } else {
      lines.push(line + piece);
      line = '';
      if ((next && !isIndented) || !goesOn(cursor, context, lines, !next)) break;
    }
  }
  const value =
    lines.length === 1
      ? unquoted(lines[0]!.trim(), start, end)
      : { ...scalar('plain', lines.join(' ').trim(), start, end), lines };
  return joins.length > 0 ? { ...value, joins } : value;
}

/** Moves to the next line that is not empty or a comment, if that is more of the value. */
function goesOn(cursor: Cursor, context: Context, lines: readonly string[], isAfterGap: boolean): boolean {
  if (cursor.char === '}') return false;
  const goBack = cursor.mark();
  if (cursor.skipVoid()) {
    const { text, at } = cursor;
    const isStatement = cursor.peek(STATEMENT) !== undefined;
    const isIndented = at - lineStart(text, at) > context.indent;
    if (isIndented && context.continues(lines, { text: lineAt(text, at), isStatement, isAfterGap }))
      return true;
  }
  goBack();
  return false;
}

/** The text from an offset to the end of its line or to a comment. */
function lineAt(text: string, at: number): string {
  return text.slice(at, endOf(PLAIN_END, { text, at })).trimEnd();
}

/** The line at an offset, unless it is empty or a comment. */
function nextLine(
  text: string,
  offset: number,
): { start: number; indent: number; isStatement: boolean } | undefined {
  const indent = matchAt(INDENT, text, offset)!.length;
  const start = offset + indent;
  if (start === lineEnd(text, start) || matchAt(COMMENT, text, start)) return undefined;
  return { start, indent, isStatement: matchAt(STATEMENT, text, start) !== undefined };
}

/** Whether a final `\` or `&` joins the next line to this one. */
function isContinued(piece: string, isBeforeStatement: boolean, offset: number): boolean {
  const mark = piece.at(-1);
  if (mark !== '\\' && mark !== '&') return false;
  if (mark === '\\') {
    if (/\s/.test(piece.at(-2) ?? (isBeforeStatement ? '' : ' '))) return true;
    // The backslash of `C:\temp\` is part of the path.
    if (piece.indexOf('\\') < piece.length - 1 || /^(?:[a-z]:|\.\.?)\\$/i.test(piece)) return false;
  }
  if (isBeforeStatement) throw fileFault('config-continuation', offset, { mark });
  return true;
}

/** Double quotes have escapes, unless they hold a Windows path or a backslash that is no escape. */
export function readQuoted(cursor: Cursor): Scalar {
  const { text, at: start, char: quote } = cursor;
  const escaped = quote === '"' && !isWindowsPath(text, start) ? readEscaped(cursor) : undefined;
  if (escaped !== undefined) return scalar('string', escaped, start, cursor.at);

  for (cursor.at = start + 1; cursor.char !== quote; cursor.at++) {
    if (cursor.char === '' || cursor.char === '\n')
      throw fileFault('config-unclosed', start, { opener: quote });
  }
  return scalar('string', text.slice(start + 1, cursor.at), start, ++cursor.at);
}

function readEscaped(cursor: Cursor): string | undefined {
  cursor.at++;
  const parts = [cursor.take(UNESCAPED)!];
  while (cursor.char !== '"') {
    const escape = cursor.take(ESCAPE);
    if (escape === undefined) return undefined;
    const letter = escape[1]!;
    const char = /u/i.test(letter) ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : ESCAPED[letter];
    parts.push((char ?? letter) + cursor.take(UNESCAPED)!);
  }
  cursor.at++;
  return parts.join('');
}

/** Commas or line ends stand between the items. */
function readList(cursor: Cursor, depth: number): List {
  const start = cursor.at++;
  checkDepth(depth, start);
  const items: Node[] = [];
  for (let mayHaveComma = false; ;) {
    if (!cursor.skipVoid()) throw fileFault('config-unclosed', start, { opener: '[' });
    if (cursor.char === ']') break;
    if (cursor.take(LIST_CONTINUATION)) continue;
    if (cursor.char === ',') {
      if (!mayHaveComma) throw fileFault('config-unexpected', cursor.at, { text: ',' });
      cursor.at++;
      mayHaveComma = false;
      continue;
    }
    cursor.count();
    if (cursor.char === '[') items.push(readList(cursor, depth + 1));
    else items.push(isOpener(cursor.char) ? readQuoted(cursor) : readItem(cursor));
    if (!cursor.endsLine() && !',]'.includes(cursor.char))
      throw fileFault('config-expected-comma', cursor.at);
    mayHaveComma = true;
  }
  const list: List = { kind: 'list', items, start, end: ++cursor.at };
  const [first] = items;
  const isTight =
    first?.kind === 'scalar' && first.type === 'plain' && first.text.length === list.end - start - 2;
  return isTight ? { ...list, text: `[${first.text}]` } : list;
}

/** An unquoted item. It may hold brackets of its own, as `a[0]` does. */
function readItem(cursor: Cursor): Scalar {
  const start = cursor.at;
  for (let open = 0; ;) {
    cursor.at = endOf(ITEM_STOP, cursor);
    if (cursor.char === '[') open++;
    else if (cursor.char !== ']' || open-- === 0) break;
  }
  return unquoted(cursor.text.slice(start, cursor.at).trimEnd(), start);
}
