// What the plans of several keys must do together. A default is left out only where these allow it.
import {
  type CompiledArg,
  type Member,
  type Model,
  type Rule,
  argOfMember,
  shareData,
} from '../../plugin.js';
import type { Plan, Plans } from './plans.js';

/** The plan in use for each slot. */
export type Choice = Plan[];

export interface Demand {
  /** The slots for which another plan may meet it. */
  readonly slots: readonly number[];
  /** How far it is from being met. 0 if it is. */
  readonly distance: (choice: Choice) => number;
}

/** `requires`, `conflicts` and the groups count only what is given, and a default never is. */
export function ruleDemand(model: Model, { kind, members }: Rule): Demand {
  const slots = members.map((member) => argOfMember(model, member).slot);
  const distance = (choice: Choice): number => {
    const given = members.map((member: Member, at) => choice[slots[at]!]!.given.get(member));
    if (kind === 'requires') return Number(given[0] !== undefined && given[1] === undefined);
    const count = new Set(given.filter(Boolean)).size;
    if (count === 0) return Number(kind === 'exactlyOne' || kind === 'atLeastOne');
    return kind === 'atLeastOne' ? 0 : count - 1;
  };
  return { slots: kind === 'requires' ? slots.toReversed() : slots, distance };
}

/** A positional must be assigned just its own words, so one before another that is given cannot be left out. */
export function positionalDemand(level: Model): Demand {
  const { positionals } = level;
  const slots = slotsOf(positionals);
  const distance = (choice: Choice): number => {
    const flagged: CompiledArg[] = [];
    let count = 0;
    const owed = new Map<CompiledArg, number>();
    for (const { occurrence } of slots.flatMap((slot) => choice[slot]!.uses)) {
      const { arg, flag } = occurrence;
      if (flag && arg.extras.byPosition) flagged.push(arg);
      if (flag || arg.extras.match || arg.extras.forwards) continue;
      count += occurrence.words.length;
      owed.set(arg, (owed.get(arg) ?? 0) + occurrence.words.length);
    }
    for (const { arg, words: assigned } of shareData(level, count, flagged))
      owed.set(arg, (owed.get(arg) ?? 0) - assigned.length);
    const wrong = positionals.findIndex((arg) => owed.get(arg));
    return wrong < 0 ? 0 : positionals.length - wrong;
  };
  return { slots, distance };
}

function slotsOf(args: readonly CompiledArg[]): number[] {
  return [...new Set(args.map(({ slot }) => slot))];
}

/** A list before a command word needs another option to end it, even one that only states its default. */
export function closingDemand(level: Model): Demand {
  const bound = slotsOf(level.args.filter(({ extras }) => !extras.global));
  const slots = slotsOf([...level.args, ...level.active.filter(({ extras }) => extras.global)]);
  const distance = (choice: Choice): number => {
    const endings = bound.map((slot) => choice[slot]!.ending);
    const isOpen = endings.includes('open') && !slots.some((slot) => choice[slot]!.ending === 'closed');
    return Number(isOpen) + endings.filter((ending) => ending === 'greedy' || ending === 'endless').length;
  };
  return { slots, distance };
}

/** The search gives up after this many dead ends, because rules can pose a problem that takes exponential time. */
const MOST_DEAD_ENDS = 200;

/**
 * Changes the choice in place until it meets every demand, and yields each time that it does. The
 * slots in `fixed` keep their plans.
 */
export function* meeting(
  demands: readonly Demand[],
  plans: readonly Plans[],
  choice: Choice,
  fixed: Set<number>,
): Generator<Choice> {
  const trail: { at: number; steps: Iterator<void> }[] = [];
  for (let deadEnds = 0; ;) {
    const at = firstUnmet(demands, choice, trail.at(-1)?.at ?? 0);
    if (at === undefined) yield choice;
    else trail.push({ at, steps: stepsToward(demands[at]!, plans, choice, fixed) });
    for (; trail.at(-1)?.steps.next().done; deadEnds++) trail.pop();
    if (trail.length === 0 || deadEnds > MOST_DEAD_ENDS) return;
  }
}

/** Looks from `start` on and then around, so that demands that are met are not asked after each step. */
function firstUnmet(demands: readonly Demand[], choice: Choice, start: number): number | undefined {
  for (let count = 0; count < demands.length; count++) {
    const at = (start + count) % demands.length;
    if (demands[at]!.distance(choice) > 0) return at;
  }
  return undefined;
}

/** Makes, one after another, each change of one plan that comes nearer to a demand. Leaves the choice as it was. */
function* stepsToward(
  { slots, distance }: Demand,
  plans: readonly Plans[],
  choice: Choice,
  fixed: Set<number>,
): Generator<void> {
  const before = distance(choice);
  for (const slot of slots.filter((each) => !fixed.has(each))) {
    const kept = choice[slot]!;
    fixed.add(slot);
    for (const plan of plans[slot]!) {
      choice[slot] = plan;
      if (plan !== kept && distance(choice) < before) yield;
    }
    choice[slot] = kept;
    fixed.delete(slot);
  }
}
