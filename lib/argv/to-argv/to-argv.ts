// values --> words. Each key gets a plan, the plans are laid out as a line, and the line is read back.
import {
  type AnyParser,
  type CompiledArg,
  DefinitionError,
  type Infer,
  type Model,
  type Occurrence,
  type Values,
  argByKey,
  brokenRule,
  childOf,
  defaultAmong,
  defaultValue,
  definitionOf,
  echo,
  fillDerived,
  findCommand,
  groupBy,
  hasResponseFiles,
  homesOf,
  isSameFor,
  levelsOf,
  listOf,
  loadLine,
  modelOf,
  startOfPassing,
} from '../../plugin.js';
import type { Goal } from './actions.js';
import { type Choice, closingDemand, meeting, positionalDemand, ruleDemand } from './demands.js';
import { linesOf } from './layout.js';
import { type Omission, Plans, reaches } from './plans.js';
import { Writer } from './uses.js';

/** How many choices of plans are laid out before it is said that no words exist. Nearly always, one is enough. */
const MOST_CHOICES = 24;

/** What `toArgv` takes after the values. */
export interface ToArgvOptions {
  /** Writes out the defaults too, where words can, so that no variable or config file replaces them. */
  readonly keepDefaults?: boolean;
}

/** The words that parse back to these values, less the defaults. Throws `DefinitionError` where none exist. */
export function toArgv<P extends AnyParser>(
  parser: P,
  values: Partial<Infer<P>>,
  options: ToArgvOptions = {},
): string[] {
  const root = modelOf(definitionOf(parser));
  const model = selected(root, values);
  const levels = levelsOf(model);
  const { all, absent } = resultOf(model, values);
  const goals = goalsOf(levels, all, absent);

  // What an option implies must be written out where it is to keep its default.
  const implied = new Set(goals.flatMap((goal) => impliedBy(model, goal)));
  const plans = goals.map(
    (goal) =>
      new Plans(
        model,
        goal,
        goal.depth,
        omissionOf(goal, all, { keepDefaults: options.keepDefaults || implied.has(goal.args[0]!.key) }),
      ),
  );
  const first = plans.map(([plan]) => plan).map((plan, slot) => plan ?? refuseValue(goals[slot]!));
  let count = 0;
  for (const choice of choicesOf(levels, plans, first)) {
    for (const words of linesOf(levels, choice)) {
      if (!readsBack(model, words, plans, choice)) continue;
      checkResult(model, all, choice);
      return escapeReferences(root, words);
    }
    if (++count === MOST_CHOICES) break;
  }
  return refuseLine(model, first, options);
}

/** The level that the key `command` names. */
function selected(root: Model, values: Values): Model {
  if (typeof values !== 'object' || values === null) throw cannotWrite('pass the values as an object');
  const path = root.definition.commands ? values.command : undefined;
  let model = root;
  for (const word of path === undefined || path === '' ? [] : `${path as string}`.split(' ')) {
    const command = findCommand(model, word);
    if (command?.name !== word) throw cannotWrite(`there is no command '${echo(`${path as string}`)}'`);
    model = childOf(model, command);
  }
  const nameless = model.definition.commands?.get('');
  if (nameless) model = childOf(model, nameless);
  if (model.definition.defaultCommand) throw cannotWrite("set 'command' to the whole path of a command");
  const unknown = Object.keys(values).find(
    (key) => !Object.hasOwn(model.template, key) && values[key] !== undefined,
  );
  if (unknown !== undefined) throw cannotWrite(`no argument has the key '${echo(unknown)}': leave it out`);
  return model;
}

/** The whole result. A key that is left out of the values keeps its default, which `absent` holds by slot. */
function resultOf(model: Model, values: Values): { all: Values; absent: unknown[] } {
  const all: Values = { ...model.template };
  const absent = model.slots.map((arg) => defaultValue(arg));
  for (const { slot, stored, key } of model.slots)
    if (stored) all[key] = Object.hasOwn(values, key) ? values[key] : absent[slot];
  // `defaultsFrom` counts on the required values, and without them there are no words anyway.
  if (model.required.some(({ key, stored }) => stored && all[key] === undefined)) return { all, absent };
  const derived = model.fresh.filter(({ extras }) => extras.derive);
  fillDerived(
    derived.filter(({ key }) => !Object.hasOwn(values, key)),
    all,
  );
  for (const arg of derived)
    absent[arg.slot] = Object.hasOwn(values, arg.key) ? defaultAmong(arg, all) : all[arg.key];
  return { all, absent };
}

/** What each slot is to hold, and the depth at which it is written. */
function goalsOf(levels: readonly Model[], all: Values, absent: unknown[]): (Goal & { depth: number })[] {
  const writers = levels.map((level) => new Writer(level));
  return homesOf(levels.at(-1)!).map(({ level, args }, slot) => {
    const { stored, key, extras } = args[0]!;
    const depth = levels.indexOf(level);
    return {
      args,
      value: stored ? all[key] : absent[slot],
      absent: absent[slot],
      writer: writers[depth]!,
      // Words that are handed on come last, whichever level declares their list.
      depth: extras.forwards ? levels.length - 1 : depth,
    };
  });
}

