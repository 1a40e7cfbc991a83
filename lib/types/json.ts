import {
  type Converted,
  DefinitionError,
  type StandardSchema,
  clip,
  faultError,
  toValueType,
  typeMessages,
} from '../plugin.js';
import type { FullType } from './full-type.js';

/** Any value that JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Deeper values would overflow the stack of whatever walks them, `JSON.stringify` included. */
const DEEPEST = 500;
const TOKEN = /\\.|["{}[\]:]|\d[\d.eE+-]*/g;

/** A JSON text. It is refused where `JSON.parse` would round a number or drop a repeated key. */
export function json(): FullType<Json>;
/** A JSON text whose value a Standard Schema (zod, valibot) checks and types. */
export function json<Schema extends StandardSchema>(schema: Schema): FullType<Converted<Schema>>;
export function json(schema?: StandardSchema): FullType<unknown> {
  if (schema !== undefined && !('~standard' in Object(schema)))
    throw new DefinitionError('json() takes a Standard Schema, or nothing: write type(json())');
  const checker = schema && toValueType(schema);
  return {
    name: 'json',
    fromTable: 'json',
    placeholder: 'JSON',
    format: write,
    parse(word) {
      const value = read(word);
      checkNothingLost(word);
      // A schema takes any value, not only a word.
      return checker ? checker.parse(value as string) : value;
    },
  };
}

function read(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The engine's own sentence differs between versions and cannot be reworded.
    throw faultError(typeMessages, 'not-json');
  }
}

/** Walks a valid text, looking for what its value does not show. */
function checkNothingLost(text: string): void {
  const levels: Set<string>[] = [];
  let opened = -1;
  let lastString = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (opened >= 0) {
      if (token !== '"') continue;
      lastString = text.slice(opened, index + 1);
      opened = -1;
    } else if (token === '"') {
      opened = index;
    } else if (token === '{' || token === '[') {
      if (levels.push(new Set()) > DEEPEST)
        throw faultError(typeMessages, 'json-too-deep', { limit: DEEPEST });
    } else if (token === '}' || token === ']') {
      levels.pop();
    } else if (token === ':') {
      const keys = levels.at(-1)!;
      const key = JSON.parse(lastString) as string;
      if (keys.has(key)) throw faultError(typeMessages, 'json-repeated-key', { key: clip(lastString) });
      keys.add(key);
    } else if (canonical(token) !== canonical(String(Number(token)))) {
      throw faultError(typeMessages, 'json-inexact', { number: clip(token) });
    }
  }
}

/** One spelling for all the ways to write a number, such as `1.50` and `15e-1`. */
function canonical(number: string): string {
  const [mantissa = '', exponent = 0] = number.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const start = digits.search(/[^0]/);
  if (start < 0) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${digits.slice(start, end)}e${Number(exponent) + whole.length - start}`;
}

/** Like `JSON.stringify`, which would lose the sign of `-0`. */
function write(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  if (Array.isArray(value)) return `[${value.map(write).join(',')}]`;
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return JSON.stringify(value ?? null);
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${JSON.stringify(key)}:${write(item)}`).join(',')}}`;
}
