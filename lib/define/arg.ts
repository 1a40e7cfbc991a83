import type { Spec } from './definition.js';
import { traitsOf } from './actions.js';
import { checkFinished } from './mistakes.js';
import type { Arg } from './model.js';
import { keyOf, mainName } from './names.js';

/** Works out what follows from one argument's modifiers, whatever their order was. */
export function toArg(spec: Spec): Arg {
  const { extras } = spec;
  const action = extras.negation === undefined ? spec.action : 'storeTrue';
  const { takesValue, accumulates, informs } = traitsOf(action);
  const nargs = takesValue ? (spec.nargs ?? (extras.tuple && !extras.split ? extras.tuple.length : 1)) : 0;

  let min = 0;
  let max = Infinity;
  let shape: Arg['shape'] = 'list';
  if (typeof nargs === 'number') {
    min = max = nargs;
    shape = nargs > 1 ? 'tuple' : 'scalar';
  } else if (typeof nargs === 'object') {
    min = nargs[0];
    max = nargs[1];
  } else if (nargs === '?') {
    max = 1;
    shape = 'scalar';
  } else if (nargs === '+') {
    min = 1;
  }
  if (extras.tuple) shape = 'tuple';
  else if (extras.split) shape = 'list';

  const name = mainName(spec);
  const arg: Arg = {
    spec,
    extras,
    name,
    key: keyOf(spec, name),
    slot: -1,
    action,
    min,
    max,
    shape,
    isText: !spec.type && !spec.choices && !extras.tuple && !extras.split && !extras.checks,
    accumulates: accumulates || (spec.type?.merge !== undefined && shape === 'scalar'),
    informs,
    stored: !informs && !extras.keyless,
    required: spec.required ?? (!spec.isOption && min > 0 && spec.defaults === undefined),
    env: extras.env,
  };
  checkFinished(arg);
  return arg;
}

/** Whether the argument's final value is a list, so that its absence is `[]`. */
export function givesList({ action, shape }: Arg): boolean {
  if (action === 'store') return shape === 'list';
  return action === 'append' || action === 'extend' || action === 'appendConst';
}

/** Whether a positional takes words again and again, each lot as an occurrence of its own. */
export function repeatsByPosition({ action, min, max }: Arg): boolean {
  return (action === 'append' || action === 'extend') && min === max;
}

/** Whether the flag gives a boolean, and so accepts one: `--color=false`. */
export function isBoolean({ action }: Arg): boolean {
  return action === 'storeTrue' || action === 'storeFalse';
}

/** The value when nothing gives one and no default is declared. */
export function absentValue(arg: Arg): unknown {
  if (isBoolean(arg)) return arg.extras.negation === undefined ? arg.action === 'storeFalse' : undefined;
  if (arg.action === 'count') return 0;
  return givesList(arg) ? [] : undefined;
}

/** The value when nothing gives one. The caller may change it freely. */
export function defaultValue(arg: Arg): unknown {
  const { defaults } = arg.spec;
  const value: unknown = typeof defaults === 'function' ? (defaults as () => unknown)() : defaults;
  return value === undefined ? absentValue(arg) : copy(value);
}

/** What an option gives when it stands without a value. A list is copied; any other constant keeps its identity. */
export function constantValue({ extras: { constant } }: Arg): unknown {
  if (!constant) return true;
  return Array.isArray(constant.value) ? copy(constant.value) : constant.value;
}

/** Copies arrays, plain objects, maps, sets, dates and URLs. Instances of other classes keep their identity. */
export function copy(value: unknown, seen?: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Map.prototype) return new Map(value as Map<unknown, unknown>);
  if (prototype === Set.prototype) return new Set(value as Set<unknown>);
  if (prototype === Date.prototype) return new Date(value as Date);
  if (!Array.isArray(value) && prototype !== Object.prototype) {
    return prototype === URL.prototype ? new URL(value) : value;
  }
  if (seen?.has(value)) return seen.get(value);

  const result = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
  for (const [key, item] of Object.entries(result)) {
    if (typeof item === 'object') result[key] = copy(item, (seen ??= new Map()).set(value, result));
  }
  return result;
}
