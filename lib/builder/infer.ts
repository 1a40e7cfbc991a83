// How one argument's modifiers become its type. `arg.ts` and `names.ts` hold the same rules for run time.
//
// Many types here are conditional only so that they resolve to a type without a name. A hover then shows
// the type itself, and a program that exports its parser can emit declarations without reaching into ours.
import type { ActionName, Nargs } from '../model/actions.js';
import type { BuiltinTypes, StandardSchema, ValueType } from '../model/value-type.js';

/** What the compiler knows of the argument being declared. A trait that may be unset is `[]` or `[Type]`. */
export interface Traits {
  key: string;
  keyFrom: 'name' | 'long' | 'dest' | 'shape';
  isOption: boolean;
  type: [] | [unknown];
  tuple: [] | [unknown];
  choices: [] | [unknown];
  nargs: Nargs | 'list';
  /** Whether `nargs` was called. */
  counted: boolean;
  /** A custom action is `[Result]`. */
  action: ActionName | [unknown];
  split: boolean;
  negatable: boolean;
  required: boolean | undefined;
  defaults: [] | [unknown];
  constant: [] | [unknown];
  /** What `alsoTakes` lets in. */
  also: [] | [unknown];
  /** What the last `resolve` gives. */
  resolved: [] | [unknown];
}

/** The traits before any modifier. */
export type Bare<
  Key extends string,
  From extends Traits['keyFrom'],
  IsOption extends boolean,
> = Key extends unknown
  ? {
      key: Key;
      keyFrom: From;
      isOption: IsOption;
      type: [];
      tuple: [];
      choices: [];
      nargs: 1;
      counted: false;
      action: 'store';
      split: false;
      negatable: false;
      required: undefined;
      defaults: [];
      constant: [];
      also: [];
      resolved: [];
    }
  : never;

/** The traits `S` with some replaced. */
export type With<S extends Traits, Change extends Partial<Traits>> = S extends unknown
  ? { [Name in keyof Traits]: Name extends keyof Change ? Extract<Change[Name], Traits[Name]> : S[Name] }
  : never;

// Keys

type Join<S extends string, At extends string> = S extends `${infer Head}${At}${infer Tail}`
  ? `${Head}${Capitalize<Join<Tail, At>>}`
  : S;
type Body<Name extends string> = Name extends `--${infer Long}`
  ? Long
  : Name extends `${'-' | '/' | '+'}${infer Short}`
    ? Short
    : Name;

/** The key that a flag or a name gives. */
export type KeyOf<Name extends string> =
  Body<Name> extends `_${string}` ? Body<Name> : Join<Join<Body<Name>, '-'>, '_'>;

type FirstLong<Names> = Names extends readonly [infer Head, ...infer Tail]
  ? Head extends `--${string}`
    ? Head
    : FirstLong<Tail>
  : undefined;

/** The traits that `addArgument(...Names)` starts with. */
export type Named<Names extends readonly string[]> = string extends Names[number]
  ? Bare<string, 'name', true>
  : FirstLong<Names> extends infer Long extends string
    ? Bare<KeyOf<Long>, 'long', true>
    : Bare<KeyOf<Names[0]>, 'name', Names[0] extends `${'-' | '/' | '+'}${string}` ? true : false>;

/** The traits after `flag(...Names)`: a first long flag takes over the key. */
export type Flagged<S extends Traits, Names> = [S['keyFrom'], FirstLong<Names>] extends [
  'name',
  infer Long extends string,
]
  ? With<S, { key: KeyOf<Long>; keyFrom: 'long' }>
  : S;

// Values

/** What a type, as `type()` takes it, gives for one word. */
export type Converted<T> = T extends keyof BuiltinTypes
  ? BuiltinTypes[T]
  : T extends StandardSchema
    ? NonNullable<T['~standard']['types']>['output']
    : T extends (word: string) => infer Value
      ? Value
      : T extends Pick<ValueType<infer Value>, 'parse'>
        ? Value
        : never;

/** A sentence, for a schema that no word can satisfy. zod 3 gives a schema that coerces the same input type as any other. */
export type TakingWords<T> = T extends {
  readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined };
}
  ? T extends { readonly _type: unknown }
    ? unknown
    : string extends Input
      ? unknown
      : [Extract<Input, string>] extends [never]
        ? 'a word is a string, which this schema refuses: coerce it, as in z.coerce.number()'
        : unknown
  : unknown;

/** The traits after `type(T)`. */
export type Typed<S extends Traits, T> = [T] extends [readonly unknown[]]
  ? With<S, { type: [Converted<T[number]>]; tuple: [{ -readonly [I in keyof T]: Converted<T[I]> }] }>
  : With<S, { type: [Converted<T>]; tuple: [] }>;

/** One converted word. */
export type Word<S extends Traits> = S['choices'] extends [infer Choice]
  ? Choice
  : S['type'] extends [infer Type]
    ? Type
    : string;

type Repeat<T, Count, Done extends T[] = []> = Done['length'] extends Count
  ? Done
  : Repeat<T, Count, [...Done, T]>;
