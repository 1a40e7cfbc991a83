// A file's text + changes --> its new text. The result is read back, and refused unless it holds the
// changes and every other value as it was.
import { echo, foldKey, withNewlines } from '../../plugin.js';
import { type Formats, hasIniName, readTree } from '../reading/formats/index.js';
import { type Entry, type Table, type Tree, flaw, isFlaw, isNull } from '../reading/tree.js';
import type { Change } from './changes.js';
import { type Addition, Layout } from './layout.js';
import { type Literal, type Style, isList } from './literal.js';
import { type Branch, type Hit, type Locations, branchesOf, contentOf, locate } from './locate.js';
import { type Splice, applySplices } from './splice.js';

interface Draft extends Locations {
  readonly original: string;
  readonly tree: Tree;
  readonly layout: Layout;
}

/** `original` has its line ends as they were saved. Throws a `Flaw`. */
export function edited(
  original: string,
  file: string,
  changes: readonly Change[],
  isAscii: boolean,
  formats?: Formats,
): string {
  const top = branchesOf(changes);
  const draftOf = (original: string): Draft => {
    const text = withNewlines(original);
    const tree = readTree(text, file, formats);
    const style: Style = { format: tree.format, isAscii, isPlain: tree.format === 'INI' && hasIniName(file) };
    return { original, tree, layout: new Layout(text, tree, style), ...locate(tree.root, top) };
  };
  const after = (draft: Draft, splices: Splice[]): Draft => {
    try {
      return splices.length > 0 ? draftOf(applySplices(draft.original, splices)) : draft;
    } catch (thrown) {
      throw isFlaw(thrown) ? flaw('save-lossy', -1) : thrown;
    }
  };

  // Removing comes first and alone, so that no insertion has to reckon with a comma that is about to go.
  const first = draftOf(original);
  let second = first;
  // In YAML, a section that loses its last key is left a null, which has to go in turn.
  for (let splices = removals(first); splices.length > 0; splices = removals(second))
    second = after(second, splices);
  const last = after(second, writings(second, top, changes));
  const isFaithful =
    changes.every((change) => holds(last.hits.get(change) ?? [], change)) &&
    first.tree.comments.length === last.tree.comments.length &&
    first.others.join() === last.others.join();
  if (!isFaithful) throw flaw('save-lossy', -1);
  return last.original;
}

function holds(hits: readonly Hit[], { literal }: Change): boolean {
  if (literal === undefined || hits.length !== 1) return literal === undefined && hits.length === 0;
  const wordsOf = (each: Literal): unknown => (isList(each) ? each.map(wordsOf) : each.word);
  return (
    hits[0]!.fits && JSON.stringify(contentOf(hits[0]!.entry.value)) === JSON.stringify(wordsOf(literal))
  );
}

/** The entry whose value a change replaces. */
function keptOf(hits: readonly Hit[] = []): Hit | undefined {
  return hits.find(({ fits, entry }) => fits && !entry.isMerged);
}

function removals({ hits, clashes, layout, tree }: Draft): Splice[] {
  // Only INI lets one name be both a key and a section.
  const clash = tree.format === 'INI' ? undefined : clashes.find(({ entry }) => !isNull(entry.value));
  if (clash) throw flaw('save-other-shape', clash.entry.start, { key: echo(clash.entry.path.join('.')) });

  const doomed = new Map<Table, Set<Entry>>();
  const spare = [...hits].flatMap(([{ literal }, found]) => {
    const kept = literal && keptOf(found);
    return found.filter((hit) => hit !== kept);
  });
  for (const { entry, table } of spare.concat(clashes.filter(({ entry }) => isNull(entry.value)))) {
    if (table.layout === 'borrowed') throw flaw('save-lossy', table.start);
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
      branch = branch.below.get(foldKey(name))!;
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
