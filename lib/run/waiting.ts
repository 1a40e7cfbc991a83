// The stages for a verb that can wait: the same ones, with loading before them and asking and `resolve` after.
import { withLoading } from '../compile/commands.js';
import { DefinitionError, ExitError, HelpError } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import { groupBy } from '../model/group-by.js';
import { argByKey } from '../model/lookup.js';
import { type Occurrence, type Origin, Rank } from '../model/occurrence.js';
import { refuseNonValue } from '../model/words.js';
import { faultIn, mayHoldPromise, promisesIn } from '../parse/convert.js';
import { invalidValue, refusedValue } from '../parse/faults.js';
import { withoutPatterns } from '../parse/patterns.js';
import { standing } from '../parse/precedence.js';
import { distinct } from '../parse/rules.js';
import { occurrencesOf } from '../parse/source-values.js';
import { parseError, problemText } from '../report/issues.js';
import { type Inputs, deliver, judge, prepare, read } from './pipeline.js';

/** A scripted `ask` that keeps giving a refused answer must not go on for ever. */
const MOST_ATTEMPTS = 10;

const ANSWER: Origin = { rank: Rank.argv, source: { kind: 'argv' } };

/** Every stage, the last included. Rejects with `InfoError` or `ParseError`. */
export async function parseWaiting(request: Request): Promise<Outcome> {
  const answer = request.root.extensions.length > 0 ? await withLoading(() => prepare(request)) : undefined;
  if (answer !== undefined) throw new HelpError(answer);

  let given = await withLoading(() => read(request));
  const { model, faults } = given;
  const resolved = new Map<string, unknown>();
  const attempts = new Map<string, number>();
  if (given.occurrences.some(mayHoldPromise)) await awaitTypes(given.occurrences, faults);
  for (;;) {
    const outcome = judge(request, given);
    if (outcome && model.hasExtras) await resolveValues(outcome, resolved, faults);
    if (faults.length === 0) return deliver(request, outcome!);

    const answered = model.extensions.length > 0 ? await withAnswer(request, given, attempts) : undefined;
    if (!answered) throw parseError(request, given, distinct(faults));
    faults.length = 0;
    const occurrences = withoutPatterns(answered, faults);
    given = { ...given, occurrences };
    const answers = occurrences.filter(({ origin, state }) => origin === ANSWER && state !== 'converted');
    const fault = faultIn(model, answers);
    if (fault) faults.push(fault);
    await awaitTypes(answers, faults);
  }
}

/** A type function may return a promise, which stays the value. That it rejects is a fault. */
async function awaitTypes(occurrences: readonly Occurrence[], faults: Fault[]): Promise<void> {
  const waits = occurrences.flatMap(promisesIn).map(({ promise, piece }) =>
    promise.then(refuseNonValue).then(
      () => undefined,
      (thrown: unknown) => invalidValue(piece, { own: thrown }),
    ),
  );
  if (waits.length > 0) for (const fault of await Promise.all(waits)) if (fault) faults.push(fault);
}

/** Runs each argument's `resolve` steps, in the order declared. `resolved` keeps them from running twice. */
async function resolveValues(
  outcome: Outcome,
  resolved: Map<string, unknown>,
  faults: Fault[],
): Promise<void> {
  const { model, values } = outcome;
  const sharers = groupBy(
    model.active.filter(({ extras, stored }) => extras.resolvers && stored),
    ({ key }) => key,
  );
  for (const [key, args] of sharers) {
    try {
      if (!resolved.has(key) && values[key] !== undefined) {
        let value: unknown = values[key];
        for (const resolve of args.flatMap(({ extras }) => extras.resolvers!)) value = await resolve(value);
        resolved.set(key, value);
      }
      values[key] = resolved.get(key);
    } catch (thrown) {
      if (thrown instanceof DefinitionError || thrown instanceof ExitError) throw thrown;
      faults.push(refusedValue(args[0]!, outcome.occurrences, thrown));
    }
  }
}

/**
 * The occurrences with one more answer, if all that is wrong is missing values and refused answers, and the user
 * gives one.
 */
async function withAnswer(
  request: Request,
  { model, occurrences, faults }: Inputs,
  attempts: Map<string, number>,
): Promise<Occurrence[] | undefined> {
  const isRefused = ({ origin, code }: Fault): boolean =>
    origin === ANSWER && !['conflict', 'missing-dependency'].includes(code);
  if (!faults.every((fault) => fault.id === 'missing-argument' || isRefused(fault))) return undefined;
  const ask = model.extensions.flatMap((each) => each.asker?.(request, model, occurrences) ?? []).at(-1);
  const fault = faults.find(isRefused) ?? faults[0]!;
  const count = attempts.get(fault.key!) ?? 0;
  const arg = argByKey(model, fault.key!);
  if (!ask || !arg || count === MOST_ATTEMPTS) return undefined;

  attempts.set(arg.key, count + 1);
  const text = await ask(arg, isRefused(fault) ? problemText(model, fault) : undefined);
  if (text === undefined) return undefined;
  const others = occurrences.filter((each) => each.arg.slot !== arg.slot);
  return standing(model, [...others, ...occurrencesOf(model, { arg, text, origin: ANSWER, names: 'key' })]);
}
