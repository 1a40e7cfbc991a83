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
import { loadsAsChanged, spellsOut } from './differences.js';
import { type Addition, Layout } from './layout.js';
import { isList } from './literal.js';
import { type Hit, type Locations, locate, othersIn } from './locate.js';
import { type Placed, placedIn } from './names.js';
import { type Owner, checkOwner, isRegistryKey, misread } from './owners.js';
import { type Splice, applySplices } from './splice.js';
import { styleOf } from './style.js';

/** The file that is being saved, and how to read it. */
export interface Target {
  readonly file: string;
  readonly formats: Formats;
  readonly guide: Guide;
  readonly section: readonly string[];
  readonly hasParser: boolean;
  /** The tool that reads it too, if it is INI. */
  readonly owner?: Owner | undefined;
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

export function versionOf(original: string, { file, formats, guide }: Omit<Target, 'isAscii'>): Version {
  const text = withNewlines(original);
  return { original, text, tree: readTree(text, file, formats, guide) };
}

/** With `isOwn`, values are written by the file's habits. Throws a `FileFault`. */
export function applied(start: Version, changes: readonly Change[], target: Target, isOwn: boolean): Version {
  const { file, section, isAscii, owner } = target;
  const style = styleOf(start.text, file, start.tree, { isAscii, isOwn, section, owner });
  const wanted = new Map<string, Change['literal']>();
  let others: string | undefined;
  const draftOf = ({ original, text, tree }: Version): Draft => {
    const found = locate(tree.root, changes, section);
    others ??= othersIn(tree.root, found);
    if (owner)
      for (const name of [...found.hits.values()].flat().flatMap(keysIn)) wanted.set(name, undefined);
    return { original, text, tree, layout: new Layout(text, tree, style), ...found };
  };
  const reread = (original: string): Version => {
    try {
      return original === start.original ? start : versionOf(original, target);
    } catch (thrown) {
      if (!isFileFault(thrown) || codeOf(thrown) === 'limit') throw thrown;
      throw owner && changes.length === 1
        ? misread(owner, changes[0]!.path.join('.'))
        : fileFault('save-lossy', -1);
    }
  };
  // Removing comes first and alone, so that no insertion has to reckon with a comma that is about to go. In YAML, a
  // section that loses its last key is left a null, which has to go in turn. Only text passes from one step to the
  // next, so that the trees of a large file are not all held at once.
  const step = (original: string): [original: string, isLast: boolean] => {
    const draft = draftOf(reread(original));
    const cuts = removals(draft, target);
    return [
      applySplices(original, cuts.length > 0 ? cuts : writings(draft, changes, target)),
      cuts.length === 0,
    ];
  };
  let state = step(start.original);
  while (!state[1]) state = step(state[0]);
  const draft = draftOf(reread(state[0]));

  const { original, text, tree, hits } = draft;
  for (const change of changes) {
    const own = hits.get(change) ?? [];
    const name = (own[0] ?? change).path.join('.');
    if (!holds(change, own, tree.format, isOwn, owner))
      throw owner ? misread(owner, name) : fileFault('save-lossy', -1);
    if (owner) wanted.set(name, change.literal);
  }
  if (start.tree.comments.length !== tree.comments.length || others !== othersIn(tree.root, draft))
    throw fileFault('save-lossy', -1);
  if (owner) checkOwner(owner, [start.text, text], wanted, isAscii);
  return { original, text, tree };
}

function holds(
  change: Change,
  hits: readonly Hit[],
  format: Tree['format'],
  isOwn: boolean,
  owner?: Owner,
): boolean {
  if (change.literal === undefined) return hits.length === 0;
  // Text without quotes may be cut or trimmed by its argument.
  const mayDiffer = isOwn && format === 'INI' && change.typed;
  return (
    spellsOut(hits, change.literal, format, owner?.lists === 'lines') &&
    (!mayDiffer || loadsAsChanged(change, hits, format))
  );
}

/** The dotted names of the values that an entry holds. */
function keysIn({ entry: { value }, path }: Placed): string[] {
  return value.kind === 'table' ? placedIn(value, path).flatMap(keysIn) : [path.join('.')];
}

/** Whether the file's owner would find the change in this entry, once it has the new value. */
export function suits({ literal }: Change, { entry, path }: Hit, owner: Owner | undefined): boolean {
  if (owner?.lists !== 'items') return true;
  const isInSection = entry.path.length < path.length;
  return isList(literal!) === (entry.isItem === true) && !(isInSection && isRegistryKey(owner, path));
}

/** The entry whose value a change replaces. TOML's `[[table]]`s have no place for one. */
function keptOf(change: Change, { hits, text }: Draft, { owner }: Target): Hit | undefined {
  const isFree = (hit: Hit): boolean => !hit.entry.isMerged && text[hit.entry.start] !== '[';
  return (
    change.literal && hits.get(change)?.find((hit) => hit.fits && isFree(hit) && suits(change, hit, owner))
  );
}

function removals(draft: Draft, target: Target): Splice[] {
  const { hits, clashes, layout, tree } = draft;
  // Only INI lets one name be both a key and a section.
  const clash = tree.format === 'INI' ? undefined : clashes.find(({ entry }) => !isNull(entry.value));
  if (clash)
    throw fileFault('save-other-shape', clash.entry.start, { key: echo(clash.entry.path.join('.')) });

  const doomed = new Map<Table, Set<Entry>>();
  const spare = [...hits].flatMap(([change, found]) => {
    const kept = keptOf(change, draft, target);
    return found.filter((hit) => hit !== kept);
  });
  for (const { entry, table } of [...spare, ...clashes.filter(({ entry }) => isNull(entry.value))]) {
    if (table.layout === 'borrowed') throw fileFault('save-lossy', table.start);
    if (!entry.isMerged) doomed.set(table, (doomed.get(table) ?? new Set()).add(entry));
  }
  return [...doomed].flatMap(([table, entries]) => layout.remove(table, entries));
}

function writings(draft: Draft, changes: readonly Change[], target: Target): Splice[] {
  const { layout, tree } = draft;
  const splices: Splice[] = [];
  const additions = new Map<Table, Addition[]>();
  for (const change of changes.filter(({ literal }) => literal)) {
    const kept = keptOf(change, draft, target);
    if (kept) {
      splices.push(...layout.replace(kept.entry, change.literal!));
      continue;
    }
    const [home, addition] = additionOf(change, draft, target);
    (additions.get(home) ?? additions.set(home, []).get(home)!).push(addition);
  }
  // Tables that end at one place take their keys from the inside out.
  const inward = [...additions].sort(
    ([a], [b]) => b.start - a.start || Number(a === tree.root) - Number(b === tree.root),
  );
  return splices.concat(inward.flatMap(([table, each]) => layout.add(table, each)));
}

/** The table that takes a new key: the deepest that the file has on the way, unless the key needs a header. */
function additionOf(change: Change, { top, tree }: Draft, { owner, section }: Target): [Table, Addition] {
  const literal = change.literal!;
  const cut = owner ? change.path.length - keyLengthOf(change, owner, section) : change.path.length - 1;
  const path = [...change.path.slice(0, cut), change.path.slice(cut).join('.')];
  if (owner?.lists === 'lines' && path.length === 1)
    throw fileFault('save-needs-section', -1, { key: echo(path[0]!) });
  const trail = top.along(path.slice(0, -1));
  const home = trail.findLast(({ table }) => table)!;
  const last = trail.at(-1)!;
  // To an owner a dot makes no section, and TOML lets no dotted key add to a table that only headers have made.
  const needsHeader = owner
    ? home.depth < cut
    : tree.format === 'TOML' && last !== home && last.hasOnlyHeaders;
  return needsHeader ? [tree.root, [path, literal, true]] : [home.table!, [path.slice(home.depth), literal]];
}

/** How many of the last names of a path are the key, to an owner whose keys may hold dots. */
function keyLengthOf({ path, keys }: Change, owner: Owner, section: readonly string[]): number {
  const given = keys?.at(-1)!.split('.').length;
  if (owner.lists === 'lines') return keys && keys.length > 1 ? given! : 1;
  return Math.min(given ?? path.length - section.length, path.length);
}
