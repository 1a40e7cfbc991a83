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

/** A module's data may hold functions, and one object so often that it has to be counted. */
export function treeOfData(data: unknown, isModule: boolean): Tree {
  let count = 0;
  const toNode = (value: unknown, depth: number): Node => {
    if (isModule) checkCount(++count, -1);
    if (Array.isArray(value)) {
      checkDepth(depth, -1);
      return {
        kind: 'list',
        items: Array.from(value, (item) => toNode(item, depth + 1)),
        start: -1,
        end: -1,
      };
    }
    if (isRecord(value) || value instanceof Map) {
      checkDepth(depth, -1);
      const node = table('borrowed', -1);
      for (const [key, item] of value instanceof Map ? value : Object.entries(value))
        node.entries.push({ path: [String(key)], value: toNode(item, depth + 1), start: -1 });
      return node;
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
  const root = toNode(data, 1);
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
