// Makes changes in a file's text. The result is read back, and refused unless it holds the changes and every other
// value as it was.
import { echo, withNewlines } from '../../plugin.js';
import { type Formats, readTree } from '../reading/formats/index.js';
import type { Guide } from '../reading/guide.js';
import {
  type Entry,
  type Table,
  type Tree,
  codeOf,
  fileFault,
  isFileFault,
  isNull,
} from '../reading/tree.js';
import type { Change } from './changes.js';
import { changesOnlyNamed } from './check.js';
import { loadsAsChanged, spellsOut } from './differences.js';
import { type Addition, Layout } from './layout.js';
import { type Branch, type Hit, type Locations, branchAt, branchesOf, locate } from './locate.js';
import { type Splice, applySplices } from './splice.js';
import { styleOf } from './style.js';

/** The file that is being saved, and how to read it. */
export interface Target {
  readonly file: string;
  readonly formats: Formats;
  readonly guide: Guide;
  readonly section: readonly string[];
  readonly hasParser: boolean;
  /** Whether its encoding lacks some of what is to be written. */
  readonly isAscii: boolean;
}

/** The file before, during or after an edit. */
export interface Version {
  /** With its line ends as they were saved. */
  readonly original: string;
  readonly text: string;
  readonly tree: Tree;
}

interface Draft extends Version, Locations {
  readonly layout: Layout;
}

export function versionOf(original: string, { file, formats, guide }: Target): Version {
  const text = withNewlines(original);
  return { original, text, tree: readTree(text, file, formats, guide) };
}

/** With `isOwn`, values are written by the file's habits. Throws a `FileFault`. */
export function applied(start: Version, changes: readonly Change[], target: Target, isOwn: boolean): Version {
  const { file, section, isAscii } = target;
  const top = branchesOf(changes);
  const style = styleOf(start.text, file, start.tree, { isAscii, isOwn, section });
  const draftOf = ({ original, text, tree }: Version): Draft => {
    return { original, text, tree, layout: new Layout(text, tree, style), ...locate(tree.root, top) };
  };
  const after = (draft: Draft, splices: Splice[]): Draft => {
    try {
      return splices.length > 0 ? draftOf(versionOf(applySplices(draft.original, splices), target)) : draft;
    } catch (thrown) {
      throw isFileFault(thrown) && codeOf(thrown) !== 'limit' ? fileFault('save-lossy', -1) : thrown;
    }
  };

  // Removing comes first and alone, so that no insertion has to reckon with a comma that is about to go.
  const first = draftOf(start);
  let second = first;
  // In YAML, a section that loses its last key is left a null, which has to go in turn.
  for (let splices = removals(first); splices.length > 0; splices = removals(second))
    second = after(second, splices);
  const last = after(second, writings(second, top, changes));

  const { format } = last.tree;
  const holds = (change: Change, hits: readonly Hit[] = []): boolean => {
    if (change.literal === undefined) return hits.length === 0;
    // Text without quotes may be cut or trimmed by its argument.
    const mayDiffer = isOwn && format === 'INI' && change.typed;
    return spellsOut(hits, change.literal, format) && (!mayDiffer || loadsAsChanged(change, hits, format));
  };
  const isFaithful =
    changes.every((change) => holds(change, last.hits.get(change))) &&
    first.tree.comments.length === last.tree.comments.length &&
    first.others.join() === last.others.join() &&
    changesOnlyNamed(first.tree.root, last.tree.root, changes, section);
  if (!isFaithful) throw fileFault('save-lossy', -1);
  return last;
}

/** The entry whose value a change replaces. */
function keptOf(hits: readonly Hit[] = []): Hit | undefined {
  return hits.find(({ fits, entry }) => fits && !entry.isMerged);
}

function removals({ hits, clashes, layout, tree }: Draft): Splice[] {
  // Only INI lets one name be both a key and a section.
  const clash = tree.format === 'INI' ? undefined : clashes.find(({ entry }) => !isNull(entry.value));
  if (clash)
    throw fileFault('save-other-shape', clash.entry.start, { key: echo(clash.entry.path.join('.')) });

  const doomed = new Map<Table, Set<Entry>>();
  const spare = [...hits].flatMap(([{ literal }, found]) => {
    const kept = literal && keptOf(found);
    return found.filter((hit) => hit !== kept);
  });
  for (const { entry, table } of [...spare, ...clashes.filter(({ entry }) => isNull(entry.value))]) {
    if (table.layout === 'borrowed') throw fileFault('save-lossy', table.start);
    if (!entry.isMerged) doomed.set(table, (doomed.get(table) ?? new Set()).add(entry));
  }
  return [...doomed].flatMap(([table, entries]) => layout.remove(table, entries));
}

function writings({ hits, tables, layout, tree }: Draft, top: Branch, changes: readonly Change[]): Splice[] {
  const splices: Splice[] = [];
  const additions = new Map<Table, Addition[]>();
  for (const change of changes) {
    const { path, literal } = change;
    if (!literal) continue;
    const kept = keptOf(hits.get(change));
    if (kept) {
      splices.push(layout.replace(kept.entry, literal));
      continue;
    }
    // The deepest table that the file has on the way to the key takes it.
    let [home, rest, branch] = [tree.root, path, top];
    path.slice(0, -1).forEach((name, place) => {
      branch = branchAt(branch, name)!;
      if (tables.has(branch)) [home, rest] = [tables.get(branch)!, path.slice(place + 1)];
    });
    (additions.get(home) ?? additions.set(home, []).get(home)!).push([rest, literal]);
  }
  // Tables that end at one place take their keys from the inside out.
  const inward = [...additions].sort(
    ([a], [b]) => b.start - a.start || Number(a === tree.root) - Number(b === tree.root),
  );
  return splices.concat(inward.flatMap(([table, each]) => layout.add(table, each)));
}