type Constant<S extends Traits> = S['constant'] extends [infer Value] ? Value : true;
type Bareword<S extends Traits> = [S['nargs'], S['isOption']] extends ['?', true] ? Constant<S> : never;
type Sized<T, Count> = Count extends 0
  ? true
  : Count extends 1 | '?'
    ? T
    : number extends Count
      ? T[]
      : Count extends number
        ? Repeat<T, Count>
        : T[];

/** What one occurrence gives. */
export type Given<S extends Traits> = S['tuple'] extends [infer Tuple]
  ? Tuple | Bareword<S>
  : (S['split'] extends true ? Word<S>[] : Sized<Word<S>, S['nargs']>) | Bareword<S>;

type IsList<S extends Traits> = S['tuple'] extends [unknown]
  ? false
  : S['split'] extends true
    ? true
    : S['nargs'] extends number | '?'
      ? false
      : true;

/** The value once something has given one. */
export type Present<S extends Traits> = S['action'] extends [infer Result]
  ? Result
  : S['negatable'] extends true
    ? TakesValue<S> extends true
      ? Stored<S> | false
      : boolean
    : Stored<S>;

/** Whether an option with `negatable` keeps its value, as `isNegatableFlag` decides at run time. */
type TakesValue<S extends Traits> = [S['counted'], S['split'], S['choices'], S['action']] extends [
  false,
  false,
  [],
  'store' | 'storeTrue',
]
  ? S['type'] extends [] | [boolean]
    ? S['tuple'] extends []
      ? false
      : true
    : true
  : true;

type Stored<S extends Traits> = {
  store: Given<S>;
  storeTrue: boolean;
  storeFalse: boolean;
  storeConst: Constant<S>;
  append: Given<S>[];
  appendConst: Constant<S>[];
  extend: (Word<S> | Bareword<S>)[];
  count: number;
  help: never;
  version: never;
}[Extract<S['action'], ActionName>];

type HasImpliedDefault<S extends Traits> = [S['negatable'], TakesValue<S>] extends [true, false]
  ? false
  : S['action'] extends 'store'
    ? IsList<S>
    : S['action'] extends 'storeConst' | [unknown]
      ? false
      : true;
type IsRequired<S extends Traits> = S['required'] extends true
  ? true
  : [S['isOption'], S['required']] extends [false, undefined]
    ? S['nargs'] extends number | '+'
      ? true
      : false
    : false;
type Frozen<T> = T extends readonly unknown[] ? { readonly [I in keyof T]: Frozen<T[I]> } : T;
type Implied<S extends Traits> = true extends HasImpliedDefault<S> | IsRequired<S> ? never : undefined;
type Beyond<S extends Traits, Default> = Default extends undefined
  ? Implied<S>
  : Default extends Frozen<Present<S>>
    ? never
    : Default;

/** The argument's type in the result. */
export type Value<S extends Traits> = S['resolved'] extends [infer Resolved]
  ? Resolved | Extract<Checked<S>, undefined>
  : Checked<S>;

/** What the guards of `alsoTakes` accept. */
export type Also<S extends Traits> = S['also'] extends [infer Taken] ? Taken : never;

/** Its type before any `resolve`, which is what the parser's checks see. */
export type Checked<S extends Traits> = S['defaults'] extends [infer Default]
  ? Present<S> | Also<S> | Beyond<S, Default>
  : Present<S> | Also<S> | Implied<S>;

/** A literal's general type: `0` gives `number`. */
export type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends readonly (infer Item)[]
          ? Widen<Item>[]
          : T;

/** What a custom action's `previous` is taken to be, unless it is annotated. */
export type Previous<S extends Traits> = S['defaults'] extends [infer Default]
  ? [Default] extends [readonly never[]]
    ? Given<S>[]
    : Widen<Default>
  : Given<S> | undefined;

// Defaults

type Lists<T> = readonly (T | readonly T[])[];
type Declared<S extends Traits> = S extends unknown ? Word<S> | Bareword<S> : never;

/** What `defaults()` takes. Lists pass for a scalar, because `nargs` or `action` may still follow. */
export type DefaultFor<S extends Traits> = S['action'] extends [unknown] | 'storeConst' | 'appendConst'
  ? unknown
  : Present<S> extends boolean
    ? boolean | Lists<boolean> | null | undefined
    : S['action'] extends 'count'
      ? number | null | undefined
      : [S['type'], S['choices']] extends [[], []]
        ? unknown
        : | (Present<S> extends unknown[] ? Frozen<Present<S>> : Declared<S>)
          | Lists<Declared<S>>
          | (S['negatable'] extends true ? false : never)
          | null
          | undefined;

type Fits<Default, T> = Default extends Frozen<T> | null | undefined
  ? true
  : Default extends readonly (infer Item)[]
    ? Fits<Item, T>
    : false;

/** The `this` of a modifier that narrows the value to `T`: a sentence, if the declared default does not fit. */
export type Fitting<S extends Traits, T, Sentence> = S['action'] extends [unknown]
  ? unknown
  : S['defaults'] extends [infer Default]
    ? false extends Fits<Default, T>
      ? Sentence
      : unknown
    : unknown;
