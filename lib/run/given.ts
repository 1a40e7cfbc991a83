// What a source may ask about the sources that are stronger than it.
import { argByKey } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { type Occurrence, adopt } from '../model/occurrence.js';
import { promisesIn } from '../parse/convert.js';
import { withoutPatterns } from '../parse/patterns.js';
import { standing } from '../parse/precedence.js';
import { faultIn } from '../parse/convert.js';
import { valueOf } from './trials.js';

/** The value that these occurrences, weakest first, give a key, unless a parse would refuse it. They are left unchanged. */
export function givenValue(model: Model, occurrences: readonly Occurrence[], key: string): unknown {
  const slot = argByKey(model, key)?.slot;
  const copies = occurrences.map((each) => ({ ...each }));
  adopt(model, copies);
  const own = standing(model, copies).filter(({ arg }) => arg.slot === slot);
  const uses = withoutPatterns(own, []);
  const isRefused = uses.some(({ state }) => state === 'failed') || faultIn(model, uses) !== undefined;
  // The parse makes these promises again, and reports one that rejects.
  for (const { promise } of uses.flatMap(promisesIn)) promise.catch(() => undefined);
  return isRefused || uses.length === 0 ? undefined : valueOf(model, uses, key);
}
