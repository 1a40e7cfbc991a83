// Rules over what was given, and over the result.
import type { Values } from '../define/definition.js';
import { argOfMember, levelsOf } from '../define/lookup.js';
import type { Arg, Member, Model, Rule } from '../define/model.js';
import { either } from '../report/diagnostics.js';
import { DefinitionError } from '../report/errors.js';
import {
  faultAt,
  firstSuspect,
  missingArgument,
  missingCommand,
  nameOf,
  swallowed,
} from '../report/faults.js';
import { say } from '../report/messages/index.js';
import { escapeControls } from '../report/text.js';
import { givenMembers } from './gather.js';
import { type Fault, type Occurrence, placeOf } from './occurrence.js';
import type { Scanner } from './scan.js';

type Last = readonly (Occurrence | undefined)[];

/** Finds what is missing, repeated or in conflict. `isPartial` says that a source could not be read. */
export function checkGiven(
  model: Model,
  occurrences: readonly Occurrence[],
  scanner: Scanner,
  isPartial: boolean,
): void {
  if (model.hasExtras || model.settings.syntax?.repeats === 'error')
    checkRepeats(model, occurrences, scanner.faults);
  if (model.rules.length > 0) checkRules(model, occurrences, scanner, isPartial);

  const isComplete = !model.definition.commands && hasRequired(model, occurrences);
  if (!isComplete && scanner.state !== 'lost') reportMissing(model, occurrences, scanner, isPartial);
}

/** A quick look that settles most lines: whether the required arguments all occur, in their declared order. */
function hasRequired({ required }: Model, occurrences: readonly Occurrence[]): boolean {
  let lacking = required.length;
  for (let place = occurrences.length - 1; place >= 0 && lacking > 0; place--) {
    if (occurrences[place]!.arg === required[lacking - 1]) lacking--;
  }
  return lacking === 0;
}

/** What a misspelt option or an unread source may have given is not missing. */
function isExcused(arg: Arg, { strays }: Scanner, isPartial: boolean): boolean {
  return (
    isPartial ||
    (strays !== undefined && (strays.excused.has(arg.slot) || (strays.hasSkipped && !arg.spec.isOption)))
  );
}

function checkRules(
  model: Model,
  occurrences: readonly Occurrence[],
  scanner: Scanner,
  isPartial: boolean,
): void {
  const given = givenMembers(occurrences);
  const broken = model.rules.flatMap(
    (rule) => faultOf(model, rule, given, (arg) => isExcused(arg, scanner, isPartial)) ?? [],
  );
  // Two rules can find one mistake, as when each of two options declares their conflict.
  for (const fault of new Map(broken.map((each) => [each.message, each])).values())
    scanner.faults.push(fault);
}

function reportMissing(
  model: Model,
  occurrences: readonly Occurrence[],
  scanner: Scanner,
  isPartial: boolean,
): void {
  const { faults } = scanner;
  const given = new Set(occurrences.map(({ arg }) => arg.slot));
  let isExplained = false;
  const explain = (fault: Fault, name: string): Fault => {
    const taker = isExplained ? undefined : scanner.occurrences.findLast(tookSpareWords);
    isExplained = true;
    if (!taker) return fault;
    const explained = swallowed(model, fault, name, taker);
    for (let count = firstSuspect(model, taker); count < taker.words.length; count++) {
      scanner.needStrays().values.add(placeOf(taker, count));
    }
    // That the word is no good value for the option is the same mistake.
    const same = faults.findIndex(
      ({ origin, index }) => origin === explained.origin && index === explained.index,
    );
    if (same >= 0) faults.splice(same, 1);
    return explained;
  };

  for (const arg of model.required) {
    if (given.has(arg.slot) || isExcused(arg, scanner, isPartial)) continue;
    given.add(arg.slot);
    const fault = missingArgument(model, arg);
    faults.push(arg.spec.isOption && !arg.extras.byPosition ? fault : explain(fault, nameOf(arg)));
  }
  const { commands, handler } = model.definition;
  if (commands && !handler && !scanner.strays?.hasSkipped && !faults.some(hidesCommand)) {
    faults.push(explain(missingCommand(model), say(model, 'usage-command')));
  }
}

function tookSpareWords({ arg, flag, words, attached }: Occurrence): boolean {
  return flag !== undefined && !attached && words.length > arg.min && arg.spec.nargs !== 'remainder';
}

function hidesCommand({ code }: Fault): boolean {
  return code === 'unknown-command' || code === 'bad-file' || code === 'limit';
}

function checkRepeats(model: Model, occurrences: readonly Occurrence[], faults: Fault[]): void {
  const refusesAll = model.settings.syntax?.repeats === 'error';
  const counts = new Map<Arg, number>();
  for (const occurrence of occurrences) {
    const { arg, index } = occurrence;
    if (index < 0 || !(arg.extras.once || (refusesAll && !arg.accumulates && !arg.extras.composing)))
      continue;
    const count = (counts.get(arg) ?? 0) + 1;
    counts.set(arg, count);
    if (count === 2)
      faults.push(
        faultAt(occurrence, 'repeated-option', say(model, 'repeated-option', { name: nameOf(arg) })),
      );
  }
}

function faultOf(
  model: Model,
  { kind, members }: Rule,
  given: ReadonlyMap<Member, Occurrence>,
  isExcused: (arg: Arg) => boolean,
): Fault | undefined {
  const args = members.map((member) => argOfMember(model, member));
  const present = [...new Set(members.flatMap((member) => given.get(member) ?? []))];
  if (kind === 'requires') {
    const subject = given.get(members[0]!);
    if (!subject || given.has(members[1]!) || isExcused(args[1]!)) return undefined;
    const blanks = { name: nameOf(args[0]!), other: nameOf(args[1]!) };
    return faultAt(subject, 'missing-dependency', say(model, 'missing-dependency', blanks));
  }
  const [first, second] = present.sort((a, b) => a.index - b.index || a.arg.slot - b.arg.slot);
  if (first && second && kind !== 'atLeastOne') {
    return faultAt(
      second,
      'conflict',
      say(model, 'conflict', { name: nameOf(second.arg), other: nameOf(first.arg) }),
    );
  }
  if (first || kind === 'conflicts' || kind === 'atMostOne' || args.some(isExcused)) return undefined;
  return {
    code: 'missing-argument',
    message: say(model, 'missing-any', { names: either(model, args.map(nameOf)) }),
  };
}

/** Runs the rules that read the values. They run only once every value is of its declared type. */
export function checkValues(model: Model, values: Values, last: Last, faults: Fault[]): void {
  if (model.hasExtras) checkRequiredIf(model, values, last, faults);
  if (faults.length === 0 && (model.parent || model.definition.checks.length > 0))
    runChecks(model, values, faults);
}

function checkRequiredIf(model: Model, values: Values, last: Last, faults: Fault[]): void {
  for (const arg of model.active) {
    if (!last[arg.slot] && arg.extras.requiredIf?.some((holds) => holds(values)))
      faults.push(missingArgument(model, arg));
  }
}

function runChecks(model: Model, values: Values, faults: Fault[]): void {
  for (const check of levelsOf(model).flatMap((level) => level.definition.checks)) {
    const verdict = check(values);
    if (verdict === true) continue;
    if (verdict instanceof Promise)
      throw new DefinitionError('check() cannot wait: do an async check in the handler');
    const message =
      typeof verdict === 'string' && verdict
        ? verdict.replace(/[^\n]+/g, escapeControls)
        : say(model, 'failed-check');
    faults.push({ code: 'failed-check', message });
  }
}
