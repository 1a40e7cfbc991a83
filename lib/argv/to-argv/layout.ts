// plans --> the lines that they can be laid out as, the plainest first.
import { type Model, inForce, isData, isNameless } from '../../plugin.js';
import type { Plan } from './plans.js';
import type { Ending, Use } from './uses.js';

interface Style {
  /** From this depth on, the word of a default command is left out. */
  readonly unnamed: number;
  /** Whether options move down to a later level, where they are global. */
  readonly moves: boolean;
  /** Whether even those do that need nothing to end them, because a value is a command of their own level. */
  readonly movesAll?: boolean;
  /** Whether the last level's data comes before its options. */
  readonly isDataFirst: boolean;
  /** The depth whose options `--` follows. */
  readonly terminator?: number;
  /** Whether `--` also ends each list that a command word follows. */
  readonly endsLists?: boolean;
}

/** Before data, an open list is ended by the option after it. */
const ORDER: Record<Ending, number> = { open: 0, closed: 1, greedy: 2, endless: 3 };

export function* linesOf(levels: readonly Model[], choice: readonly Plan[]): Generator<string[]> {
  const { afterDashes } = levels.at(-1)!;
  const handed = afterDashes && choice[afterDashes.slot];
  const tail = handed?.uses.flatMap(({ words }) => words) ?? [];
  const plans = choice.filter((plan) => plan.uses.length > 0 && plan !== handed);
  for (const style of stylesOf(levels)) {
    const options = optionsByDepth(levels, plans, style);
    const line = levels.flatMap((level, depth) => [
      ...(depth === 0 || isUnnamed(levels, depth, style) ? [] : [level.word]),
      ...wordsAt(
        level,
        options[depth]!,
        plans.filter((plan) => plan.depth === depth),
        {
          isLast: depth === levels.length - 1,
          isDataFirst: style.isDataFirst && depth === levels.length - 1,
          isTerminated:
            style.terminator === depth ||
            (style.endsLists === true && endsInList(levels, depth, options[depth]!)),
        },
      ),
    ]);
    yield line.concat(tail.length > 0 && style.terminator === undefined ? '--' : [], tail);
  }
}

/** Whether a level's last option would take the command word that follows it. */
function endsInList(levels: readonly Model[], depth: number, options: readonly Plan[]): boolean {
  const isBeforeCommand = depth < levels.length - 1 && levels[depth]!.positionals.length === 0;
  return isBeforeCommand && options.length > 0 && options.every(({ ending }) => ending === 'open');
}

/** The words of one level: the flags of `options`, and the data of `own`. */
function wordsAt(
  level: Model,
  options: readonly Plan[],
  own: readonly Plan[],
  { isLast, isDataFirst, isTerminated }: Record<'isLast' | 'isDataFirst' | 'isTerminated', boolean>,
): string[] {
  const placed = placedUses(level, own);
  const data = placed.flatMap(({ words }) => words);
  const late = own.flatMap((plan) => plan.late.flatMap(({ words }) => words));

  // An occurrence counts from its first word, so that is all that late flags and `--` have to wait for.
  const awaited = new Set(own.flatMap((plan) => (plan.late.length > 0 ? plan.uses : [])));
  const last = placed.findLastIndex((use) => awaited.has(use));
  const wait = last < 0 ? 0 : placed.slice(0, last).reduce((sum, { words }) => sum + words.length, 1);
  // After `--`, a positional takes only what it needs beside `leftovers`, so its words come before that if they can.
  const forwarded = placed.find(({ occurrence }) => occurrence.arg === level.leftovers)?.words.length ?? 0;
  const ahead = level.leftovers ? data.slice(0, data.length - forwarded) : [];
  const cut = ahead.length > 0 && ahead.every(isData) ? ahead.length : wait;
  const before = isTerminated ? data.slice(0, cut) : data;

  const flags = flagsOf(options, !isLast || (before.length > 0 && !isDataFirst));
  const start = isDataFirst ? [...before, ...flags] : [...flags, ...before];
  return [...start, ...late, ...(isTerminated ? ['--', ...data.slice(cut)] : [])];
}

/** Options keep the order of their declaration unless their endings forbid it. */
function flagsOf(plans: readonly Plan[], isBeforeData: boolean): string[] {
  const rank = ({ ending }: Plan): number => Math.max(ORDER[ending!], isBeforeData ? 0 : ORDER.closed);
  return plans
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ early }) => early.flatMap(({ words }) => words));
}

