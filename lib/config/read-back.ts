// What a value that is about to be saved would load as, by the stages of a real parse.
import { isSameFor } from '../argv/to-argv/words.js';
import type { Arg, Model } from '../define/model.js';
import { apply } from '../parse/apply.js';
import { convert } from '../parse/convert.js';
import { ARGV, type Fault } from '../parse/occurrence.js';
import { occurrencesOf } from '../parse/offers.js';
import type { Spelling } from './keys.js';
import { type Literal, isList } from './literal.js';
import { type Node, isFlaw, scalar } from './tree.js';
import { textOf } from './values.js';

/** The value, or why a parse would refuse it. */
export type Loaded = { readonly value: unknown } | { readonly problem: string };

export function readBack(level: Model, spelling: Spelling, literal: Literal): Loaded {
  const { arg, names } = spelling;
  const faults: Fault[] = [];
  try {
    const text = textOf({ spelling, value: nodeOf(literal), name: arg.key, offset: -1, level });
    const occurrences = occurrencesOf(level, { arg, text, origin: ARGV, names });
    for (const occurrence of occurrences) {
      if (occurrence.state === 'failed') faults.push(occurrence.value as Fault);
      else convert(level, occurrence, faults);
    }
    if (faults[0]) return { problem: faults[0].message };
    // Without the other keys, so that the cost does not grow with their number.
    return { value: apply({ ...level, template: {}, fresh: [] }, occurrences, [])[arg.key] };
  } catch (thrown) {
    if (!isFlaw(thrown)) throw thrown;
    return { problem: thrown.message };
  }
}

function nodeOf(literal: Literal): Node {
  if (isList(literal)) return { kind: 'list', items: literal.map(nodeOf), start: -1, end: -1 };
  const { word, isQuoted } = literal;
  return scalar(
    isQuoted ? 'string' : word === 'true' || word === 'false' ? 'boolean' : 'number',
    word,
    -1,
    -1,
  );
}

/** Whether a value was given in another form than it loads in: as a word, as `90s` is, or as a list's one item. */
export function standsFor(arg: Arg, given: unknown, loaded: unknown): boolean {
  if (isSameFor(arg, given, loaded)) return true;
  if (Array.isArray(given)) {
    const isAsLong = Array.isArray(loaded) && loaded.length === given.length;
    return isAsLong && given.every((item, place) => standsFor(arg, item, loaded[place]));
  }
  if (typeof given === 'string') return typeof loaded !== 'string';
  if (Array.isArray(loaded)) return loaded.length === 1 && standsFor(arg, given, loaded[0]);
  return loaded === (given instanceof Date ? given.toJSON() : String(given));
}
