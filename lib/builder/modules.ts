// Types for a program in many files.
import type { CommandOptions } from '../model/settings.js';
import type { Context } from '../run/context.js';
import type { Argument } from './argument.js';
import type { Named } from './infer.js';
import type { AnyParser, Below, Clash, CommandClash, KnownKeys, Level, Top, Typing } from './infer-result.js';
import type { Parser } from './parser.js';

/** What a command's build function starts with: its parents' values and hook data, at its own path. */
export type Fresh<V, L extends Level, Name extends string> = Parser<
  V,
  Level<Below<L['path'], Name>, never, false, L['data'], L['early'], keyof V>
>;

/**
 * The parser that a command in its own module is given: `(deploy: CommandParser<typeof program>) => ...`. It has the
 * values and the hook data of `Parent`. `Name` makes the type of `command` exact.
 */
export type CommandParser<Parent extends AnyParser, Name extends string = string> = Fresh<
  Parent['~types']['values'],
  Parent['~types']['level'],
  Name
>;

type Lacking<Has, Need> = {
  [Key in keyof Need & string]-?: [Has] extends [Pick<Need, Key>] ? never : Key;
}[keyof Need & string];

/** A sentence for each value or piece of hook data that a function written on its own states, and its parent lacks. */
export type Unmet<V, L extends Level, Stated> =
  Stated extends Typing<infer Need, infer Place>
    ? [V, L['data']] extends [Need, Place['data']]
      ? never
      : | `the parent has no value '${Lacking<V, Need>}' of the type that this function states`
        | `the parent's hooks give no '${Lacking<L['data'], Place['data']>}' of the type that this function states`
    : 'the parameter of this function must be a Parser';

/**
 * What a build function returns. The second member only lets the compiler see the values of `Built`, and sees none
 * where that is a type parameter, so that generic code is never refused.
 */
export type Returning<Built, Values> =
  Built | { readonly '~types': { readonly values: { [Key in keyof Values]: Values[Key] } } };

/** A function that was written on its own may state a wider type than the parent has, or declare a narrower one. */
type Agrees<Old, New, Key extends string> = [Old] extends [never]
  ? true
  : 0 extends 1 & New
    ? true
    : [New] extends [Clash<Key>]
      ? false
      : [NonNullable<Old>] extends [New]
        ? true
        : [NonNullable<New>] extends [Old]
          ? true
          : false;

/** A sentence for each key of a command that cannot stand beside its parent's. It may have been written without knowing those. */
export type Clashes<V, Values> =
  | ('command' extends KnownKeys<V> | KnownKeys<Values> ? CommandClash : never)
  | {
      [Key in KnownKeys<V> & KnownKeys<Values>]: Agrees<V[Key], Values[Key], Key> extends true
        ? never
        : Clash<Key>;
    }[KnownKeys<V> & KnownKeys<Values>];

/** `T`, unless there is a sentence to show in its place. */
export type Unless<Sentence, T> = [Sentence] extends [never] ? T : Sentence;

/** Accepts any parser or chain, and can add to it: `function register(program: OpenParser)`. What it adds is not typed. */
export interface OpenParser extends AnyParser {
  addArgument<const Names extends readonly string[]>(...names: Names): Argument<unknown, Top, Named<Names>>;
  // Against overloads the compiler ignores a method's type parameters, and a chain's `addArgument` returns one.
  addArgument(...names: string[]): Argument;
  addCommand(
    name: string,
    build?: ((command: Parser) => unknown) | CommandOptions | Loading<Parser, unknown>,
  ): OpenParser;
  addCommand(name: string, options: CommandOptions, build: (command: Parser) => unknown): OpenParser;
  use(plugin: (parser: Parser) => unknown): OpenParser;
  example(line: string, text?: string): OpenParser;
  before(hook: (values: unknown, context: Context<never>) => unknown): OpenParser;
  after(hook: (values: unknown, context: Context<never>) => unknown): OpenParser;
}

/** The options of a command whose module is loaded on demand. */
export interface Loading<Stated, Built, Values = unknown> extends CommandOptions {
  /** Imports a module whose default export is the build function. */
  readonly load?: () => Promise<
    { default: Builder<Stated, Built, Values> } | { default: { default: Builder<Stated, Built, Values> } }
  >;
}

export type Builder<Stated, Built, Values> = (command: Stated) => Returning<Built, Values>;
