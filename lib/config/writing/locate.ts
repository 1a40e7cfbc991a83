// Where a file holds the keys that are to change, and what else it holds. Which entries belong to an argument is
// decided by the code that reads the file in a parse.
import { type Model, type Spelling, groupBy, levelsOf } from '../../plugin.js';
import { type Found, type Item, bind, isStructured } from '../reading/bind.js';
import { tableAt } from '../reading/section.js';
import { type Entry, type Node, type Table, isNull } from '../reading/tree.js';
import type { Change } from './changes.js';
import { Names, type Placed, placedIn } from './names.js';

/** An entry that holds the key of a change. */
export interface Hit extends Placed {
  /** Whether the new value can take the place of this one. */
  readonly fits: boolean;
  /** What a parse makes of it. */
  readonly found?: Found | undefined;
}

/** What a file has for a list of changes. */
export interface Locations {
  readonly top: Names;
  /** Only for the changes that have any. */
  readonly hits: Map<Change, Hit[]>;
  /** The entries that hold a value where a change needs a section, or a section where it has a value. */
  readonly clashes: Placed[];
}

/** The paths of `changes` are spelt as the file spells them. */
export function locate(root: Table, changes: readonly Change[], section: readonly string[]): Locations {
  const top = Names.of(root);
  const hits = boundEntries(root, changes, section);
  const clashes: Placed[] = [];
  const passed = new Set<Names>();
  for (const change of changes) {
    const { path, literal, level, typed } = change;
    const trail = top.along(path);
    const own = trail.length > path.length ? trail.pop()! : undefined;
    for (const names of trail.filter((each) => !passed.has(each) && passed.add(each)))
      for (const each of names.entries) if (names.isValue(each)) clashes.push(each);

    const bound = new Set(hits.get(change)?.map(({ entry }) => entry));
    const found = hits.get(change) ?? [];
    for (const each of own?.entries ?? []) {
      const fits = own!.isValue(each);
      if (!level && (fits || (!literal && !change.isValue))) found.push({ fits, ...each });
      else if (!fits && !bound.has(each.entry) && (literal || !level)) clashes.push(each);
    }
    // A parse passes over a key that has no value yet, as YAML's `port:` is. But `v:` is not that of `-V`.
    const parent = level && found.length === 0 ? trail[path.length - 1] : undefined;
    const alike = parent?.like(path.at(-1)!).filter((name) => name.length > 1 || name === path.at(-1)) ?? [];
    for (const names of alike.map((name) => parent!.below(name)!))
      for (const each of names.entries.filter((each) => names.isValue(each) && isNull(each.entry.value)))
        found.push({ fits: !typed || isPlain(typed.spelling), ...each });
    if (found.length > 0) hits.set(change, found.slice());
  }
  return { top, hits, clashes };
}

/** The entries that a parse would give to the arguments and commands that are changed. */
function boundEntries(
  root: Table,
  changes: readonly Change[],
  section: readonly string[],
): Map<Change, Hit[]> {
  const hits = new Map<Change, Hit[]>();
  const settings = tableAt(root, section);
  if (!settings || 'path' in settings) return hits;
  const claims: { change: Change; item: Item; found?: Found }[] = [];
  for (const [level, own] of groupBy(changes, ({ level }): Model | undefined => level)) {
    if (!level) continue;
    // The one change at a level that is no argument's is that of its `command`.
    const bySlot = new Map(own.map((change) => [change.typed?.spelling.arg.slot, change]));
    const { found, selections } = bind(settings, level, levelsOf(level)[0]!);
    for (const item of [...found, ...selections]) {
      const change =
        item.level === level && bySlot.get('spelling' in item ? item.spelling.arg.slot : undefined);
      if (change) claims.push({ change, item, ...('spelling' in item && { found: item }) });
    }
  }

  const byOffset = groupBy(claims, ({ item }) => item.offset);
  const visit = (placed: Placed): void => {
    const { entry, path } = placed;
    // A YAML alias shows one entry at several paths.
    const claim = byOffset
      .get(entry.start)
      ?.find(({ item }) => `${path.join('.')}.`.startsWith(`${[...section, item.name].join('.')}.`));
    if (!claim) return entry.value.kind === 'table' ? placedIn(entry.value, path).forEach(visit) : undefined;
    const { change, found } = claim;
    const isValue = found?.value.kind !== 'table';
    if (!isValue && change.literal && !isStructured(found.spelling.arg)) return;
    const fits = isValue && (!found || meansTheSame(change.typed!.spelling, found.spelling));
    const hit = { fits, found, ...placed };
    if (!hits.get(change)?.push(hit)) hits.set(change, [hit]);
  };
  if (claims.length > 0) placedIn(root, []).forEach(visit);
  return hits;
}

/** To an option without a value, its key, its flag and its negation may mean different things. */
function meansTheSame(one: Spelling, other: Spelling): boolean {
  return one.arg === other.arg && (one.names === other.names || (isPlain(one) && isPlain(other)));
}

function isPlain({ arg, names }: Spelling): boolean {
  return names !== 'negation' && (arg.max > 0 || arg.action === 'storeTrue' || arg.action === 'count');
}

/** All that a file holds beside the keys that are to change, as a text that an edit must leave as it is. */
export function othersIn(root: Table, { hits }: Locations): string {
  const changed = new Set<Entry>([...hits.values()].flatMap((each) => each.map(({ entry }) => entry)));
  // What YAML shows through an alias or a merge is another key's value, though one text holds both.
  const textOf = (node: Node, isShown: boolean): string => {
    if (node.kind === 'scalar') return node.type + JSON.stringify(node.text);
    if (node.kind === 'list') return `[${node.items.map((item) => textOf(item, true)).join()}]`;
    const isAlias = isShown || node.layout === 'borrowed';
    const entries = node.entries.map((entry) => {
      const isLeftOut = (changed.has(entry) && !isAlias) || isNull(entry.value);
      const text = isLeftOut ? '' : textOf(entry.value, isAlias || entry.isMerged === true);
      return text && `${JSON.stringify(entry.path)}{${text}}`;
    });
    return entries.join('');
  };
  return textOf(root, false);
}