function impliedBy(model: Model, { args, value, absent }: Goal): string[] {
  const keys = new Set(
    isSameFor(args[0]!, value, absent) ? [] : args.flatMap(({ extras }) => Object.keys(extras.implies ?? {})),
  );
  for (const key of keys)
    for (const next of Object.keys(argByKey(model, key)!.extras.implies ?? {})) keys.add(next);
  return [...keys];
}

function omissionOf(
  { args, value, absent }: Goal,
  values: Values,
  { keepDefaults }: ToArgvOptions,
): Omission {
  const isNeeded = ({ required, extras }: CompiledArg): boolean =>
    required || (extras.requiredIf?.some((holds) => holds(values)) ?? false);
  if (!isSameFor(args[0]!, value, absent) || args.some(isNeeded)) return 'never';
  const isKept =
    keepDefaults &&
    args.some(({ stored, extras }) => stored && !extras.secret && extras.deprecated === undefined);
  return isKept ? 'last' : 'first';
}

/** The choices of plans that are worth laying out, the likeliest first. */
function* choicesOf(levels: readonly Model[], plans: readonly Plans[], first: Choice): Generator<Choice> {
  const model = levels.at(-1)!;
  const demands = [
    ...model.rules.map((rule) => ruleDemand(model, rule)),
    // The positionals before a command word are all required and of a fixed size.
    positionalDemand(model),
  ];
  yield* meeting(demands, plans, [...first], new Set());
  if (model.parent) {
    const closing = levels.slice(0, -1).map(closingDemand);
    yield* meeting([...demands, ...closing], plans, [...first], new Set());
  }
  for (const [slot, kept] of first.entries()) {
    if (kept.uses.length === 0) continue;
    for (const plan of plans[slot]!)
      if (plan !== kept) yield* meeting(demands, plans, first.with(slot, plan), new Set([slot]));
  }
}

/** Runs the program's `check` rules, which no choice of words can sway. */
function checkResult(model: Model, values: Values, choice: Choice): void {
  const problem = brokenRule(model, occurrencesIn(choice), values);
  if (problem) throw cannotWrite(`a parse would refuse these values: ${problem}`);
}

function occurrencesIn(choice: Choice): Occurrence[] {
  return choice.flatMap(({ uses }) => uses.map((use) => use.occurrence));
}

/** Whether the words select the command, and give each key what its plan does. */
function readsBack(model: Model, words: readonly string[], plans: readonly Plans[], choice: Choice): boolean {
  const occurrences = loadLine(model, words);
  if (!occurrences) return false;
  const bySlot = groupBy(occurrences, ({ arg }) => arg.slot);
  return plans.every(({ goal }, slot) => {
    const given = bySlot.get(slot);
    return given ? reaches(model, given, goal) : choice[slot]!.uses.length === 0;
  });
}

function cannotWrite(text: string): DefinitionError {
  return new DefinitionError(`toArgv(): ${text}`);
}

function refuseValue({ args, value, writer }: Goal): never {
  const problem = `no words give this value of '${args[0]!.key}'`;
  if (value === undefined) throw cannotWrite(`${problem}: it cannot be undefined`);
  const refused = args.flatMap((arg) => writer.problems.get(arg) ?? [])[0];
  if (refused && !args.some(({ extras }) => extras.secret)) throw cannotWrite(`${problem}: ${refused}`);
  if (args.some(({ action }) => typeof action === 'function'))
    throw cannotWrite(`${problem}: a custom action cannot be run backwards`);
  const lacksFormat = args.some(({ declared: { type } }) => type && !type.format && !type.name);
  throw cannotWrite(lacksFormat ? `${problem}: give its type a format()` : problem);
}

/** The faults of a line that was misread may quote a secret as a stray word, so only the rules are asked. */
function refuseLine(model: Model, choice: Choice, { keepDefaults }: ToArgvOptions): never {
  if (keepDefaults)
    throw cannotWrite('no words give these values with their defaults: try without keepDefaults');
  const occurrences = occurrencesIn(choice);
  const problem = brokenRule(model, occurrences);
  if (problem) throw cannotWrite(`a parse would refuse these values: ${problem}`);
  const keys = listOf(new Set(occurrences.map(({ arg }) => `'${arg.key}'`)));
  throw cannotWrite(
    `no order of words gives these values of ${keys || "'command'"}: one would be read as another's`,
  );
}

/** The words as they must be typed to reach the scanner unchanged. */
function escapeReferences(root: Model, words: string[]): string[] {
  if (!hasResponseFiles(root)) return words;
  const end = Math.min(
    words.includes('--') ? words.indexOf('--') : Infinity,
    startOfPassing(root, words) ?? Infinity,
  );
  return words.map((word, at) => (word[0] === '@' && word.length > 1 && at <= end ? `@${word}` : word));
}
