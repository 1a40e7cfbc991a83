// words --> typed values, each converted and checked.
import { constantValue, isBoolean } from '../define/arg.js';
import { builtinTypes, isNumber, readBoolean } from '../define/builtin-types.js';
import { choiceWord } from '../define/choices.js';
import type { Check } from '../define/definition.js';
import { isOutside } from '../define/ranges.js';
import type { Arg, Model } from '../define/model.js';
import type { ValueType } from '../define/value-type.js';
import { DefinitionError } from '../report/errors.js';
import { type Piece, faultAt, invalidChoice, invalidValue, wrongCount } from '../report/faults.js';
import { rangeText } from '../report/labels.js';
import { say } from '../report/messages/index.js';
import { isRefusal, reasonOf } from '../report/phrase.js';
import { echo } from '../report/text.js';
import type { Fault, Occurrence } from './occurrence.js';

/** Sets an occurrence's `value`, or adds to `faults`. */
export function convert(model: Model, occurrence: Occurrence, faults: Fault[]): void {
  const { arg, words, state } = occurrence;
  if (state !== 'words' && state !== 'pieces') return;
  if (arg.max === 0) occurrence.value = flagValue(model, occurrence, faults);
  else if (words.length === 0 && arg.spec.nargs === '?') occurrence.value = constantValue(arg);
  else if (arg.isText) occurrence.value = arg.shape === 'scalar' ? words[0] : words.length > 0 ? words : [];
  else if (arg.shape !== 'scalar') occurrence.value = listValue(model, occurrence, faults);
  else occurrence.value = wordValue(model, occurrence, faults, arg.spec.type, words[0]!, 0, 0);
  occurrence.state = 'converted';
}

function flagValue(model: Model, occurrence: Occurrence, faults: Fault[]): unknown {
  const { arg, flag, attached } = occurrence;
  const isGiven = attached ? attachedBoolean(model, occurrence, faults) : true;
  if (isBoolean(arg)) return (isGiven !== flag!.negated) === (arg.action === 'storeTrue');
  return arg.action === 'count' ? 1 : constantValue(arg);
}

/** Reads the `false` of `--color=false`. Only a boolean flag takes such a word. */
function attachedBoolean(model: Model, occurrence: Occurrence, faults: Fault[]): boolean | undefined {
  const text = occurrence.words[0]!;
  const value = readBoolean(text);
  if (!isBoolean(occurrence.arg)) {
    faults.push(
      faultAt(
        occurrence,
        'unexpected-value',
        say(model, 'unexpected-value', { name: echo(occurrence.flag!.name) }),
      ),
    );
  } else if (value === undefined) {
    faults.push(invalidValue(model, { occurrence, text, word: 0, after: 0 }, say(model, 'not-boolean')));
  }
  return value;
}

function listValue(model: Model, occurrence: Occurrence, faults: Fault[]): unknown[] {
  const { arg, words, state } = occurrence;
  const { type } = arg.spec;
  const { tuple, split } = arg.extras;
  const cut = (word: string): string[] =>
    split && state === 'words' ? (word === '' ? [] : word.split(split)) : [word];
  const pieces = words.map(cut);
  const count = pieces.reduce((sum, each) => sum + each.length, 0);
  if (tuple && count !== tuple.length) {
    faults.push(wrongCount(model, occurrence, count, { min: tuple.length, max: tuple.length }));
    return [];
  }
  const values: unknown[] = [];
  pieces.forEach((texts, word) => {
    let after = words[word]!.length;
    for (const text of texts) {
      after -= text.length;
      values.push(wordValue(model, occurrence, faults, tuple?.[values.length] ?? type, text, word, after));
      after -= split?.length ?? 0;
    }
  });
  return values;
}

/** Converts and checks one word or piece. `word` and `after` say where it stands, for the caret. */
function wordValue(
  model: Model,
  occurrence: Occurrence,
  faults: Fault[],
  type: ValueType<unknown> | undefined,
  text: string,
  word: number,
  after: number,
): unknown {
  const { spec, extras } = occurrence.arg;
  let value: unknown = text;
  try {
    if (spec.choices) value = choose(model, spec.choices, type, text);
    else if (type) value = type.parse(text);
  } catch (thrown) {
    return void faults.push(refused(model, { occurrence, text, word, after }, type!, thrown));
  }
  if (spec.choices && value === undefined)
    faults.push(invalidChoice(model, { occurrence, text, word, after }, spec.choices));
  else if (extras.checks) validate(model, { occurrence, text, word, after }, value, faults);
  return value;
}

/** The choice that a word stands for, if any. */
function choose(
  model: Model,
  choices: ReadonlyMap<string, unknown>,
  type: ValueType<unknown> | undefined,
  text: string,
): unknown {
  const choice = choices.get(text) ?? respelled(model, choices, text, !type);
  // A choice that is no string, such as an enum's member, is its value already.
  if (!type || (choice !== undefined && typeof choice !== 'string')) return choice;
  const value = type.parse(choice ?? text);
  return choiceWord(choices, value) === undefined ? undefined : value;
}

function validate(model: Model, piece: Piece, value: unknown, faults: Fault[]): void {
  const { arg } = piece.occurrence;
  for (const check of arg.extras.checks!) {
    const reason = objection(model, arg, check, value);
    if (reason !== undefined) return void faults.push(invalidValue(model, piece, reason));
  }
}

function refused(model: Model, piece: Piece, type: ValueType<unknown>, thrown: unknown): Fault {
  if (thrown instanceof DefinitionError) throw thrown;
  // A reason from anywhere but the built-in types may quote the word.
  if (piece.occurrence.arg.extras.secret && !Object.values<unknown>(builtinTypes).includes(type)) {
    return invalidValue(model, piece, undefined);
  }
  const fault = invalidValue(model, piece, reasonOf(thrown, model.settings.messages));
  return isRefusal(thrown) ? { ...fault, suggest: () => thrown.suggestions ?? [] } : fault;
}

/** The choice that was typed in another case, or the number that was written in another way. */
function respelled(
  model: Model,
  choices: ReadonlyMap<string, unknown>,
  text: string,
  isUntyped: boolean,
): unknown {
  if (isUntyped && isNumber(text)) {
    const size = Number(text.replace(/^[+-]/, ''));
    const value = text[0] === '-' ? 0 - size : size;
    return size <= Number.MAX_SAFE_INTEGER && choiceWord(choices, value) !== undefined ? value : undefined;
  }
  if (!model.settings.syntax?.ignoreCase) return undefined;
  const lower = text.toLowerCase();
  const found = [...choices].filter(([name]) => name.toLowerCase() === lower);
  return found.length === 1 ? found[0]![1] : undefined;
}

/** What a check has against a value, which may be the empty text, or `undefined` if it passes. */
function objection(model: Model, arg: Arg, check: Check, value: unknown): string | undefined {
  if (typeof check === 'function') {
    const verdict = check(value);
    if (verdict instanceof Promise)
      throw new DefinitionError('validate() cannot wait: do an async check in the handler');
    return verdict === true ? undefined : typeof verdict === 'string' && !arg.extras.secret ? verdict : '';
  }
  if (check instanceof RegExp) {
    // Unlike `test`, `search` ignores the place that a global pattern remembers.
    return String(value).search(check) < 0 ? say(model, 'no-match', { pattern: String(check) }) : undefined;
  }
  return isOutside(value, check)
    ? say(model, 'out-of-range', { range: rangeText(model, arg, check) })
    : undefined;
}