function* stylesOf(levels: readonly Model[]): Generator<Style> {
  const depths = [...levels.keys()].reverse();
  const optional = depths.filter((depth) => isDefault(levels[depth]!) && !isNameless(levels[depth]!));
  for (const unnamed of [levels.length, ...optional]) {
    for (const moves of levels.length > 1 ? [false, true] : [false]) {
      yield { unnamed, moves, isDataFirst: false };
      yield { unnamed, moves, isDataFirst: true };
    }
    for (const terminator of depths) {
      yield { unnamed, moves: false, isDataFirst: false, terminator };
      if (terminator > 0) yield { unnamed, moves: true, isDataFirst: false, terminator };
    }
    if (levels.length === 1) continue;
    yield { unnamed, moves: true, movesAll: true, isDataFirst: false };
    for (const isDataFirst of [false, true]) yield { unnamed, moves: false, isDataFirst, endsLists: true };
    for (const terminator of depths)
      yield { unnamed, moves: false, isDataFirst: false, terminator, endsLists: true };
  }
}

function isDefault(level: Model): boolean {
  return level.parent?.definition.defaultCommand?.name === level.word;
}

function isUnnamed(levels: readonly Model[], depth: number, { unnamed }: Style): boolean {
  return isNameless(levels[depth]!) || (depth >= unnamed && isDefault(levels[depth]!));
}

/** The uses without a flag: those that a `match` claims, the positionals in their order, then `leftovers`. */
function placedUses({ matchers, positionals }: Model, plans: readonly Plan[]): Use[] {
  const places = new Map(positionals.map((arg, place) => [arg, place]));
  const placeOf = ({ occurrence }: Use): number =>
    matchers.includes(occurrence.arg) ? -1 : (places.get(occurrence.arg) ?? places.size);
  return plans
    .flatMap(({ uses }) => uses.filter(({ occurrence }) => !occurrence.flag))
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/** The plans whose flags stand at each level. */
function optionsByDepth(levels: readonly Model[], plans: readonly Plan[], style: Style): Plan[][] {
  const flagged = plans.filter(({ ending }) => ending !== undefined);
  const depths = new Map(flagged.map((plan) => [plan, plan.depth]));
  const at = (depth: number): Plan[] => flagged.filter((plan) => depths.get(plan) === depth);

  const deepest = style.moves ? (style.terminator ?? levels.length - 1) : 0;
  for (let depth = deepest; depth > 0; depth--) {
    const movable = flagged.filter(
      (plan) => depths.get(plan)! < depth && isAccepted(levels, depth, plan, style),
    );
    // At the end of the options, a list needs nothing to close it. Before that, it borrows a closed option.
    if (depth === deepest) {
      for (const plan of movable) if (plan.ending !== 'closed') depths.set(plan, depth);
    } else if (at(depth).length > 0 && at(depth).every(({ ending }) => ending !== 'closed')) {
      const closer = movable.find(({ ending }) => ending === 'closed');
      if (closer) depths.set(closer, depth);
    }
  }
  if (style.movesAll)
    for (const plan of flagged) if (isAccepted(levels, deepest, plan, style)) depths.set(plan, deepest);
  for (const plan of flagged)
    if (plan.depth > (style.terminator ?? Infinity))
      depths.set(plan, earlierDepth(levels, style.terminator!, plan));
  return levels.map((_, depth) => at(depth));
}

/** No option counts after a parent's `--`. One that is declared again, or may stand anywhere, can come before it. */
function earlierDepth(levels: readonly Model[], terminator: number, { early, depth }: Plan): number {
  const model = levels.at(-1)!;
  const knows = ({ flags }: Model): boolean =>
    early.every(({ occurrence: { arg, flag } }) => {
      const known = flags.get(flag!.name);
      return known ? inForce(model, known.arg) === arg : model.settings.syntax?.optionsAnywhere;
    });
  const found = levels.slice(0, terminator + 1).findLastIndex(knows);
  return found < 0 ? depth : found;
}

/** Whether a plan's flags mean the same at a later level. A command that is not named keeps its parent's. */
function isAccepted(levels: readonly Model[], depth: number, { early }: Plan, style: Style): boolean {
  return early.every(({ occurrence: { arg, flag } }) => {
    const { name } = flag!;
    let from = depth;
    while (!levels[from]!.flags.has(name) && isUnnamed(levels, from, style)) from--;
    return levels[from]!.flags.get(name)?.arg === arg;
  });
}
