// The actions, run backwards: the uses that may add up to a value. `plans.ts` tries them.
import {
  type CompiledArg,
  constantValue,
  givesList,
  isPlainObject,
  mayBeFalse,
  wordFor,
} from '../../plugin.js';
import type { Manner, Use, Writer } from './uses.js';

/** A count from a variable or a file can be far beyond what any command line holds. */
const MOST_REPEATS = 1_000_000;
/** How often a flag with a custom action is repeated in the hope of reaching the value. */
const MOST_TRIES = 16;
/** Every stretch of a list is tried by position, which only a short list can afford. */
const LONGEST_MIXED = 24;

/** Uses in order. One that is missing could not be written. */
export type Guess = readonly (Use | undefined)[];

/** A key of the result, and the value that it is to have. */
export interface Goal {
  /** The arguments that share the key. */
  readonly args: readonly CompiledArg[];
  readonly value: unknown;
  /** Its value when nothing is given. */
  readonly absent: unknown;
  readonly writer: Writer;
}

export function* guessesFor(goal: Goal): Generator<Guess> {
  const { args, value, writer } = goal;
  for (const arg of args) for (const manner of mannersOf(arg)) yield* byOne(goal, arg, manner);
  if (Array.isArray(value) && args.length > 1) yield value.map((item) => itemUse(goal, item));
  for (const arg of args) {
    const isMixed = arg.extras.byPosition && (arg.action === 'append' || arg.action === 'extend');
    if (isMixed && Array.isArray(value) && value.length <= LONGEST_MIXED)
      yield* partlyPlaced(goal, arg, value);
  }

  // A count may start from a constant that another flag stores, as in `--quiet -v`.
  for (const counter of args.filter(({ action }) => action === 'count')) {
    for (const setter of args.filter(({ action }) => action === 'storeConst')) {
      const start = constantValue(setter);
      yield [
        writer.write(setter, start, 'flagged'),
        ...counted(writer.write(counter, 1, 'flagged'), start, value),
      ];
    }
  }
}

function mannersOf({ declared, extras }: CompiledArg): Manner[] {
  const manners: Manner[] = declared.isOption ? ['flagged'] : [];
  if (!declared.isOption || extras.byPosition || extras.match) manners.push('placed', 'full');
  return extras.split === undefined ? manners.filter((manner) => manner !== 'full') : manners;
}

/** The ways in which one argument alone may give the value. */
function* byOne({ value, absent, writer }: Goal, arg: CompiledArg, manner: Manner): Generator<Guess> {
  const { action } = arg;
  const write = (given: unknown): Use | undefined => writer.write(arg, given, manner);

  if (value === false && mayBeFalse(arg)) {
    yield [writer.negate(arg)];
    if (arg.declared.type?.primitive === 'boolean') yield [write(false)];
  } else if (action === 'count') {
    yield counted(write(1), absent, value);
  } else if (typeof action === 'function' && arg.max === 0) {
    const use = write(constantValue(arg));
    yield counted(use, absent, value);
    for (let times = 1; times <= MOST_TRIES; times++) yield counted(use, 0, times);
  } else if (action === 'extend' && Array.isArray(value)) {
    yield* extended(writer, arg, value, manner);
  } else if (action === 'store' || !givesList(arg)) {
    yield [write(value)];
    // A type that merges has a `format` for one word, which may not hold several entries.
    if (arg.declared.type?.merge) yield partsOf(value).map(write);
    if (typeof action === 'function' && Array.isArray(value)) {
      yield value.map(write);
      if (Array.isArray(absent)) yield value.slice(absent.length).map(write);
    }
  } else if (Array.isArray(value)) {
    yield value.map(write);
  }
}

