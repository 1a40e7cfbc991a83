// What one argument's entry in a config file may hold. It follows `parse/offers.ts`, for canonical values.
import {
  type CompiledArg,
  type ValueType,
  choiceWord,
  constantValue,
  isBoolean,
  isOutside,
  mayBeFalse,
  rangeOf,
  wordFor,
} from '../plugin.js';

/** A JSON Schema of draft 7, with the keywords that `toJsonSchema` uses. */
export type JsonSchema = {
  $schema?: string;
  title?: string;
  description?: string;
  default?: unknown;
  deprecated?: boolean;
  writeOnly?: boolean;
  type?: 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean';
  enum?: (string | number | boolean)[];
  minimum?: number;
  maximum?: number;
  pattern?: string;
  items?: JsonSchema | JsonSchema[];
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: boolean;
  anyOf?: JsonSchema[];
  allOf?: JsonSchema[];
};

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((each) => (each.anyOf && Object.keys(each).length === 1 ? each.anyOf : each));
  return flat.length === 1 ? flat[0]! : { anyOf: flat };
}

/** `sharers` are all the arguments that have its key. */
export function valueSchema(arg: CompiledArg, sharers: readonly CompiledArg[]): JsonSchema {
  if (arg.max === 0) return flagSchema(arg, sharers);
  const schema = wordsSchema(arg);
  // `false` stands for the `--no-` form.
  return mayBeFalse(arg) ? anyOf([schema, { enum: [false] }]) : schema;
}

function wordsSchema(arg: CompiledArg): JsonSchema {
  const { action, accumulates, min, max, extras } = arg;
  const lot = lotSchema(arg);
  if (!accumulates) return lot;
  if (action !== 'append' && action !== 'extend')
    return anyOf([lot, { type: 'array', items: lot, minItems: 1 }]);

  let items = lot;
  let least = 0;
  if (action === 'extend' && !extras.tuple && arg.shape !== 'scalar') {
    items = wordSchema(arg, arg.declared.type);
    least = extras.split === undefined ? min : 0;
  }
  const list = listOf(items, least, Infinity);
  return hasPairs(arg.declared.type) && max === 1 ? anyOf([list, { type: 'object' }]) : list;
}

function flagSchema(arg: CompiledArg, sharers: readonly CompiledArg[]): JsonSchema {
  if (isBoolean(arg)) return { type: 'boolean' };
  if (arg.action === 'count') return { type: 'integer', minimum: 0, maximum: 10 ** 15 - 1 };

  // The key holds one of its options' constants, or a value for the one that takes a value.
  const constants = sharers
    .filter(({ extras }) => extras.constant)
    .map(constantValue)
    .flatMap(literalOf);
  const taker = sharers.find(({ max }) => max > 0);
  const ways: JsonSchema[] = constants.length > 0 ? [{ enum: [...new Set(constants)] }] : [];
  if (taker?.shape === 'scalar') ways.push(wordSchema(taker, taker.declared.type));
  if (sharers.length === 1 || ways.length === 0) ways.push({ type: 'boolean' });
  return arg.action === 'appendConst' ? listOf(anyOf(ways), 0, Infinity) : anyOf(ways);
}

/** What one use gives. */
function lotSchema(arg: CompiledArg): JsonSchema {
  const { shape, min, max, declared, extras } = arg;
  const { tuple, split } = extras;
  let schema = wordSchema(arg, declared.type);
  if (tuple) {
    const items = tuple.map((type) => wordSchema(arg, type));
    schema = { type: 'array', items, minItems: tuple.length, maxItems: tuple.length };
  } else if (split !== undefined) {
    schema = listOf(schema, 0, Infinity);
  } else if (shape === 'list' && arg.action === 'store') {
    schema = listOf(schema, min, max);
  } else if (shape !== 'scalar') {
    schema = {
      type: 'array',
      items: schema,
      ...(min > 0 && { minItems: min }),
      ...(max < Infinity && { maxItems: max }),
    };
  }
  // `true` stands for the flag without its value.
  return declared.nargs === '?' && declared.isOption && schema.type !== 'boolean'
    ? anyOf([schema, { enum: [true] }])
    : schema;
}

/** A whole list, which may also be empty: that is how a file clears a default. */
function listOf(items: JsonSchema, least: number, most: number): JsonSchema {
  const list: JsonSchema = { type: 'array', items, ...(most < Infinity && { maxItems: most }) };
  return least > 1
    ? anyOf([
        { ...list, minItems: least },
        { type: 'array', maxItems: 0 },
      ])
    : list;
}

function hasPairs(type: ValueType<unknown> | undefined): boolean {
  return type?.fromTable === 'pairs' || type?.fromTable === 'list';
}

