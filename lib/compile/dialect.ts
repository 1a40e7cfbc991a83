// The `syntax` settings, as tables and small rules that the lexer and the scanner consult.
import { isShownFlag } from '../model/arguments.js';
import { NONE } from '../model/definition.js';
import type { Flag, FlagTable } from '../model/flag-table.js';
import { argByFlag } from '../model/lookup.js';
import type { CompiledArg, Dialect, Model } from '../model/model.js';
import { bodyOf, isLong, isShort } from '../model/names.js';
import type { Syntax } from '../model/settings.js';

/** An ambiguous abbreviation lists no more candidates than this. */
const MOST_CANDIDATES = 10;

export const PLAIN: Dialect = {
  cuts: undefined,
  afterLetter: '=',
  respell: undefined,
  respellLetter: undefined,
  closes: undefined,
  strict: false,
  following: false,
  stopAtPositional: false,
  booleanWords: false,
};

export function dialectOf(syntax: Syntax, flags: FlagTable, parent?: Model): Dialect {
  const { separators = ['='], shortEquals = true, allowAbbrev, ignoreCase } = syntax;
  const afterLetter = separators.filter((each) => shortEquals || each !== '=').join('');
  const fold = folding(syntax);
  const isRespelled = allowAbbrev || ignoreCase || syntax.looseNames || syntax.singleDashLong;
  const table = isRespelled ? foldedTable(flags, fold) : undefined;
  const abbreviate = table && allowAbbrev ? abbreviating(table) : undefined;
  // A parent's flag after the command word is in the wrong place. It is no abbreviation of another.
  const mayAbbreviate = (name: string): boolean => isLong(name) && !(parent && argByFlag(parent, name));
  const lookUp = (name: string): readonly Flag[] =>
    table?.get(fold(name)) ?? (mayAbbreviate(name) ? abbreviate?.(fold(name)) : undefined) ?? NONE;

  return {
    cuts: (word) =>
      separators
        .map((each) => word.indexOf(each, 2))
        .filter((at) => at > 0 && (afterLetter.includes(word[at]!) || !isShort(word.slice(0, at))))
        .sort((a, b) => b - a),
    afterLetter,
    respell:
      table &&
      ((name) => {
        const found = lookUp(name);
        const mayBeLong = found.length === 0 && syntax.singleDashLong && name[0] === '-' && !isLong(name);
        if (!mayBeLong) return found;
        const declared = flags.get(`-${name}`);
        return declared ? [declared] : lookUp(`-${name}`);
      }),
    respellLetter: ignoreCase
      ? (name) => {
          const found = lookUp(name);
          return found.length === 1 ? found[0] : undefined;
        }
      : undefined,
    closes: syntax.endMarkers
      ? (word, arg) => !flags.has(word) && isEndMarker(word, arg, fold, syntax)
      : undefined,
    strict: syntax.valueForms === 'strict',
    following: syntax.bundleValues === 'following',
    stopAtPositional: syntax.stopAtPositional ?? false,
    booleanWords: syntax.booleanWords ?? false,
  };
}

/** A function that maps all accepted spellings of a name to one. */
function folding({ ignoreCase, looseNames }: Syntax): (name: string) => string {
  if (ignoreCase && looseNames) return (name) => name.toLowerCase().replace(/(?<=[^-_])[-_](?=.)/g, '');
  if (ignoreCase) return (name) => name.toLowerCase();
  if (!looseNames) return (name) => name;
  return (name) =>
    name.replace(/(?<=[a-z\d])[A-Z]/g, (upper) => `-${upper.toLowerCase()}`).replace(/(?<=[^-])_/g, '-');
}

/** Adds a flag to the candidates, unless it only spells one of them in another way. */
function include(candidates: Flag[], flag: Flag): Flag[] {
  if (!candidates.some(({ arg, negated }) => arg === flag.arg && negated === flag.negated))
    candidates.push(flag);
  return candidates;
}

function foldedTable(flags: FlagTable, fold: (name: string) => string): Map<string, Flag[]> {
  const table = new Map<string, Flag[]>();
  for (const flag of flags.all) {
    const name = fold(flag.name);
    table.set(name, include(table.get(name) ?? [], flag));
  }
  return table;
}

/** A function that finds the long flags with a prefix, by binary search. */
function abbreviating(table: ReadonlyMap<string, readonly Flag[]>): (prefix: string) => Flag[] {
  const names = [...table]
    .filter(([name, flags]) => isLong(name) && !flags[0]!.arg.extras.hidden && isShownFlag(flags[0]!))
    .map(([name]) => name)
    .sort();
  return (prefix) => {
    const found: Flag[] = [];
    if (prefix === '--') return found;
    let low = 0;
    for (let high = names.length; low < high;) {
      const middle = (low + high) >> 1;
      if (names[middle]! < prefix) low = middle + 1;
      else high = middle;
    }
    while (found.length < MOST_CANDIDATES && names[low]?.startsWith(prefix)) {
      for (const flag of table.get(names[low++]!)!) include(found, flag);
    }
    return found;
  };
}

function isEndMarker(
  word: string,
  arg: CompiledArg,
  fold: (name: string) => string,
  { singleDashLong }: Syntax,
): boolean {
  const marker = fold(singleDashLong && !isLong(word) ? `-${word}` : word);
  return marker === '--end' || arg.declared.names.some((name) => marker === fold(`--end-of-${bodyOf(name)}`));
}
