// typed values --> the result, by applying each action in order.
import { defaultValue, givesList } from '../define/arg.js';
import type { Values } from '../define/definition.js';
import type { Arg, Model } from '../define/model.js';
import type { Occurrence } from './occurrence.js';

/** Builds the result. `last` is filled with the last occurrence of each slot. */
export function apply(
  model: Model,
  occurrences: readonly Occurrence[],
  last: (Occurrence | undefined)[],
): Values {
  const values = { ...model.template };
  let settled: Map<number, unknown> | undefined;
  let merging: Map<Arg, unknown[]> | undefined;
  for (const occurrence of occurrences) {
    const { arg, value } = occurrence;
    const before = last[arg.slot];
    last[arg.slot] = occurrence;
    if (!arg.stored) continue;

    if (occurrence.state === 'cleared') {
      if (!before) values[arg.key] = givesList(arg) ? [] : defaultValue(model.slots[arg.slot]!);
    } else if (arg.action === 'store' && arg.accumulates) {
      merging ??= new Map();
      if (before?.arg !== arg || !merging.get(arg)?.push(value)) merging.set(arg, [value]);
      values[arg.key] = value;
    } else if (arg.accumulates) {
      values[arg.key] = accumulate(model, occurrence, before, values[arg.key]);
    } else if (arg.extras.composing) {
      // Within one source the last list wins. It joins what the weaker sources settled on.
      if (before && before.origin.rank !== occurrence.origin.rank)
        (settled ??= new Map()).set(arg.slot, values[arg.key]);
      values[arg.key] = ((settled?.get(arg.slot) ?? []) as unknown[]).concat(value);
    } else {
      values[arg.key] = value;
    }
  }
  merging?.forEach((list, arg) => {
    if (list.length > 1 && last[arg.slot]!.arg === arg) values[arg.key] = arg.spec.type!.merge!(list);
  });
  for (const arg of model.fresh) if (!last[arg.slot]) values[arg.key] = defaultValue(arg);
  return values;
}

function accumulate(
  model: Model,
  { arg, value, flag }: Occurrence,
  before: Occurrence | undefined,
  current: unknown,
): unknown {
  const { action } = arg;
  if (typeof action === 'function')
    return action(value, before ? current : defaultValue(model.slots[arg.slot]!));
  if (action === 'count') {
    // Flags count up from the default. A variable or a file states the count itself.
    const start = before ? current : flag && defaultValue(model.slots[arg.slot]!);
    return (typeof start === 'number' ? start : 0) + (value as number);
  }

  // Given values replace a list's default. A list that another action stored is that occurrence's own.
  const isList = before !== undefined && Array.isArray(current);
  const list = isList
    ? before.value === current
      ? [...(current as unknown[])]
      : (current as unknown[])
    : [];
  if (action === 'extend' && arg.shape !== 'scalar' && Array.isArray(value))
    for (const item of value) list.push(item);
  else list.push(value);
  return list;
}