/** A list option that also takes words by position may need to get a stretch of its items that way. */
function* partlyPlaced(goal: Goal, arg: CompiledArg, items: readonly unknown[]): Generator<Guess> {
  const part = (from: number, to: number, manner: Manner): Guess => {
    if (from === to) return [];
    for (const guess of byOne({ ...goal, value: items.slice(from, to) }, arg, manner))
      if (!guess.includes(undefined)) return guess;
    return [undefined];
  };
  for (let to = items.length; to > 0; to--) {
    const after = part(to, items.length, 'flagged');
    if (after.includes(undefined)) continue;
    for (let from = to - 1; from >= 0; from--) {
      for (const manner of mannersOf(arg).slice(1)) {
        const placed = part(from, to, manner);
        if (!placed.includes(undefined)) yield [...part(0, from, 'flagged'), ...placed, ...after];
      }
    }
  }
}

function counted(use: Use | undefined, from: unknown, to: unknown): Guess {
  const times = typeof to === 'number' ? to - (typeof from === 'number' ? from : 0) : 0;
  const rounded = Math.round(times);
  return rounded > 0 && rounded <= MOST_REPEATS ? new Array<Use | undefined>(rounded).fill(use) : [undefined];
}

/** A collection as collections of one entry each. */
function partsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.map((item: unknown) => [item]);
  if (value instanceof Map) return Array.from(value, (entry) => new Map([entry]));
  if (value instanceof Set) return Array.from(value, (item) => new Set([item]));
  return isPlainObject(value) ? Object.entries(value).map((entry) => Object.fromEntries([entry])) : [];
}

/** A use of any of the key's arguments that adds the item to its list. */
function itemUse({ args, writer }: Goal, item: unknown): Use | undefined {
  for (const arg of args) {
    if (!arg.accumulates || !givesList(arg)) continue;
    const isSpread = arg.action === 'extend' && arg.shape !== 'scalar';
    const use = writer.write(arg, isSpread ? [item] : item, mannersOf(arg)[0]!);
    if (use) return use;
  }
  return undefined;
}

/** The ways to cut a list into the lots that `extend` joins. */
function* extended(writer: Writer, arg: CompiledArg, items: unknown[], manner: Manner): Generator<Guess> {
  const write = (lot: unknown[]): Use | undefined =>
    (arg.shape === 'scalar' ? undefined : writer.write(arg, lot, manner)) ??
    // The constant of a flag that stands alone is one item, even where words would give a list.
    (lot.length === 1 && arg.max === 1 ? writer.write(arg, lot[0], manner) : undefined);
  const { tuple, split } = arg.extras;
  const least = tuple?.length ?? (split === undefined ? Math.max(arg.min, 1) : 1);
  const most = tuple?.length ?? (split === undefined ? arg.max : 1);
  const isWholeBest = split !== undefined || manner !== 'flagged';

  if (isWholeBest) yield [write(items)];
  const isFree = (item: unknown): boolean => writer.isSpareValue(arg, wordFor(arg, item) ?? '');
  yield shortestLots(items, least, most, isFree, write);
  if (!isWholeBest) yield [write(items)];
  if (most > least && most < items.length) {
    // Where the last lot is full, it leaves the next word alone.
    yield [...shortestLots(items.slice(0, -most), least, most, isFree, write), write(items.slice(-most))];
  }
}

/** Cuts a list into lots of `least` to `most` items. Those beyond a lot's `least` have to be free data. */
function shortestLots(
  items: readonly unknown[],
  least: number,
  most: number,
  isFree: (item: unknown) => boolean,
  write: (lot: unknown[]) => Use | undefined,
): Guess {
  // From the back: `ends` holds the end of a lot that starts at a place, if the items after it can be cut too.
  const ends = new Map<number, number>();
  const shortest = new Map<number, Use>();
  let end = items.length;
  for (let start = items.length - least; start >= 0; start--) {
    const next = start + least;
    if (ends.has(next)) end = next;
    else if (next < items.length && end - start <= most && !isFree(items[next])) end = NaN;
    const use = end - start <= most ? write(items.slice(start, next)) : undefined;
    if (!use) continue;
    ends.set(start, end);
    if (end === next) shortest.set(start, use);
  }

  const uses: (Use | undefined)[] = [];
  for (let start = 0; start < items.length; start = ends.get(start)!) {
    if (!ends.has(start)) return [undefined];
    uses.push(shortest.get(start) ?? write(items.slice(start, ends.get(start))));
  }
  return uses;
}
