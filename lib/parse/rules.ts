// Rules over what was given, and over the result.
import type { Values } from '../model/definition.js';
import { DefinitionError } from '../model/errors.js';
import type { Blank, Fault } from '../model/fault.js';
import { argOfMember, levelsOf } from '../model/lookup.js';
import type { CompiledArg, Member, Model, Rule } from '../model/model.js';
import { type Occurrence, givenMembers } from '../model/occurrence.js';
import { faultAt, missingArgument, missingCommand, nameBlank, swallowed } from './faults.js';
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
function mayBeGiven(arg: CompiledArg, { unknown }: Scanner, isPartial: boolean): boolean {
  return (
    isPartial ||
    (unknown !== undefined &&
      (unknown.meantSlots.has(arg.slot) || (unknown.hasSkipped && !arg.declared.isOption)))
  );
}

function checkRules(
  model: Model,
  occurrences: readonly Occurrence[],
  scanner: Scanner,
  isPartial: boolean,
): void {
  const given = givenMembers(occurrences);
  const broken = new Map<string, Fault>();
  for (const rule of model.rules) {
    const found = faultOf(model, rule, given, (arg) => mayBeGiven(arg, scanner, isPartial));
    // Two rules can find one mistake, as when each of two options declares their conflict.
    if (found) broken.set([found.fault.id, ...found.args.map(({ name }) => name)].join(' '), found.fault);
  }
  for (const fault of broken.values()) scanner.faults.push(fault);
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
  const explain = (fault: Fault, name: Blank): Fault => {
    const taker = isExplained ? undefined : scanner.occurrences.findLast(tookSpareWords);
    isExplained = true;
    if (!taker) return fault;
    const explained = swallowed(fault, name, taker);
    // That the word is no good value for the option is the same mistake.
    const same = faults.findIndex(
      ({ origin, index }) => origin === explained.origin && index === explained.index,
    );
    if (same >= 0) faults.splice(same, 1);
    return explained;
  };

  for (const arg of model.required) {
    if (given.has(arg.slot) || mayBeGiven(arg, scanner, isPartial)) continue;
    given.add(arg.slot);
    const fault = missingArgument(arg);
    faults.push(arg.declared.isOption && !arg.extras.byPosition ? fault : explain(fault, nameBlank(arg)));
  }
  const { commands, handler } = model.definition;
  if (commands && !handler && !scanner.unknown?.hasSkipped && !faults.some(hidesCommand)) {
    faults.push(explain(missingCommand(model), { kind: 'sentence', sentence: { id: 'usage-command' } }));
  }
}

function tookSpareWords({ arg, flag, words, attached }: Occurrence): boolean {
  return flag !== undefined && !attached && words.length > arg.min && arg.declared.nargs !== 'remainder';
}

function hidesCommand({ code }: Fault): boolean {
  return code === 'unknown-command' || code === 'bad-file' || code === 'limit';
}

function checkRepeats(model: Model, occurrences: readonly Occurrence[], faults: Fault[]): void {
  const refusesAll = model.settings.syntax?.repeats === 'error';
  const counts = new Map<CompiledArg, number>();
  for (const occurrence of occurrences) {
    const { arg, index } = occurrence;
    if (index < 0 || !(arg.extras.once || (refusesAll && !arg.accumulates && !arg.extras.composing)))
      continue;
    const count = (counts.get(arg) ?? 0) + 1;
    counts.set(arg, count);
    if (count === 2) faults.push(faultAt(occurrence, 'repeated-option', 'repeated-option'));
  }
}

/** The fault of a broken rule, with the arguments that it names. */
function faultOf(
  model: Model,
  { kind, members }: Rule,
  given: ReadonlyMap<Member, Occurrence>,
  mayBeGiven: (arg: CompiledArg) => boolean,
): { fault: Fault; args: readonly CompiledArg[] } | undefined {
  const args = members.map((member) => argOfMember(model, member));
  const present = [...new Set(members.flatMap((member) => given.get(member) ?? []))];
  if (kind === 'requires') {
    const subject = given.get(members[0]!);
    if (!subject || given.has(members[1]!) || mayBeGiven(args[1]!)) return undefined;
    const blanks = { name: nameBlank(args[0]!), other: nameBlank(args[1]!) };
    return { fault: faultAt(subject, 'missing-dependency', 'missing-dependency', blanks), args };
  }
  const [first, second] = present.sort((a, b) => a.index - b.index || a.arg.slot - b.arg.slot);
  if (first && second && kind !== 'atLeastOne') {
    const fault = faultAt(second, 'conflict', 'conflict', { other: nameBlank(first.arg) });
    return { fault, args: [second.arg, first.arg] };
  }
  if (first || kind === 'conflicts' || kind === 'atMostOne' || args.some(mayBeGiven)) return undefined;
  const blanks = { names: { kind: 'any', items: args.map(nameBlank) } } as const;
  return { fault: { code: 'missing-argument', id: 'missing-any', blanks }, args };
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
      faults.push(missingArgument(arg));
  }
}

function runChecks(model: Model, values: Values, faults: Fault[]): void {
  for (const check of levelsOf(model).flatMap((level) => level.definition.checks)) {
    const verdict = check(values);
    if (verdict === true) continue;
    if (verdict instanceof Promise)
      throw new DefinitionError('check() cannot wait: do an async check in the handler');
    faults.push({
      code: 'failed-check',
      id: 'failed-check',
      reason: { own: typeof verdict === 'string' ? verdict : '' },
    });
  }
}
