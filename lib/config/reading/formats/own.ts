// A format of the program's own: a function that returns plain data.
import {
  type ConfigFormat,
  DefinitionError,
  clip,
  escapeControls,
  isPlainObject,
  reasonOf,
} from '../../../plugin.js';
import { type Node, type Tree, checkDepth, flaw, lineEnd, scalar, table } from '../tree.js';

export function readOwn(format: ConfigFormat, text: string, file: string): Tree {
  let data: unknown;
  try {
    data = format(text, file);
  } catch (thrown) {
    if (thrown instanceof DefinitionError) throw thrown;
    const reason = escapeControls(clip(reasonOf(thrown, undefined), 400));
    throw flaw('config-format-failed', offsetOfLine(text, (thrown as { line?: unknown } | null)?.line), {
      reason,
    });
  }
  if (data instanceof Promise) {
    data.catch(() => undefined);
    throw new DefinitionError('configFiles() cannot wait for an async format: return the data itself');
  }
  const root = toNode(data ?? {}, 1);
  if (root.kind !== 'table') throw flaw('config-not-table', -1);
  return { format: 'own', root, comments: [] };
}

function offsetOfLine(text: string, line: unknown): number {
  if (typeof line !== 'number') return -1;
  let offset = 0;
  for (let count = 1; count < line && offset < text.length; count++) offset = lineEnd(text, offset) + 1;
  return offset;
}

function toNode(value: unknown, depth: number): Node {
  if (Array.isArray(value)) {
    checkDepth(depth, -1);
    return { kind: 'list', items: Array.from(value, (item) => toNode(item, depth + 1)), start: -1, end: -1 };
  }
  if (isPlainObject(value) || value instanceof Map) {
    checkDepth(depth, -1);
    const node = table('borrowed', -1);
    for (const [key, item] of value instanceof Map ? value : Object.entries(value))
      node.entries.push({ path: [String(key)], value: toNode(item, depth + 1), start: -1 });
    return node;
  }
  const kind = typeof value === 'bigint' ? 'number' : typeof value;
  const type =
    value === null || value === undefined
      ? 'null'
      : kind === 'number' || kind === 'boolean'
        ? kind
        : 'string';
  return scalar(type, value instanceof Date ? value.toJSON() : String(value), -1, -1);
}
