// Types for a program in many files.
import type { CommandOptions } from '../model/settings.js';
import type { Context } from '../run/context.js';
import type { Argument } from './argument.js';
import type { Named } from './infer.js';
import type { AnyParser, Below, Level, Top, Typing } from './infer-result.js';
import type { Parser } from './parser.js';

/** What a command's build function starts with: its parents' values and hook data, at its own path. */
export type Fresh<V, L extends Level, Name extends string> = Parser<
  V,
  Level<Below<L['path'], Name>, never, false, L['data'], L['early']>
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
export interface Loading<Stated, Built> extends CommandOptions {
  /** Imports a module whose default export is the build function. */
  readonly load?: () => Promise<
    { default: Builder<Stated, Built> } | { default: { default: Builder<Stated, Built> } }
  >;
}

export type Builder<Stated, Built> = (command: Stated) => Built;
