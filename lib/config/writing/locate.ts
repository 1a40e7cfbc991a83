// Where a file holds the keys that are to change, and what else it holds.
import { DefinitionError, foldKey } from '../../plugin.js';
import type { Entry, Node, Table } from '../reading/tree.js';
import type { Alias, Change } from './changes.js';

/** The paths of the changes, as a tree of folded names. */
export interface Branch {
  readonly below: Map<string, Branch>;
  readonly aliases: [Change, Alias][];
}

export interface Hit {
  readonly entry: Entry;
  readonly table: Table;
  /** Whether the new value can take the place of this one. */
  readonly fits: boolean;
}

export interface Locations {
  readonly hits: Map<Change, Hit[]>;
  /** The last table at each path that leads to a change. */
  readonly tables: Map<Branch, Table>;
  /** The entries that hold a value where a change needs a section, or a section where it has a value. */
  readonly clashes: Hit[];
  /** Every other value with its path, to tell that an edit left it alone. */
  readonly others: string[];
}

export function branchesOf(changes: readonly Change[]): Branch {
  const top: Branch = { below: new Map(), aliases: [] };
  for (const change of changes) {
    for (const alias of change.aliases) {
      const { aliases } = alias.path.map(foldKey).reduce(({ below }, name) => {
        if (!below.has(name)) below.set(name, { below: new Map(), aliases: [] });
        return below.get(name)!;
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

  const visit = (table: Table, from: Branch): void => {
    for (const entry of table.entries) {
      const { value } = entry;
      const names = entry.path.flatMap((name) => name.split('.'));
      let branch: Branch | undefined = from;
      let hit: [Change, Alias] | undefined;
      for (const [place, name] of names.entries()) {
        branch = branch?.below.get(foldKey(name));
        const match = branch?.aliases.find(([, { isExact, path }]) => !isExact || path.at(-1) === name);
        const isValue = place === names.length - 1 && value.kind !== 'table';
        if (match && (isValue || match[0].isStructured || !match[0].literal))
          hit ??= [match[0], { ...match[1], fits: isValue && match[1].fits }];
        else if (match) result.clashes.push({ entry, table, fits: false });
      }

      if (hit) {
        const [change, { fits }] = hit;
        if (!result.hits.has(change)) result.hits.set(change, []);
        result.hits.get(change)!.push({ entry, table, fits });
      } else if (branch && value.kind === 'table') {
        result.tables.set(branch, value);
        visit(value, branch);
      } else {
        if (branch?.below.size) result.clashes.push({ entry, table, fits: false });
        if (!branch || value.kind !== 'scalar' || value.type !== 'null')
          result.others.push(JSON.stringify([names, contentOf(value)]));
      }
    }
  };
  visit(root, top);
  return result;
}

/** A value without its places. */
export function contentOf(node: Node): unknown {
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') return node.items.map(contentOf);
  return { entries: node.entries.map(({ path, value }) => [path, contentOf(value)]) };
}
