// JSON with comments and trailing commas.
import { loadJson } from './libraries.cjs';
import {
  type List,
  type Node,
  type Scalar,
  type Extent,
  type Table,
  type Tree,
  checkCount,
  checkDepth,
  fileFault,
  isMangledPath,
  scalar,
  table,
} from '../tree.js';

/** Starting jsonc-parser takes longer than all the rest of reading a file up to this length. */
const LONGEST_PLAIN = 2 ** 16;

/** In valid JSON: a string with the colon that makes it a key, a bracket, or any other value. */
const TOKEN = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}[\]]|[\w.+-]+/g;

type Mark = (start: number) => void;

/** The part of jsonc-parser's visitor that is used here. */
interface Visitor extends Record<`on${'Object' | 'Array'}${'Begin' | 'End'}`, Mark> {
  readonly onObjectProperty: (name: string, start: number) => void;
  readonly onLiteralValue: (value: unknown, start: number, length: number) => void;
  readonly onComment: (start: number, length: number) => void;
  readonly onError: (code: number, offset: number) => void;
}

export function readJson(text: string): Tree {
  const comments: Extent[] = [];
  const top: List = { kind: 'list', items: [], start: 0, end: 0 };
  const open: (List | Table)[] = [top];
  let count = 0;
  let key = { name: '', start: 0 };

  const add = (value: Node): void => {
    const parent = open.at(-1)!;
    checkCount((count += parent.kind === 'list' ? 1 : 2), value.start);
    if (parent.kind === 'list') parent.items.push(value);
    else parent.entries.push({ path: [key.name], value, start: key.start });
  };
  const begin = (node: List | Table): void => {
    checkDepth(open.length, node.start);
    add(node);
    open.push(node);
  };
  const end = (offset: number): void => void (open.pop()!.end = offset + 1);

  const visitor: Visitor = {
    onObjectBegin: (start) => begin(table('braces', start)),
    onArrayBegin: (start) => begin({ kind: 'list', items: [], start, end: start }),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty: (name, start) => void (key = { name, start }),
    onLiteralValue: (value, start, length) => add(literal(text, value, start, start + length)),
    onComment(start, length) {
      checkCount(++count, start);
      comments.push({ start, end: start + length });
    },
    onError(code, offset) {
      const name = loadJson().printParseErrorCode(code);
      if (name === 'InvalidEscapeCharacter' || name === 'InvalidUnicode')
        throw fileFault('config-backslash', offset);
      const reason = name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
      throw fileFault('config-syntax', offset, { format: 'JSON', reason });
    },
  };
  if (isPlain(text)) visitPlain(text, visitor);
  else loadJson().visit(text, visitor, { allowTrailingComma: true, allowEmptyContent: true });

  const root = top.items[0] ?? table('lines', 0);
  if (root.kind !== 'table') throw fileFault('config-not-table', root.start);
  return { format: 'JSON', root, comments };
}

function isPlain(text: string): boolean {
  try {
    return text.length <= LONGEST_PLAIN && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

/** `JSON.parse` has checked the text, but keeps no places, no repeated key and no number as it was written. */
function visitPlain(text: string, visitor: Visitor): void {
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(TOKEN)) {
    if (colon) visitor.onObjectProperty(JSON.parse(name!) as string, index);
    else if (token === '{') visitor.onObjectBegin(index);
    else if (token === '}') visitor.onObjectEnd(index);
    else if (token === '[') visitor.onArrayBegin(index);
    else if (token === ']') visitor.onArrayEnd(index);
    else visitor.onLiteralValue(JSON.parse(token), index, token.length);
  }
}

function literal(text: string, value: unknown, start: number, end: number): Scalar {
  if (typeof value === 'string')
    return scalar(isMangledPath(text, start) ? 'mangled' : 'string', value, start, end);
  const type = value === null ? 'null' : typeof value === 'number' ? 'number' : 'boolean';
  return scalar(type, text.slice(start, end), start, end);
}
