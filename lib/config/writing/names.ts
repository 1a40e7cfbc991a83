// The names that a file has, and which of them a change means. The exact spelling wins, and only where the file lacks
// it does one count that differs in case, `-` or `_`.
import { DefinitionError, echo, foldKey, groupBy } from '../../plugin.js';
import { type Entry, type Table, fileFault } from '../reading/tree.js';
import type { Change } from './changes.js';

/** An entry, with the table that holds it and its path from the top of the file. */
export interface Placed {
  readonly entry: Entry;
  readonly table: Table;
  readonly path: readonly string[];
}

/** The entries of a table that has this path. */
export function placedIn(table: Table, above: readonly string[]): Placed[] {
  return table.entries.map((entry) => ({
    entry,
    table,
    path: above.length > 0 ? above.concat(entry.path) : entry.path,
  }));
}

/** One path of a file, whether dotted keys, headers or braces wrote it. Only the paths that are asked for are made. */
export class Names {
  /** The last table that has this very path. */
  readonly table: Table | undefined;
  /** Whether only headers name it. A header's table starts where its entry does. */
  readonly hasOnlyHeaders: boolean;
  private exact: Map<string, Placed[]> | undefined;
  private folded: Map<string, string[]> | undefined;
  private made: Map<string, Names> | undefined;

  /** `entries` are those whose own path reaches this one, and may go on below it. */
  constructor(
    readonly entries: readonly Placed[],
    readonly depth: number,
  ) {
    this.hasOnlyHeaders = entries.every(({ entry: { start, value } }) => value.start === start);
    const own = entries.findLast((each) => each.path.length === depth && !this.isValue(each));
    this.table = own?.entry.value as Table | undefined;
  }

  static of(root: Table): Names {
    return new Names([{ entry: { path: [], value: root, start: 0 }, table: root, path: [] }], 0);
  }

  /** Whether an entry holds a value at this very path, and no section. */
  isValue({ path, entry }: Placed): boolean {
    return path.length === this.depth && entry.value.kind !== 'table';
  }

  private get names(): Map<string, Placed[]> {
    const onward = (each: Placed): Placed | Placed[] => {
      const { path, entry } = each;
      return path.length > this.depth
        ? each
        : entry.value.kind === 'table'
          ? placedIn(entry.value, path)
          : [];
    };
    return (this.exact ??= groupBy(this.entries.flatMap(onward), ({ path }) => path[this.depth]!));
  }

  below(name: string): Names | undefined {
    const entries = this.names.get(name);
    if (!entries) return undefined;
    const made = (this.made ??= new Map<string, Names>());
    return made.get(name) ?? made.set(name, new Names(entries, this.depth + 1)).get(name);
  }

  /** The names below that differ from this one at most in case, `-` and `_`. */
  like(name: string): string[] {
    return (this.folded ??= groupBy([...this.names.keys()], foldKey)).get(foldKey(name)) ?? [];
  }

  /** This path, and each longer one on the way along `path` that the file has. */
  along(path: readonly string[]): Names[] {
    const next = path.length > 0 && this.below(path[0]!);
    return next ? [this, ...next.along(path.slice(1))] : [this];
  }
}

/** The changes, each with its path as this file spells it. A parser finds its own keys, so there only sections count. */
export function spelledAsIn(top: Names, changes: readonly Change[]): Change[] {
  const taken = new Set<string>();
  return changes.map((change) => {
    const { path: parts, fixed = 0, level, typed } = change;
    const { names, end } = matchOf(top, level ? parts.slice(0, -1) : parts, change);
    const rest = parts.slice(end);
    const identity = JSON.stringify(
      level
        ? [level.path, level.word, typed?.spelling.arg.slot]
        : [names, fixed < parts.length ? rest.map(foldKey) : rest],
    );
    if (taken.has(identity))
      throw new DefinitionError(`saveConfig(): '${parts.join('.')}' is given twice: keep one spelling`);
    taken.add(identity);
    const own = rest.length === 0 ? top.along(names).at(-1)! : undefined;
    const isValue = own?.entries.some((each) => own.isValue(each));
    // A spread that adds a property gives each object a hidden class of its own, which a large save cannot afford.
    return Object.assign({}, change, { path: names.concat(rest), isValue });
  });
}

/** The names that a file has, and how many parts of the path they stand for. */
interface Match {
  readonly names: readonly string[];
  readonly end: number;
}

function matchOf(top: Names, parts: readonly string[], { keys = parts, fixed = 0, level }: Change): Match {
  // A key with a dot may be one name or several. Where the file has both, the caller's own form wins.
  let count = 0;
  const ends = keys.map((key, place) => (count += place < fixed ? 1 : key.split('.').length));

  const match = (here: Names, from: number): Match => {
    const spans = parts
      .slice(from, from < fixed ? from + 1 : undefined)
      .map((_, more) => ({ end: from + more + 1, name: parts.slice(from, from + more + 1).join('.') }))
      .sort((a, b) => Number(ends.includes(b.end)) - Number(ends.includes(a.end)));
    let found = spans.filter(({ name }) => here.below(name));
    if (found.length === 0 && from >= fixed) {
      found = spans.flatMap(({ end, name }) => {
        const [first, second] = here.like(name);
        if (second === undefined || level) return first === undefined ? [] : { end, name: first };
        throw fileFault('save-two-spellings', -1, {
          key: echo(name),
          first: echo(first!),
          second: echo(second),
        });
      });
    }
    return found.reduce<Match>(
      (best, { end, name }) => {
        const below = match(here.below(name)!, end);
        return below.end > best.end ? { names: [name, ...below.names], end: below.end } : best;
      },
      { names: [], end: from },
    );
  };
  return match(top, 0);
}