function wordSchema(arg: CompiledArg, type: ValueType<unknown> | undefined): JsonSchema {
  const { choices } = arg.declared;
  const range = rangeOf(arg);
  // A secret's choices are its possible values.
  if (choices && !arg.extras.secret) {
    const allowed = [...choices.values()].filter((value) => !range || !isOutside(value, range));
    if (allowed.length > 0)
      return { enum: [...new Set(allowed.map((value) => choiceLiteral(choices, value)))] };
  }
  const bounded = (kind: 'integer' | 'number', limit: number): JsonSchema => {
    const [minimum, maximum] = [
      Math.max(Number(range?.min ?? -limit), -limit),
      Math.min(Number(range?.max ?? limit), limit),
    ];
    return { type: kind, ...(minimum > -Infinity && { minimum }), ...(maximum < Infinity && { maximum }) };
  };
  if (type?.fromTable === 'json') return {};
  switch (type ? (type.schemaForm ?? type.primitive) : choices ? undefined : 'string') {
    case 'string':
      return stringSchema(arg);
    case 'integer':
      return bounded('integer', Number.MAX_SAFE_INTEGER);
    case 'number':
      return bounded('number', Infinity);
    case 'bigint':
      return anyOf([bounded('integer', Infinity), { type: 'string', pattern: '^[+-]?[0-9]+$' }]);
    case 'boolean':
      return { type: 'boolean' };
    case 'amount':
      return anyOf([{ type: 'string' }, reads(type!, '1') ? { type: 'number', minimum: 0 } : { enum: [0] }]);
    case 'whole-amount':
      return anyOf([{ type: 'string' }, { type: 'integer', minimum: 0 }]);
    case 'text':
      return { type: 'string' };
    default:
      // Only the type's own `parse` knows, and it reads any scalar as its text.
      return anyOf([
        { type: 'string' },
        hasPairs(type) ? { type: 'object' } : anyOf([{ type: 'number' }, { type: 'boolean' }]),
      ]);
  }
}

function reads(type: ValueType<unknown>, word: string): boolean {
  try {
    type.parse(word);
    return true;
  } catch {
    return false;
  }
}

function stringSchema({ extras }: CompiledArg): JsonSchema {
  const [first, ...others] = (extras.checks ?? []).flatMap((check) =>
    check instanceof RegExp && isPortable(check) ? { pattern: check.source } : [],
  );
  return { type: 'string', ...first, ...(others.length > 0 && { allOf: others }) };
}

/** A schema's pattern has no flags, and validators compile it with `u`. */
function isPortable({ source, flags }: RegExp): boolean {
  try {
    new RegExp(source, 'u');
  } catch {
    return false;
  }
  return /^[dgu]*$/.test(flags);
}

/** A value as the JSON scalar whose text is its own, if there is one. */
function literalOf(value: unknown): (string | number | boolean)[] {
  if (typeof value === 'bigint') return [String(value)];
  const isScalar = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return isScalar ? [value as string | number | boolean] : [];
}

/** A member of a numeric enum is written by its name. */
function choiceLiteral(choices: ReadonlyMap<string, unknown>, value: unknown): string | number | boolean {
  const word = choiceWord(choices, value)!;
  return literalOf(value).find((literal) => String(literal) === word) ?? word;
}

/** The default as a file would hold it, or `undefined` if there is none, or it is secret or computed. */
export function defaultOf(arg: CompiledArg): unknown {
  const { action, shape, declared, extras } = arg;
  if (extras.secret || typeof action === 'function') return undefined;
  if (declared.defaults === false && mayBeFalse(arg)) return false;
  const write = (value: unknown, depth: number, place: number): unknown => {
    if (value === undefined || value === null || typeof value === 'function') return undefined;
    if (depth > 0) {
      const items = Array.isArray(value) ? value.map((item, at) => write(item, depth - 1, at)) : [undefined];
      return items.includes(undefined) ? undefined : items;
    }
    if (declared.choices) return choiceLiteral(declared.choices, value);
    const type = extras.tuple?.[place] ?? declared.type;
    if (
      arg.max === 0 ||
      type?.schemaForm === 'integer' ||
      type?.primitive === 'number' ||
      type?.primitive === 'boolean'
    )
      return literalOf(value)[0];
    return type?.format || typeof value !== 'object' ? wordFor(arg, value, place) : undefined;
  };
  const lots = Number(action === 'append' || action === 'appendConst');
  if (action === 'extend') return extras.tuple ? undefined : write(declared.defaults, 1, 0);
  return write(declared.defaults, lots + Number(shape !== 'scalar'), 0);
}
