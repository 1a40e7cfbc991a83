// A format of the program's own: a function that returns plain data.
import { type ConfigFormat, DefinitionError, clip, escapeControls, reasonOf } from '../../../plugin.js';
import {
  type Node,
  type Tree,
  checkCount,
  checkDepth,
  fileFault,
  offsetOfLine,
  scalar,
  table,
} from '../tree.js';

export function readOwn(format: ConfigFormat, text: string, file: string): Tree {
  let data: unknown;
  try {
    data = format(text, file);
  } catch (thrown) {
    if (thrown instanceof DefinitionError) throw thrown;
    const reason = escapeControls(clip(reasonOf(thrown, undefined), 400));
    throw fileFault('config-format-failed', offsetOfLine(text, (thrown as { line?: unknown } | null)?.line), {
      reason,
    });
  }
  if (data instanceof Promise) {
    data.catch(() => undefined);
    throw new DefinitionError('configFiles() cannot wait for an async format: return the data itself');
  }
  return treeOfData(data ?? {}, false);
}

/** The value that each node of a module's tree was made from, for `alsoTakes`. */
export const MADE_FROM = new WeakMap<Node, unknown>();

/** A module's data may hold functions, itself, and one object so often that it has to be counted. */
export function treeOfData(data: unknown, isModule: boolean): Tree {
  let count = 0;
  const open: unknown[] = [];
  const toNode = (value: unknown): Node => {
    if (!isModule) return shapeOf(value);
    checkCount(++count, -1);
    const node = open.includes(value) ? scalar('code', '', -1, -1) : shapeOf(value);
    MADE_FROM.set(node, value);
    return node;
  };
  const inside = <Part>(value: unknown, parts: () => Part[]): Part[] => {
    checkDepth(open.push(value), -1);
    const made = parts();
    open.pop();
    return made;
  };
  const shapeOf = (value: unknown): Node => {
    if (Array.isArray(value))
      return { kind: 'list', items: inside(value, () => Array.from(value, toNode)), start: -1, end: -1 };
    if (isRecord(value) || value instanceof Map) {
      const pairs: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
      const entries = inside(value, () =>
        pairs.map(([key, item]) => ({ path: [String(key)], value: toNode(item), start: -1 })),
      );
      return { ...table('borrowed', -1), entries };
    }
    if (isModule && !hasText(value)) return scalar('code', '', -1, -1);
    const kind = typeof value === 'bigint' ? 'number' : typeof value;
    const type =
      value === null || value === undefined
        ? 'null'
        : kind === 'number' || kind === 'boolean'
          ? kind
          : 'string';
    return scalar(type, value instanceof Date ? value.toJSON() : String(value), -1, -1);
  };
  const root = toNode(data);
  if (root.kind !== 'table') throw fileFault('config-not-table', -1);
  return { format: 'own', root, comments: [] };
}

/** Whether a value is an object literal of any realm. Under Jest, a module runs in another than the program. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const kind = Object.getPrototypeOf(value) as object | null;
  return kind === null || Object.getPrototypeOf(kind) === null;
}

function hasText(value: unknown): boolean {
  return Object(value) !== value || value instanceof Date || value instanceof URL;
}
