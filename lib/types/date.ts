import { DefinitionError, faultError, lazyPattern, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

/** What `date()` takes. */
export interface DateOptions {
  /** The zone of a word that names none. Without it, a day starts at midnight UTC and a time must name its zone. */
  readonly zone?: 'utc' | 'local';
}

const DAY = String.raw`(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)`;
const TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?`;
const ZONE = String.raw`(Z|UTC|[+-]\d\d(?::?\d\d)?)`;
const ISO = lazyPattern(`^${DAY}(?:[T ]${TIME}(?: ?${ZONE})?)?$`, 'i');

const MINUTE = 60_000;
const WHOLE_DAY = 24 * 60 * MINUTE;

/** An ISO 8601 day (`2024-02-29`) or moment (`2024-02-29T13:30Z`), as a `Date`. */
export function date(options: DateOptions = {}): FullType<Date> {
  checkOptions('date', options, { zone: 'string' });
  const { zone } = options;
  if (zone !== undefined && zone !== 'utc' && zone !== 'local')
    throw new DefinitionError("date() takes a zone of 'utc' or 'local'");
  return {
    name: 'date',
    schemaForm: 'text',
    ...labelled((word) => ({ placeholder: word('value-date') })),
    format(value) {
      const text = value.toISOString().replace('.000Z', 'Z');
      return zone === 'local' ? text : text.replace('T00:00:00Z', '');
    },
    parse(word) {
      const match = ISO().exec(word);
      if (!match) throw faultError(typeMessages, 'not-date');
      const [fraction = '', offset] = match.slice(7);
      const hasTime = match[4] !== undefined;
      if (/[1-9]/.test(fraction.slice(3))) throw faultError(typeMessages, 'too-precise');

      const fields = match.slice(1, 7).map((field) => Number(field ?? 0));
      const clock = clockTime(fields) + Number(fraction.slice(0, 3).padEnd(3, '0'));
      let time = clock;
      if (offset) time -= minutesAhead(offset) * MINUTE;
      else if (zone === 'local') time = localTime(clock, hasTime);
      else if (hasTime && !zone && !Number.isNaN(clock)) throw faultError(typeMessages, 'missing-zone');

      const value = new Date(time);
      if (Number.isNaN(value.getTime())) throw faultError(typeMessages, 'impossible-date');
      return value;
    },
  };
}

/** When a clock in UTC shows these fields, or `NaN` if it never does. */
function clockTime([year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0]: number[]): number {
  const moment = new Date(0);
  // `Date.UTC` would put the years 0 to 99 in the 1900s.
  moment.setUTCFullYear(year, month - 1, day);
  const isReal = moment.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return isReal ? moment.setUTCHours(hour, minute, second) : NaN;
}

/** How far ahead of UTC a zone is, or `NaN` if there is no such zone. */
function minutesAhead(offset: string): number {
  const digits = offset.replace(/\D/g, '');
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  if (hours > 23 || minutes > 59) return NaN;
  return (hours * 60 + minutes) * (offset.startsWith('-') ? -1 : 1);
}

/** What the local clock shows at a moment, as if that were UTC. */
function localClock(time: number): number {
  const local = new Date(time);
  const day = [local.getFullYear(), local.getMonth() + 1, local.getDate()];
  return (
    clockTime([...day, local.getHours(), local.getMinutes(), local.getSeconds()]) + local.getMilliseconds()
  );
}

/** When the local clock shows a time. Where clocks change, that may be never, or twice. */
function localTime(clock: number, hasTime: boolean): number {
  const candidates = [clock - WHOLE_DAY, clock + WHOLE_DAY].map((near) => clock - (localClock(near) - near));
  const [first, second] = new Set(candidates.filter((time) => localClock(time) === clock));
  if (hasTime) {
    if (second !== undefined) throw faultError(typeMessages, 'ambiguous-time');
    return first ?? NaN;
  }
  // A day whose midnight is skipped starts when the clocks change.
  const start = first ?? candidates[0]!;
  return localClock(start) - clock < WHOLE_DAY ? start : NaN;
}
