// How arguments, commands and plugins add up to the type of a parser's result. As in `infer.ts`, a type is often
// conditional only so that it resolves to one without a name.
import type { Description } from '../model/description.js';
import type { Argv, ParseOptions } from '../model/settings.js';
import type { Checked, Traits, Value, Widen } from './infer.js';

/** One object type, as a hover should show it. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** A shared key is absent only if it is for each of its arguments. */
type Shared<A, B> = [A, B] extends [(infer First)[], (infer Second)[]]
  ? number extends (A & unknown[])['length']
    ? (First | Second)[]
    : A | B
  : Exclude<A | B, undefined> | (undefined extends A ? Extract<B, undefined> : never);

/** What the compiler says of a key that a command and its parent use for different things. */
export type Clash<Key extends string> =
  `the key '${Key}' has another kind of value in a parent: make them agree, or rename one with dest()`;

/** What it says of an argument with the key `command`, in a program with commands. */
export type CommandClash = "the key 'command' holds the selected command: rename this one with dest()";

/** The keys that the compiler knows by name. */
export type KnownKeys<V> = string extends keyof V ? never : keyof V & string;

/** A value's type with its literals widened, but its shape kept. */
type Kind<T> = T extends readonly unknown[] ? { -readonly [I in keyof T]: Kind<T[I]> } : Widen<T>;

/** The type `Old` of a parent's option, once `S` has declared it again. What `S` leaves unsaid stays as it was. */
type Narrowed<Old, S extends Traits> =
  | (S['choices'] extends [] ? Extract<NonNullable<Old>, Value<S>> : NonNullable<Value<S>>)
  | Extract<[S['defaults'], S['required']] extends [[], undefined] ? Old : Value<S>, null | undefined>;

type Again<Old, S extends Traits> = [
  S['isOption'],
  Kind<NonNullable<Old>>,
  Kind<NonNullable<Value<S>>>,
  Narrowed<Old, S>,
] extends [true, Kind<NonNullable<Value<S>>>, Kind<NonNullable<Old>>, Old]
  ? Narrowed<Old, S>
  : Clash<S['key']>;

/** The values `V` with the argument `S` folded in. `Above` are the keys that a parent has declared. */
export type Add<V, S extends Traits, Above = unknown> = S['action'] extends 'help' | 'version'
  ? V
  : string extends S['key']
    ? V & Record<string, unknown>
    : S['key'] extends keyof V
      ? string extends keyof V
        ? V & { [Key in S['key']]: Value<S> }
        : Omit<V, S['key']> & {
            [Key in S['key']]: Key extends Extract<Above, string>
              ? Again<V[Key], S>
              : Shared<V[Key], Value<S>>;
          }
      : V & { [Key in S['key']]: Value<S> };

/** One command below a level: its path from there, and its values. */
export type Variant<Path extends string = string, Values = unknown> = Path extends unknown
  ? { path: Path; values: Values }
  : never;

/**
 * What the compiler knows of a parser's place among commands. `Data` is what its hooks give, and `Early` holds the
 * types that values have before `resolve`. `Above` are the keys of its parents.
 */
export type Level<
  Path extends string | undefined = string | undefined,
  Variants extends Variant = Variant,
  Handled extends boolean = boolean,
  Data = unknown,
  Early = unknown,
  Above = unknown,
> = unknown extends Above
  ? { path: Path; variants: Variants; handled: Handled; data: Data; early: Early }
  : { path: Path; variants: Variants; handled: Handled; data: Data; early: Early; above: Above };

/** The keys of a level's parents. The program itself has no such field, which keeps the compiler's texts short. */
export type AboveOf<L> = L extends { above: infer Keys } ? Keys : unknown;

/** The level `L` with the argument `S` folded in. */
export type AddEarly<L extends Level, S extends Traits> = S['resolved'] extends []
  ? L
  : Level<
      L['path'],
      L['variants'],
      L['handled'],
      L['data'],
      L['early'] & { [Key in S['key']]: Checked<S> },
      AboveOf<L>
    >;

