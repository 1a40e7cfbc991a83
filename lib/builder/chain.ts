import { declareCommand, placedModel } from '../compile/commands.js';
import { checkKeys, checkName, claimFlags, unknownName } from '../compile/mistakes.js';
import { checkCommandOptions } from '../compile/settings.js';
import {
  type Build,
  type DeclaredArg,
  type Definition,
  type Group,
  type Hook,
  type Values,
  findDefinition,
  flagsOf,
  newDeclaredArg,
} from '../model/definition.js';
import type { Description } from '../model/description.js';
import { DefinitionError } from '../model/errors.js';
import { hasFlagPrefix, keyOf } from '../model/names.js';
import type { Argv, CommandOptions, ParseOptions } from '../model/settings.js';
import { describe } from '../report/describe.js';
import { formatHelp } from '../report/help.js';
import { screenOf } from '../report/screen.js';
import { formatUsage } from '../report/usage.js';
import type { Context } from '../run/context.js';
import type { Keys, KnownArgs, ParseResult } from '../run/result.js';
import { parseAsync, parseKnown, parseOrExit, parseValues, run, tryParse } from '../run/verbs.js';
import type { Argument } from './argument.js';
import type { Bare, KeyOf, Named, With } from './infer.js';
import type {
  AnyParser,
  Level,
  Own,
  PluggedLevel,
  PluggedValues,
  Result,
  Unresolved,
  WithCommand,
  WithData,
} from './infer-result.js';
import type { Fresh, Loading, Unless, Unmet } from './modules.js';
import type { Parser } from './parser.js';

type Handler<V, L extends Level, Returned> = (
  values: Own<V, L>,
  context: Context<Own<V, L>, L['data']>,
) => Returned;
/** `NoInfer`, but leaving no trace in the type that it gives. See `OpenParser` for why `addArgument` needs it. */
type Uninferred<T> = [T][T extends unknown ? 0 : never];
type RuleKey<V, L extends Level> = Keys<Own<V, L>> | `${'-' | '/' | '+'}${string}`;
type Reopened = With<Bare<string, 'dest', boolean>, { type: [unknown] }>;

/** The verbs of a parser. An `Argument` has them too, so that one chain can run to the end. */
export abstract class Chain<V, L extends Level> implements AnyParser {
  /** For the compiler only: it has no value. */
  declare readonly '~types': { readonly values: V; readonly level: L };
  /** @internal */
  declare '~definition': Definition;

  /** Declares a positional (`'input'`) or an option (`'-j', '--jobs'`). */
  addArgument<const Names extends readonly string[], Added = Argument<V, L, Named<Names>>>(
    ...names: Names
  ): Uninferred<Added>;
  addArgument(...names: string[]): unknown {
    const definition = this['~definition'];
    const first = names[0];
    if (typeof first !== 'string') {
      throw new DefinitionError("addArgument() takes names, as in addArgument('-o', '--out')");
    }
    const isOption = names.length > 1 || hasFlagPrefix(first);
    if (isOption) claimFlags(definition, names);
    else checkName(first, 'positional');
    const declared = newDeclaredArg(names, isOption);
    definition.declaredArgs.push(declared);
    definition.revision++;
    return definition.makers.argument(definition, declared);
  }

  /** Declares a command. Its build function runs only when the command is selected or described. */
  addCommand<const Name extends string, Built = never, Stated = Fresh<V, L, Name>>(
    name: Unless<Unmet<V, L, NoInfer<Stated>>, Name>,
    how?: ((command: Stated) => Built) | Loading<Stated, Built>,
  ): Parser<V, WithCommand<L, Name, [Built] extends [never] ? Fresh<V, L, Name> : Built>>;
  addCommand<const Name extends string, Built, Stated = Fresh<V, L, Name>>(
    name: Unless<Unmet<V, L, NoInfer<Stated>>, Name>,
    options: CommandOptions,
    build: (command: Stated) => Built,
  ): Parser<V, WithCommand<L, Name, Built>>;
  addCommand(name: string, options?: CommandOptions | Build, build?: Build): unknown {
    const definition = this['~definition'];
    if (findDefinition(options) || (build !== undefined && typeof build !== 'function')) {
      throw new DefinitionError(`the command '${name}' needs a build function: pass () => parser`);
    }
    const isBare = typeof options === 'function';
    if (!isBare && options) checkCommandOptions(options);
    declareCommand(definition, {
      name,
      built: undefined,
      build: isBare ? options : build,
      ...(!isBare && options),
    });
    return definition.parser;
  }

  /** Applies a plugin: a function that extends the parser and returns it. Its types flow through. */
  use<Built, Stated = Parser<V, L>>(
    this: Unless<Unmet<V, L, NoInfer<Stated>>, unknown>,
    plugin: (parser: Stated) => Built,
  ): Parser<PluggedValues<V, Built>, PluggedLevel<L, Built>>;
  use(plugin: (parser: never) => unknown): unknown {
    const { parser } = this['~definition'];
    const result = plugin(parser as never);
    if (typeof result === 'function')
      throw new DefinitionError('use() was given what makes a plugin: call it, as in use(completion())');
    if ((findDefinition(result)?.parser ?? parser) === parser) return parser;
    throw new DefinitionError('a plugin returned another parser: add to the one that it is given');
  }

