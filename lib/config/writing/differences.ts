// Which changes differ from what a file holds, and by how little a section can be changed.
import { isPlainObject, isSameFor, loadText } from '../../plugin.js';
import { type Run, textsOf } from '../reading/runs.js';
import { type Node, type Table, type Tree, isFileFault } from '../reading/tree.js';
import type { Change } from './changes.js';
import { type Literal, isList, literalOf } from './literal.js';
import type { Hit } from './locate.js';

/** What the entries of a typed change load as in a parse. Nothing if they would be refused. */
function loadedFrom(
  { level, typed }: Change,
  hits: readonly Hit[],
  format: Tree['format'],
): { value: unknown } | undefined {
  const run = hits.flatMap(({ found }) => found ?? []);
  if (run.length === 0) return undefined;
  const { arg, names } = run[0]!.spelling;
  if (run.some(({ spelling }) => spelling.arg !== arg || (arg.max === 0 && spelling.names !== names)))
    return undefined;
  try {
    const texts = textsOf(run as unknown as Run, format).map(([, text]) => text);
    const text = arg.accumulates && texts.length > 1 ? texts : texts.at(-1)!;
    const loaded = loadText(level!, { arg, text, origin: typed!.origin, names });
    return 'value' in loaded ? loaded : undefined;
  } catch (thrown) {
    if (!isFileFault(thrown)) throw thrown;
    return undefined;
  }
}

/** Whether a parse would get the change's value from these entries. */
export function loadsAsChanged(change: Change, hits: readonly Hit[], format: Tree['format']): boolean {
  const loaded = loadedFrom(change, hits, format);
  const { spelling, loaded: wanted } = change.typed!;
  return loaded !== undefined && isSameFor(spelling.arg, loaded.value, wanted);
}

/** Whether these entries are the literal, in any of the ways in which their format can write it. */
export function spellsOut(
  hits: readonly Hit[],
  literal: Literal,
  format: Tree['format'],
  isUntyped = false,
): boolean {
  const values = hits.map(({ entry }) => entry.value);
  if (hits.length === 0 || !hits.every(({ fits }) => fits)) return false;
  if (format !== 'INI' || !isList(literal) || values[0]!.kind === 'list')
    return values.length === 1 && isNodeOf(values[0]!, literal, isUntyped);

  const items = values.flatMap((value): Node[] =>
    value.kind === 'scalar' && value.type === 'plain'
      ? (value.lines ?? [value.text]).filter(Boolean).map((text) => ({ ...value, text }))
      : [value],
  );
  return isNodeOf({ kind: 'list', items, start: -1, end: -1 }, literal, isUntyped);
}

function isNodeOf(node: Node, literal: Literal, isUntyped: boolean): boolean {
  if (isList(literal)) {
    const items = node.kind === 'list' && node.items.length === literal.length ? node.items : undefined;
    return items?.every((item, place) => isNodeOf(item, literal[place]!, isUntyped)) ?? false;
  }
  if (node.kind !== 'scalar' || node.text !== literal.word) return false;
  // INI's plain text is a string or a number, as its reader likes. A file without quotes has only one `true`.
  return (
    node.type === 'plain' ||
    (isUntyped && node.type === 'boolean') ||
    (node.type === 'string' ? literal.isQuoted : !literal.isQuoted && node.type !== 'mangled')
  );
}

/** The members of a `json()` or `subOptions()` value, or the pairs of a `keyValue()` list. */
function membersOf(value: unknown, arePairs: boolean): Map<string, unknown> | undefined {
  if (isPlainObject(value)) return new Map(Object.entries(value));
  return arePairs && Array.isArray(value) && value.every(Array.isArray)
    ? new Map(value as [string, unknown][])
    : undefined;
}

function literalOfData(value: unknown): Literal | undefined {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return literalOf(String(value), value);
  if (!Array.isArray(value)) return undefined;
  const items = value.map(literalOfData);
  return items.includes(undefined) ? undefined : (items as Literal[]);
}

/**
 * For a value that the file has as a section: the changes to single keys that make it the new value. Nothing where no
 * key of the section would stay, or a member has no form but JSON text.
 */
export function withinSection(
  change: Change,
  hits: readonly Hit[],
  format: Tree['format'],
): Change[] | undefined {
  const { spelling, loaded } = change.typed!;
  const isSection = hits.every(({ found }) => found?.value.kind === 'table');
  const arePairs = spelling.arg.declared.type?.fromTable === 'pairs';
  const old = isSection ? membersOf(loadedFrom(change, hits, format)?.value, arePairs) : undefined;
  const now = membersOf(loaded, arePairs);
  if (!old || !now || ![...now.keys()].some((name) => old.has(name))) return undefined;

  const changes: Change[] = [];
  const compare = (
    before: Map<string, unknown>,
    after: Map<string, unknown>,
    above: readonly string[],
  ): boolean =>
    [...new Set([...before.keys(), ...after.keys()])].every((name) => {
      const [from, to, path] = [before.get(name), after.get(name), [...above, name]];
      if (isSameFor(spelling.arg, from, to)) return true;
      if (isPlainObject(to))
        return compare(membersOf(from, false) ?? new Map<string, unknown>(), membersOf(to, false)!, path);
      const literal = to === undefined ? undefined : literalOfData(to);
      changes.push({ path, literal, fixed: path.length });
      return to === undefined || literal !== undefined;
    });
  // The entry of a dotted key goes on below the section.
  const { entry, path, found } = hits[0]!;
  const below = found!.value === entry.value ? 0 : (found!.value as Table).entries[0]!.path.length;
  return compare(old, now, path.slice(0, path.length - below)) ? changes : undefined;
}