/** What `check` and `requiredIf` receive. */
export type Unresolved<V, L extends Level> = unknown extends L['early']
  ? V
  : Omit<V, keyof L['early']> & L['early'];

type Merged<Data, More> = [Extract<More, object>] extends [never]
  ? Data
  : [More] extends [object]
    ? Flat<Omit<Data, keyof More> & More>
    : Flat<Data & Partial<Extract<More, object>>>;

/** The level `L` after a `before` hook that returns `More`. */
export type WithData<L extends Level, More> = Level<
  L['path'],
  L['variants'],
  L['handled'],
  Merged<L['data'], More>,
  L['early'],
  AboveOf<L>
>;

/** A program with no commands and no handler. */
export type Top = Level<undefined, never, false>;

/** What carries a parser's types. */
export interface Typing<V = unknown, L extends Level = Level> {
  /** For the compiler only: it has no value. */
  readonly '~types': { readonly values: V; readonly level: L };
}

/** A `Parser`, or the end of a chain, whatever its values: the verbs that do not depend on them. */
export interface AnyParser extends Typing {
  hasArgument(name: string): boolean;
  formatHelp(): string;
  formatUsage(): string;
  describe(): Description;
  run(argv?: Argv, options?: ParseOptions): Promise<number>;
}

/** The path of the command `Name` below `Path`. */
export type Below<Path, Name extends string> = Path extends string
  ? Name extends ''
    ? Path
    : `${Path} ${Name}`
  : Name;

/** What a handler or a check at this level receives. */
export type Own<V, L extends Level> = L['path'] extends string
  ? Flat<V & { command: L['path'] }>
  : [keyof V] extends [never]
    ? Record<string, unknown>
    : Flat<V>;

type Selected<V, Path, Each> = Each extends { path: infer Name extends string; values: infer Values }
  ? Flat<V & Values & { command: Below<Path, Name> }>
  : never;

/** What a parse returns. */
export type Result<V, L extends Level> = [L['variants']] extends [never]
  ? Own<V, L>
  : 'command' extends KnownKeys<V>
    ? CommandClash
    : | Selected<V, L['path'], L['variants']>
      | (L['handled'] extends true ? Flat<V & { command: L['path'] }> : never);

/** The type of a parser's result: `Infer<typeof parser>`. */
export type Infer<P extends AnyParser> = Result<P['~types']['values'], P['~types']['level']>;

type Nested<Name extends string, V, Each> = Each extends {
  path: infer Path extends string;
  values: infer Values;
}
  ? Variant<Below<Name, Path>, V & Values>
  : never;

/** With `null` and `undefined` it is as wide as `unknown`, and the compiler shows the remedy to a program that relies on it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- only its name counts
type Unknown<Remedy> = {};

/** The variants that the command `Name` adds, given what its build function returns. */
export type VariantsOf<Name extends string, Built> =
  Built extends Typing<infer V, infer L>
    ? | Nested<Name, V, L['variants']>
      | ([L['variants']] extends [never]
          ? Variant<Name, V>
          : L['handled'] extends true
            ? Variant<Name, V>
            : never)
    : Variant<Name, Record<string, Unknown<'return the chain from the build function'> | null | undefined>>;

/** The level `L` with one more command. */
export type WithCommand<L extends Level, Name extends string, Built> = Level<
  L['path'],
  L['variants'] | VariantsOf<Name, Built>,
  L['handled'],
  L['data'],
  L['early'],
  AboveOf<L>
>;

/** The values after a plugin, which may have been written without knowing `V`. */
export type PluggedValues<V, Built> =
  Built extends Typing<infer Added> ? ([keyof V] extends [keyof Added] ? Added : V & Added) : V;

/** The level after a plugin. */
export type PluggedLevel<L extends Level, Built> =
  Built extends Typing<unknown, infer Added>
    ? Level<
        L['path'],
        L['variants'] | Added['variants'],
        true extends L['handled'] | Added['handled'] ? true : false,
        Merged<L['data'], Added['data']>,
        L['early'] & Added['early'],
        AboveOf<L>
      >
    : L;

/** A plugin that adds no key to the result. */
export type Plugin = <P extends AnyParser>(parser: P) => P;