  /** One of these must be given, and only one. */
  exactlyOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this['~definition'], { kind: 'exactlyOne', keys });
  }

  /** No two of these may be given together. */
  atMostOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this['~definition'], { kind: 'atMostOne', keys });
  }

  /** One or more of these must be given. */
  atLeastOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this['~definition'], { kind: 'atLeastOne', keys });
  }

  /** A rule over the whole result. It returns `true`, or the message to show. */
  check(rule: (values: Own<Unresolved<V, L>, L>) => boolean | string): Parser<V, L> {
    const definition = this['~definition'];
    definition.checks = [...definition.checks, rule as (values: Values) => unknown];
    return changed(definition);
  }

  /** Sets what `run` calls when this parser or command is the one selected. */
  handler(
    handle: Handler<V, L, unknown>,
  ): Parser<V, Level<L['path'], L['variants'], true, L['data'], L['early']>> {
    const definition = this['~definition'];
    definition.handler = handle as unknown as Hook;
    return changed(definition);
  }

  /** Adds a hook that `run` awaits before the handler, here or of any command below. An object that it returns joins `data`. */
  before<More>(hook: Handler<V, L, More>): Parser<V, WithData<L, Awaited<More>>> {
    const definition = this['~definition'];
    definition.before = [...definition.before, checkHook('before', hook)];
    return changed(definition);
  }

  /** Adds a hook that `run` awaits after the handler, even if that throws, once this level's `before` hooks have finished. */
  after(hook: Handler<V, L, unknown>): Parser<V, L> {
    const definition = this['~definition'];
    definition.after = [...definition.after, checkHook('after', hook)];
    return changed(definition);
  }

  /** Adds an example to help: a whole command line, and what it does. */
  example(line: string, text?: string): Parser<V, L> {
    const definition = this['~definition'];
    if (typeof line !== 'string' || line.trim() === '')
      throw new DefinitionError(
        "example() takes a command line, as in example('prog -v a.txt', 'what it does')",
      );
    definition.examples = [...definition.examples, { line, text }];
    return changed(definition);
  }

  /** The argument with this flag or key, for more modifiers. Throws if there is none. */
  getArgument(name: string): Argument<V, L, Reopened> {
    const definition = this['~definition'];
    const [declared] = declaredNamed(definition, name);
    if (!declared) throw unknownName(name, 'getArgument()');
    return definition.makers.argument(definition, declared) as never;
  }

  /** Whether an argument has this flag or key. */
  hasArgument(name: string): boolean {
    return declaredNamed(this['~definition'], name).length > 0;
  }

  /** Removes the argument with this flag, or all with this key. Throws if there is none. */
  removeArgument<const Name extends string>(
    name: Name,
  ): Parser<string extends Name ? V : Omit<V, KeyOf<Name> | Name>, L> {
    const definition = this['~definition'];
    const removed = new Set(declaredNamed(definition, name));
    if (removed.size === 0) throw unknownName(name, 'removeArgument()');
    definition.declaredArgs = definition.declaredArgs.filter((declared) => !removed.has(declared));
    definition.flags = undefined;
    return changed(definition);
  }

  /** The help text. */
  formatHelp(): string {
    const model = placedModel(this['~definition']);
    return formatHelp(model, screenOf(model.settings, 'stdout'));
  }

  /** The usage line. */
  formatUsage(): string {
    const model = placedModel(this['~definition']);
    return formatUsage(model, screenOf(model.settings, 'stdout'));
  }

  /** The definition as read-only plain data, commands included. */
  describe(): Description {
    return describe(placedModel(this['~definition']));
  }

  /** The values. Throws `ParseError`, `HelpError` or `VersionError`; never prints and never exits. */
  parseArgs(argv?: Argv, options?: ParseOptions): Result<V, L> {
    return parseValues(this['~definition'], argv, options) as never;
  }

  /** Like `parseArgs`, but it can wait: for `resolve`, for prompts, and for commands that load on demand. */
  parseAsync(argv?: Argv, options?: ParseOptions): Promise<Result<V, L>> {
    return parseAsync(this['~definition'], argv, options) as never;
  }

  /** Like `parseArgs`, but unknown words stay in `rest`, in order, for the next parser. */
  parseKnownArgs(argv?: Argv, options?: ParseOptions): KnownArgs<Result<V, L>> {
    return parseKnown(this['~definition'], argv, options) as never;
  }

  /** The values along with where they came from, or the error. Throws only for the program's own faults. */
  tryParse(argv?: Argv, options?: ParseOptions): ParseResult<Result<V, L>> {
    return tryParse(this['~definition'], argv, options) as never;
  }

  /** The values. Otherwise prints help and exits with 0, or prints the errors and exits with 2. */
  parseOrExit(argv?: Argv, options?: ParseOptions): Result<V, L> {
    return parseOrExit(this['~definition'], argv, options) as never;
  }

  /** Parses and calls the selected command's handler, or prints. Sets `process.exitCode` and resolves to it. */
  run(argv?: Argv, options?: ParseOptions): Promise<number> {
    return run(this['~definition'], argv, options);
  }
}

function changed<P>(definition: Definition): P {
  definition.revision++;
  return definition.parser as P;
}

function checkHook(verb: string, hook: unknown): Hook {
  if (typeof hook === 'function') return hook as Hook;
  throw new DefinitionError(`${verb}() takes a function`);
}

function addGroup<P>(definition: Definition, group: Group): P {
  checkKeys(group.kind, group.keys);
  definition.groups = [...definition.groups, group];
  return changed(definition);
}

function declaredNamed({ declaredArgs }: Definition, name: string): DeclaredArg[] {
  const named = declaredArgs.find((declared) => flagsOf(declared).includes(name));
  return named
    ? [named]
    : declaredArgs.filter((declared) => keyOf(declared) === name || declared.names[0] === name);
}
