import type { Source } from './errors.js';
import type { Fault, Replacements } from './fault.js';
import type { Occurrence } from './occurrence.js';

/** One completion: the word, and what it means. */
export type Candidate = string | { readonly value: string; readonly description?: string };

/** What Tab offers for a value: paths, which the shell lists, or what a function returns. */
export type Completer<Values = Record<string, unknown>> =
  | 'file'
  | 'directory'
  | ((word: string, values: Values) => readonly Candidate[] | Promise<readonly Candidate[]>);

/** A kind of value: how a word becomes one, how help and completion show it, and the way back to a word. */
export interface ValueType<T> {
  /** Converts a word. Throws an `Error` whose message says what is wrong with it. */
  parse(word: string): T;
  /** @internal Used instead of `parse`, by a type to which it matters where the word came from. */
  '~parseFrom'?(word: string, source: Source): T;
  /** @internal Used on Windows before `parse`, by a type for which one word may stand for several. */
  readonly '~expand'?: (occurrence: Occurrence, faults: Fault[]) => Occurrence[];
  /** A word that `parse` turns into this value. Default: `String(value)`. */
  format?(value: T): string;
  /** Joins the values of a repeated option, two or more, into a new one. Without it, the last value wins. */
  merge?(values: readonly T[]): T;
  /** The type's name, such as `duration`. */
  readonly name?: string;
  /** What help says of the type. Default: its name. */
  readonly note?: string;
  /** What stands for the value in usage lines, such as `FILE`. */
  readonly placeholder?: string;
  /** @internal Its note and placeholder in other words. */
  '~labels'?(replacements: Replacements): TypeLabels;
  /** What Tab offers. */
  readonly complete?: Completer;
  /** The word is a plain literal of this JavaScript type, so a config file's own numbers and booleans fit it. */
  readonly primitive?: 'string' | 'number' | 'bigint' | 'boolean';
  /** The word is a path. */
  readonly isPath?: boolean;
  /** What a table in a config file becomes: its JSON text, one `key=value` word for each entry, or items of a list of sub-options. */
  readonly fromTable?: 'json' | 'pairs' | 'list';
  /** With `fromTable: 'pairs'`, what stands between key and value. Default: `'='`. */
  readonly pairSeparator?: string;
  /** @internal What a JSON Schema allows: an integer, only text, or a number that may be text with a unit. */
  readonly schemaForm?: 'integer' | 'text' | 'amount' | 'whole-amount';
}

/** What help shows of a type. */
export type TypeLabels = Pick<ValueType<unknown>, 'note' | 'placeholder'>;

/** The part of the Standard Schema interface (zod, valibot, ArkType) that the parser uses. */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The built-in types, and what each gives. */
export interface BuiltinTypes {
  string: string;
  int: number;
  float: number;
  bigint: bigint;
  boolean: boolean;
}

/** Anything that `type()` takes for one value. */
export type TypeLike = keyof BuiltinTypes | StandardSchema | ValueType<unknown> | ((word: string) => unknown);
