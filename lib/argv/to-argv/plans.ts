// For one key of the result, the lists of uses that give its value.
import {
  type CompiledArg,
  type Member,
  type Model,
  type Occurrence,
  givenMembers,
  isSameFor,
  repeatsByPosition,
  valueOf,
} from '../../plugin.js';
import { type Goal, guessesFor } from './actions.js';
import type { Ending, Use } from './uses.js';

/** One way to give a key its value. A plan without uses leaves the key to its default. */
export interface Plan {
  readonly uses: readonly Use[];
  /** The level at which its arguments are declared, from 0. */
  readonly depth: number;
  /** The uses with a flag that must come before its words without one, and those that must come after. */
  readonly early: readonly Use[];
  readonly late: readonly Use[];
  /** That of its last early use. Missing if it has none. */
  readonly ending: Ending | undefined;
  /** What it counts as given for the rules. */
  readonly given: ReadonlyMap<Member, Occurrence>;
}

/** Whether a key's default may stand for its value, and if so whether that is the first resort or the last. */
export type Omission = 'first' | 'last' | 'never';

/** The plans for one key, best first. Each is worked out when it is first asked for: most keys need one. */
export class Plans {
  readonly goal: Goal;
  private readonly found: Plan[] = [];
  private readonly finder: Iterator<Plan, void>;

  constructor(model: Model, goal: Goal, depth: number, omission: Omission) {
    this.goal = goal;
    this.finder = plansFor(model, goal, depth, omission);
  }

  *[Symbol.iterator](): Generator<Plan, void> {
    for (let place = 0; ; place++) {
      if (place === this.found.length) {
        const next = this.finder.next();
        if (next.done) return;
        this.found.push(next.value);
      }
      yield this.found[place]!;
    }
  }
}

function* plansFor(model: Model, goal: Goal, depth: number, omission: Omission): Generator<Plan, void> {
  const omitted: Plan = { uses: [], early: [], late: [], depth, ending: undefined, given: new Map() };
  if (omission === 'first') yield omitted;
  for (const uses of guessesFor(goal)) {
    if (uses.length === 0 || !uses.every((use) => use !== undefined) || !canFollowEachOther(uses)) continue;
    const occurrences = uses.map((use) => use.occurrence);
    if (!reaches(model, occurrences, goal)) continue;
    const firstPlaced = uses.findIndex((use) => !use.occurrence.flag);
    const early = firstPlaced < 0 ? uses : uses.slice(0, firstPlaced);
    const late = uses.slice(early.length).filter((use) => use.occurrence.flag);
    yield { uses, early, late, depth, ending: early.at(-1)?.ending, given: givenMembers(occurrences) };
  }
  if (omission === 'last') yield omitted;
}

/** Whether occurrences of one key, applied in order, give the value that it is to have. */
export function reaches(model: Model, occurrences: readonly Occurrence[], { args, value }: Goal): boolean {
  return isSameFor(occurrences.at(-1)!.arg, valueOf(model, occurrences, args[0]!.key), value);
}

function canFollowEachOther(uses: readonly Use[]): boolean {
  const flagged = new Set<CompiledArg>();
  const placed = new Set<CompiledArg>();
  return uses.every(({ occurrence: { arg, flag }, ending }, at) => {
    if ((ending === 'greedy' || ending === 'endless') && uses[at + 1]?.occurrence.flag) return false;
    if (arg.extras.once && (flagged.has(arg) || placed.has(arg))) return false;
    if (!flag && placed.has(arg) && !takesLots(arg)) return false;
    (flag ? flagged : placed).add(arg);
    return true;
  });
}

/** Whether data words can make more than one occurrence of the argument. */
function takesLots(arg: CompiledArg): boolean {
  return arg.extras.match ? arg.min === arg.max || arg.max === 1 : repeatsByPosition(arg);
}
