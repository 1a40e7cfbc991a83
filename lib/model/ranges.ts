import type { Check, Range } from './definition.js';
import type { CompiledArg } from './model.js';

export function isRange(check: Check): check is Range {
  return typeof check === 'object' && !(check instanceof RegExp);
}

/** The range that all of an argument's `range()` calls allow together. */
export function rangeOf({ extras }: CompiledArg): Range | undefined {
  const ranges = extras.checks?.filter(isRange) ?? [];
  if (ranges.length === 0) return undefined;
  return ranges.reduce((a, b) => ({
    min: a.min > b.min ? a.min : b.min,
    max: a.max < b.max ? a.max : b.max,
  }));
}

/** Whether a number lies outside a range. Other values, as in a mixed tuple, pass. */
export function isOutside(value: unknown, { min, max }: Range): boolean {
  return (typeof value === 'number' || typeof value === 'bigint') && !(value >= min && value <= max);
}
