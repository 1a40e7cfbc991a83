// Where a file holds the keys that are to change, and what else it holds.
import { DefinitionError, foldKey } from '../../plugin.js';
import type { Entry, Node, Table } from '../reading/tree.js';
import type { Alias, Change } from './changes.js';

/** The paths of the changes, as a tree of names. */
export interface Branch {
  /** By folded name. */
  readonly below: Map<string, Branch>;
  /** The names that have one spelling only. */
  readonly fixed: Map<string, Branch>;
  readonly aliases: [Change, Alias][];
}

export interface Hit {
  readonly entry: Entry;
  readonly table: Table;
  /** Whether the new value can take the place of this one. */
  readonly fits: boolean;
  readonly alias: Alias;
  /** The names that lead to the key, as the file spells them, and those of the entry that go on below it. */
  readonly path: readonly string[];
  readonly rest: readonly string[];
}

export interface Locations {
  readonly hits: Map<Change, Hit[]>;
  /** The last table at each path that leads to a change. */
  readonly tables: Map<Branch, Table>;
  /** The entries that hold a value where a change needs a section, or a section where it has a value. */
  readonly clashes: Pick<Hit, 'entry' | 'table'>[];
  /** Every other value with its path, to tell that an edit left it alone. */
  readonly others: string[];
}

const newBranch = (): Branch => ({ below: new Map(), fixed: new Map(), aliases: [] });

export function branchAt({ fixed, below }: Branch, name: string): Branch | undefined {
  return fixed.get(name) ?? below.get(foldKey(name));
}

export function branchesOf(changes: readonly Change[]): Branch {
  const top = newBranch();
  for (const change of changes) {
    for (const alias of change.aliases) {
      const { aliases } = alias.path.reduce((branch, name, place) => {
        const [names, key] =
          place < (alias.fixed ?? 0) ? [branch.fixed, name] : [branch.below, foldKey(name)];
        return names.get(key) ?? names.set(key, newBranch()).get(key)!;
      }, top);
      if (!alias.isExact && aliases.some(([other]) => other !== change))
        throw new DefinitionError(
          `saveConfig(): '${change.path.join('.')}' is given twice: keep one spelling`,
        );
      aliases.push([change, alias]);
    }
  }
  return top;
}

export function locate(root: Table, top: Branch): Locations {
  const result: Locations = { hits: new Map(), tables: new Map([[top, root]]), clashes: [], others: [] };

  const visit = (table: Table, from: Branch, above: readonly string[]): void => {
    for (const entry of table.entries) {
      const { value, path } = entry;
      let branch: Branch | undefined = from;
      let hit: [Change, Hit] | undefined;
      for (const [place, written] of path.entries()) {
        const names: string[] = branch?.fixed.size ? [written] : written.split('.');
        for (const [part, name] of names.entries()) {
          branch = branch && branchAt(branch, name);
          const match = branch?.aliases.find(([, { isExact, path }]) => !isExact || path.at(-1) === name);
          if (!match) continue;
          const [change, alias] = match;
          const rest = [
            ...(part < names.length - 1 ? [names.slice(part + 1).join('.')] : []),
            ...path.slice(place + 1),
          ];
          const isValue = rest.length === 0 && value.kind !== 'table';
          const whole = [...above, ...path.slice(0, place + 1)];
          if (isValue || change.isStructured || (!change.literal && !change.isValue))
            hit ??= [change, { entry, table, fits: isValue && alias.fits, alias, path: whole, rest }];
          else result.clashes.push({ entry, table });
        }
      }

      if (hit) {
        if (!result.hits.get(hit[0])?.push(hit[1])) result.hits.set(hit[0], [hit[1]]);
      } else if (branch && value.kind === 'table') {
        result.tables.set(branch, value);
        visit(value, branch, [...above, ...path]);
      } else {
        if (branch && branch.below.size + branch.fixed.size > 0) result.clashes.push({ entry, table });
        if (!branch || value.kind !== 'scalar' || value.type !== 'null')
          result.others.push(JSON.stringify([path, contentOf(value)]));
      }
    }
  };
  visit(root, top, []);
  return result;
}

/** A value without its places. */
function contentOf(node: Node): unknown {
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') return node.items.map(contentOf);
  return { entries: node.entries.map(({ path, value }) => [path, contentOf(value)]) };
}
