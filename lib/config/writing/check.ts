// The last word on an edit: that only the named keys changed. It knows nothing of how the edit found them. Paths are
// compared letter for letter, and what belongs to an argument is decided by the code that reads a file in a parse.
import { levelsOf } from '../../plugin.js';
import { bind } from '../reading/bind.js';
import { tableAt } from '../reading/section.js';
import { type Node, type Table, isNull } from '../reading/tree.js';
import type { Change } from './changes.js';

/** For each path, as JSON, the values that a file has there. */
type Values = Map<string, { readonly path: readonly string[]; readonly contents: string[] }>;

function contentOf(node: Node): unknown {
  if (node.kind === 'scalar') return [node.type, node.text];
  if (node.kind === 'list') return { items: node.items.map(contentOf) };
  return { entries: node.entries.map(({ path, value }) => [path, contentOf(value)]) };
}

function valuesIn(root: Table, skipped: ReadonlySet<string>): Values {
  const values: Values = new Map();
  const visit = ({ entries }: Table, above: readonly string[]): void => {
    for (const { path: own, value, start } of entries) {
      const path = [...above, ...own];
      if (skipped.has(`${start} ${value.start}`) || skipped.has(`${start}`) || isNull(value)) continue;
      if (value.kind === 'table') {
        visit(value, path);
        continue;
      }
      const key = JSON.stringify(path);
      (values.get(key) ?? values.set(key, { path, contents: [] }).get(key)!).contents.push(
        JSON.stringify(contentOf(value)),
      );
    }
  };
  visit(root, []);
  return values;
}

/** The entries that a parse would give to what is changed, by the places of their keys and values. */
function entriesRead(root: Table, changes: readonly Change[], section: readonly string[]): Set<string> {
  const places = new Set<string>();
  const settings = tableAt(root, section);
  if (!settings || 'path' in settings) return places;
  const slots = new Map<NonNullable<Change['level']>, Set<number | undefined>>();
  for (const { level, typed } of changes)
    if (level) slots.set(level, (slots.get(level) ?? new Set()).add(typed?.spelling.arg.slot));
  for (const [level, changed] of slots) {
    const { found, selections } = bind(settings, level, levelsOf(level)[0]!);
    // The one change at a level that is no argument's is that of its `command`.
    for (const each of selections)
      if (each.level === level && changed.has(undefined)) places.add(`${each.offset}`);
    for (const each of found) {
      if (each.level !== level || !changed.has(each.spelling.arg.slot)) continue;
      const { value, offset } = each;
      const isWrapped = value.kind === 'table' && value.start === offset && value.end === offset;
      places.add(`${offset} ${(isWrapped ? value.entries[0]!.value : value).start}`);
    }
  }
  return places;
}

export function changesOnlyNamed(
  before: Table,
  after: Table,
  changes: readonly Change[],
  section: readonly string[],
): boolean {
  const [old, now] = [before, after].map((root) => valuesIn(root, entriesRead(root, changes, section))) as [
    Values,
    Values,
  ];
  const set = new Set<string>();
  const removed = new Set<string>();
  for (const { path, keys = path, literal, typed } of changes) {
    if (typed) continue;
    // A key that the file has just as it was given can be no other.
    const named = JSON.stringify(old.has(JSON.stringify(keys)) ? keys : path);
    (literal || old.has(named) ? set : removed).add(named);
  }
  return [...old, ...now].every(([key, { path }]) => {
    if (old.get(key)?.contents.join() === now.get(key)?.contents.join()) return true;
    if (set.has(key)) return true;
    return !now.has(key) && path.some((_, place) => removed.has(JSON.stringify(path.slice(0, place + 1))));
  });
}
