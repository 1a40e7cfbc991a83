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
  isWindowsPath,
  scalar,
  table,
} from '../tree.js';

export function readJson(text: string): Tree {
  const { visit, printParseErrorCode } = loadJson();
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

  visit(
    text,
    {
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
        const name = printParseErrorCode(code);
        if (name === 'InvalidEscapeCharacter' || name === 'InvalidUnicode')
          throw fileFault('config-backslash', offset);
        const reason = name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        throw fileFault('config-syntax', offset, { format: 'JSON', reason });
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );

  const root = top.items[0] ?? table('lines', 0);
  if (root.kind !== 'table') throw fileFault('config-not-table', root.start);
  return { format: 'JSON', root, comments };
}

function literal(text: string, value: unknown, start: number, end: number): Scalar {
  if (typeof value === 'string')
    return scalar(isWindowsPath(text, start) ? 'mangled' : 'string', value, start, end);
  const type = value === null ? 'null' : typeof value === 'number' ? 'number' : 'boolean';
  return scalar(type, text.slice(start, end), start, end);
}
