// Without a parser: which of a file's keys a change means. The exact spelling wins, and only where the file lacks it
// does one count that differs in case, `-` or `_`.
import { DefinitionError, echo, foldKey } from '../../plugin.js';
import { type Table, fileFault } from '../reading/tree.js';
import type { Change } from './changes.js';

/** The names below one path of a file, whether dotted keys, headers or braces wrote them. */
interface Names {
  readonly exact: Map<string, Names>;
  readonly folded: Map<string, string[]>;
  hasValue?: boolean;
}

/** The names that a file has, and how many parts of the path they stand for. */
interface Match {
  readonly names: readonly string[];
  readonly end: number;
}

const newNames = (): Names => ({ exact: new Map(), folded: new Map() });

function enter(into: Names, { entries }: Table): Names {
  for (const { path, value } of entries) {
    const last = path.reduce(({ exact, folded }, name) => {
      if (!exact.has(name) && !folded.get(foldKey(name))?.push(name)) folded.set(foldKey(name), [name]);
      return exact.get(name) ?? exact.set(name, newNames()).get(name)!;
    }, into);
    if (value.kind === 'table') enter(last, value);
    else last.hasValue = true;
  }
  return into;
}

/**
 * The changes, each with the one path that it means in this file. Their first `fixed` names are the section's, and
 * have no other spelling. Nor has a variable in capitals, in a file that `isEnv`.
 */
export function spelledAsIn(
  root: Table,
  changes: readonly Change[],
  fixed: number,
  isEnv: boolean,
): Change[] {
  const top = enter(newNames(), root);
  const taken = new Set<string>();
  return changes.map((change) => {
    const { path: parts, keys = parts } = change;
    const isFixed = (place: number): boolean => place < fixed || (isEnv && !/[a-z]/.test(parts[place]!));
    // A key with a dot may be one name or several. Where the file has both, the caller's own form wins.
    const ends = new Set<number>();
    keys.reduce((end, key, place) => {
      const next = end + (place < fixed || change.isLiteral ? 1 : key.split('.').length);
      return (ends.add(next), next);
    }, 0);

    const match = ({ exact, folded }: Names, from: number): Match => {
      const spans = parts
        .slice(from, from < fixed || change.isLiteral ? from + 1 : undefined)
        .map((_, more) => ({ end: from + more + 1, name: parts.slice(from, from + more + 1).join('.') }))
        .sort((a, b) => Number(ends.has(b.end)) - Number(ends.has(a.end)));
      let found = spans.filter(({ name }) => exact.has(name));
      if (found.length === 0 && from < parts.length && !isFixed(from) && !change.isLiteral) {
        found = spans.flatMap(({ end, name }) => {
          const [first, second] = folded.get(foldKey(name)) ?? [];
          if (second !== undefined)
            throw fileFault('save-two-spellings', -1, {
              key: echo(name),
              first: echo(first!),
              second: echo(second),
            });
          return first === undefined ? [] : { end, name: first };
        });
      }
      return found.reduce<Match>(
        (best, { end, name }) => {
          const below = match(exact.get(name)!, end);
          return below.end > best.end ? { names: [name, ...below.names], end: below.end } : best;
        },
        { names: [], end: from },
      );
    };

    const { names, end } = match(top, 0);
    const rest = parts.slice(end);
    const identity = JSON.stringify([names, isEnv || change.isLiteral ? rest : rest.map(foldKey)]);
    if (taken.has(identity))
      throw new DefinitionError(`saveConfig(): '${parts.join('.')}' is given twice: keep one spelling`);
    taken.add(identity);
    const path = [...names, ...rest];
    const isValue = rest.length === 0 && names.reduce(({ exact }, name) => exact.get(name)!, top).hasValue;
    return { ...change, path, isValue, aliases: [{ path, fits: true, fixed: path.length }] };
  });
}
