// What a variable or a config entry offers for an argument, as occurrences. From there on it is
// converted and checked exactly as a word from the command line is.
import { constantValue, givesList, isBoolean } from '../define/arg.js';
import { readBoolean } from '../define/builtin-types.js';
import { NONE } from '../define/definition.js';
import type { Arg, Model } from '../define/model.js';
import { faultAt, invalidChoice, invalidValue, nameOf, wrongCount } from '../report/faults.js';
import { type CoreId, say } from '../report/messages/index.js';
import { type Fault, type Occurrence, type Origin, wordsOccurrence } from './occurrence.js';

/** A scalar is its text as written. `true` is also a key without a value. */
export type Text = string | boolean | readonly Text[];

export interface Offer {
  readonly arg: Arg;
  readonly text: Text;
  readonly origin: Origin;
  /**
   * What the name stands for. A `key` holds the value itself; a `flag` says whether that flag is given,
   * and a `negation` whether its `--no-` form is. It matters only for options that take no value.
   */
  readonly names: 'key' | 'flag' | 'negation';
}

/**
 * An offer of the wrong shape gives a failed occurrence whose `value` is the fault. It is reported
 * only if no stronger source replaces it.
 */
export function occurrencesOf(model: Model, offer: Offer): Occurrence[] {
  const { arg, text } = offer;
  const items = isList(text) ? text : [text];
  if (items.length === 0 && givesList(arg)) return [made(offer, 'cleared', undefined)];
  if (arg.max === 0) {
    if (isList(text) && !arg.accumulates) return [notOneValue(model, offer)];
    return items.flatMap((item) =>
      isList(item) ? notOneValue(model, offer) : ofFlag(model, offer, String(item)),
    );
  }
  return lotsOf(arg, text).map((lot) => ofLot(model, offer, lot));
}

function isList(text: Text): text is readonly Text[] {
  return typeof text === 'object';
}

function made({ arg, origin }: Offer, state: Occurrence['state'], value: unknown): Occurrence {
  return { ...wordsOccurrence(arg, origin, NONE), state, value };
}

function failed(offer: Offer, blame: (occurrence: Occurrence) => Fault): Occurrence {
  const occurrence = made(offer, 'failed', undefined);
  occurrence.value = blame(occurrence);
  return occurrence;
}

function notOneValue(model: Model, offer: Offer): Occurrence {
  return failed(offer, (occurrence) =>
    faultAt(occurrence, 'invalid-value', say(model, 'one-value', { name: nameOf(offer.arg) })),
  );
}

/** Cuts an offer into what each use of the option would have been given on the command line. */
function lotsOf(arg: Arg, text: Text): readonly Text[] {
  if (!isList(text) || !arg.accumulates || text.length === 0) return [text];
  if (text.some(isList)) return text;
  if (arg.extras.split) return arg.action === 'append' ? text : [text];
  if (arg.max === 1) return text;
  if (arg.min !== arg.max) return [text];
  return Array.from({ length: Math.ceil(text.length / arg.max) }, (_, lot) =>
    text.slice(lot * arg.max, (lot + 1) * arg.max),
  );
}

function ofLot(model: Model, offer: Offer, lot: Text): Occurrence {
  const { arg, origin } = offer;
  const isBare =
    lot === true && arg.spec.nargs === '?' && arg.spec.isOption && arg.spec.type?.name !== 'boolean';
  if (isBare) return made(offer, 'converted', constantValue(arg));
  const items = isList(lot) ? lot : [lot];
  if (items.some(isList) || (isList(lot) && arg.shape === 'scalar')) return notOneValue(model, offer);

  const occurrence = wordsOccurrence(arg, origin, items.map(String));
  if (arg.extras.split) return isList(lot) ? { ...occurrence, state: 'pieces' } : occurrence;
  const fits = items.length >= arg.min && (items.length <= arg.max || arg.action === 'extend');
  return fits ? occurrence : failed(offer, () => wrongCount(model, occurrence));
}

function ofFlag(model: Model, offer: Offer, text: string): Occurrence[] {
  const { arg, names } = offer;
  const isSet = readBoolean(text);
  const refuse = (reason: CoreId): Occurrence[] => [
    failed(offer, (occurrence) =>
      invalidValue(model, { occurrence, text, word: 0, after: 0 }, say(model, reason)),
    ),
  ];

  if (arg.action === 'count') {
    const count = /^\d{1,15}$/.test(text) ? Number(text) : isSet;
    return count === undefined ? refuse('not-count') : [made(offer, 'converted', Number(count))];
  }
  if (isBoolean(arg)) {
    const isInverse = names === 'negation' || (names === 'flag' && arg.action === 'storeFalse');
    return isSet === undefined ? refuse('not-boolean') : [made(offer, 'converted', isSet !== isInverse)];
  }

  // A key that options share through `dest` holds one of their constants.
  const sharers =
    names === 'key' ? model.active.filter((each) => each.slot === arg.slot && !each.informs) : [arg];
  const constants = new Map(
    sharers.flatMap((each) => (each.extras.constant ? [[String(constantValue(each)), each]] : [])),
  );
  const owner = names === 'key' ? constants.get(text) : undefined;
  if (owner) return [made({ ...offer, arg: owner }, 'converted', constantValue(owner))];
  const taker = sharers.find((each) => each.max > 0);
  if (taker) return occurrencesOf(model, { ...offer, arg: taker, text });
  if (sharers.length > 1) {
    return [
      failed(offer, (occurrence) => invalidChoice(model, { occurrence, text, word: 0, after: 0 }, constants)),
    ];
  }
  if (isSet === undefined) return refuse('not-boolean');
  return [isSet ? made(offer, 'converted', constantValue(arg)) : made(offer, 'cleared', undefined)];
}
