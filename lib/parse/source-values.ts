// What a variable or a config entry holds for an argument, as occurrences. From there on it is
// converted and checked exactly as a word from the command line is.
import { constantValue, givesList, isBoolean } from '../model/arguments.js';
import { NONE } from '../model/definition.js';
import type { Fault, SentenceId } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { type Occurrence, type SourceValue, type Text, wordsOccurrence } from '../model/occurrence.js';
import { readBoolean } from '../model/words.js';
import { faultAt, invalidChoice, invalidValue, wrongCount } from './faults.js';

/** A value of the wrong shape gives a failed occurrence, which carries its fault. */
export function occurrencesOf(model: Model, given: SourceValue): Occurrence[] {
  const { arg, text, taken } = given;
  if (taken !== undefined) return [made(given, 'taken', taken)];
  if (arg.max > 0 && arg.extras.negation && (text === false || given.names === 'negation'))
    return negation(given);
  const items = isList(text) ? text : [text];
  if (items.length === 0 && givesList(arg)) return [made(given, 'cleared', undefined)];
  if (arg.max === 0) {
    if (isList(text) && !arg.accumulates) return [notOneValue(given)];
    return items.flatMap((item) => (isList(item) ? notOneValue(given) : ofFlag(model, given, String(item))));
  }
  return lotsOf(arg, text).map((lot) => ofLot(given, lot));
}

/** `open: false` and `no-open: true` both stand for `--no-open`, and `no-open: false` for nothing. */
function negation(given: SourceValue): Occurrence[] {
  const text = String(given.text);
  const isNegated = given.names !== 'negation' || readBoolean(text);
  if (isNegated !== undefined) return isNegated ? [made(given, 'taken', false)] : [];
  return [
    failed(given, (occurrence) =>
      invalidValue({ occurrence, text, word: 0, after: 0 }, { id: 'not-boolean' }),
    ),
  ];
}

function isList(text: Text): text is readonly Text[] {
  return typeof text === 'object';
}

function made({ arg, origin }: SourceValue, state: Occurrence['state'], value: unknown): Occurrence {
  return { ...wordsOccurrence(arg, origin, NONE), state, value };
}

function failed(given: SourceValue, blame: (occurrence: Occurrence) => Fault): Occurrence {
  const occurrence = made(given, 'failed', undefined);
  return { ...occurrence, fault: blame(occurrence) };
}

function notOneValue(given: SourceValue): Occurrence {
  return failed(given, (occurrence) => faultAt(occurrence, 'invalid-value', 'one-value'));
}

/** Cuts a value into what each use of the option would have been given on the command line. */
function lotsOf(arg: CompiledArg, text: Text): readonly Text[] {
  if (!isList(text) || !arg.accumulates || text.length === 0) return [text];
  if (text.some(isList)) return text;
  if (arg.extras.split) return arg.action === 'append' ? text : [text];
  if (arg.max === 1) return text;
  if (arg.min !== arg.max) return [text];
  return Array.from({ length: Math.ceil(text.length / arg.max) }, (_, lot) =>
    text.slice(lot * arg.max, (lot + 1) * arg.max),
  );
}

function ofLot(given: SourceValue, lot: Text): Occurrence {
  const { arg, origin } = given;
  const isBare =
    lot === true &&
    arg.declared.nargs === '?' &&
    arg.declared.isOption &&
    arg.declared.type?.primitive !== 'boolean';
  if (isBare) return made(given, 'converted', constantValue(arg));
  const items = isList(lot) ? lot : [lot];
  if (items.some(isList) || (isList(lot) && arg.shape === 'scalar')) return notOneValue(given);

  const occurrence = wordsOccurrence(arg, origin, items.map(String));
  if (arg.extras.split) return isList(lot) ? { ...occurrence, isCut: true } : occurrence;
  const fits = items.length >= arg.min && (items.length <= arg.max || arg.action === 'extend');
  return fits ? occurrence : failed(given, () => wrongCount(occurrence));
}

function ofFlag(model: Model, given: SourceValue, text: string): Occurrence[] {
  const { arg, names } = given;
  const isSet = readBoolean(text);
  const refuse = (id: SentenceId): Occurrence[] => [
    failed(given, (occurrence) => invalidValue({ occurrence, text, word: 0, after: 0 }, { id })),
  ];

  if (arg.action === 'count') {
    const count = /^\d{1,15}$/.test(text) ? Number(text) : isSet;
    return count === undefined ? refuse('not-count') : [made(given, 'converted', Number(count))];
  }
  if (isBoolean(arg)) {
    const isInverse = names === 'negation' || (names === 'flag' && arg.action === 'storeFalse');
    return isSet === undefined ? refuse('not-boolean') : [made(given, 'converted', isSet !== isInverse)];
  }

  // A key that options share through `dest` holds one of their constants.
  const sharers =
    names === 'key' ? model.active.filter((each) => each.slot === arg.slot && !each.informs) : [arg];
  const constants = new Map(
    sharers.flatMap((each) => (each.extras.constant ? [[String(constantValue(each)), each]] : [])),
  );
  const owner = names === 'key' ? constants.get(text) : undefined;
  if (owner) return [made({ ...given, arg: owner }, 'converted', constantValue(owner))];
  const taker = sharers.find((each) => each.max > 0);
  if (taker) return occurrencesOf(model, { ...given, arg: taker, text });
  if (sharers.length > 1) {
    return [failed(given, (occurrence) => invalidChoice({ occurrence, text, word: 0, after: 0 }, constants))];
  }
  if (isSet === undefined) return refuse('not-boolean');
  return [isSet ? made(given, 'converted', constantValue(arg)) : made(given, 'cleared', undefined)];
}
