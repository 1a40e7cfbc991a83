import {
  DefinitionError,
  TIME_UNITS,
  durationText,
  faultError,
  lazyPattern,
  typeMessages,
} from '../plugin.js';
import { AMOUNT, timesUnit } from './amount.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

/** What `duration()` takes. */
export interface DurationOptions {
  /** The unit of a bare number. Without it, only `0` may stand alone. The result is always in milliseconds. */
  readonly defaultUnit?: keyof typeof TIME_UNITS;
}

const BARE = lazyPattern(`^(?:${AMOUNT})$`, '');
const PART = lazyPattern(`(${AMOUNT})(ms|[wdhms])`, 'gy');

/** A length of time such as `250ms`, `1.5s` or `1h30m`, in milliseconds. `m` is minutes. */
export function duration(options: DurationOptions = {}): FullType<number> {
  checkOptions('duration', options, { defaultUnit: 'string' });
  const { defaultUnit } = options;
  if (defaultUnit !== undefined && !Object.hasOwn(TIME_UNITS, defaultUnit))
    throw new DefinitionError(`duration() takes a defaultUnit of ${Object.keys(TIME_UNITS).join(', ')}`);
  return {
    name: 'duration',
    schemaForm: 'amount',
    ...labelled((word) => ({ placeholder: word('value-duration') })),
    format: durationText,
    parse(word) {
      if (word === '0') return 0;
      return sumOfParts(defaultUnit && BARE().test(word) ? word + defaultUnit : word);
    },
  };
}

function sumOfParts(word: string): number {
  let total = 0;
  let read = 0;
  let previous = Infinity;
  for (const [part, amount, name] of word.matchAll(PART())) {
    const unit = TIME_UNITS[name as keyof typeof TIME_UNITS];
    if (unit >= previous) throw faultError(typeMessages, 'duration-order');
    const milliseconds = timesUnit(amount!, unit);
    if (milliseconds === undefined) throw faultError(typeMessages, 'too-precise');
    total += milliseconds;
    read += part.length;
    previous = unit;
  }
  if (read === 0 || read < word.length) throw faultError(typeMessages, 'not-duration');
  if (!Number.isSafeInteger(total))
    throw faultError(typeMessages, 'too-large', { limit: `${Number.MAX_SAFE_INTEGER}ms` });
  return total;
}
