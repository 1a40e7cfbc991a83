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
import { Foreign, type Instead, type OneWord } from './foreign.js';
import type { Bare, KeyOf, Named, With } from './infer.js';
import type {
  AboveOf,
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
import type { Builder, Clashes, Fresh, Loading, Unless, Unmet } from './modules.js';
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
export abstract class Chain<V, L extends Level> extends Foreign implements AnyParser {
  /** For the compiler only: it has no value. */
  declare readonly '~types': {
    // Compared first, so that this is what the compiler quotes where a function for one level is called at another.
    readonly 'to share arguments, pass the function to use()'?: L;
    readonly values: V;
    readonly level: L;
  };
  /** @internal */
  declare '~definition': Definition;

  /**
   * Declares a positional (`'input'`) or an option (`'-j', '--jobs'`). An option takes a value by default: for a
   * flag that takes none, add `action('storeTrue')`.
   *
   * @example
   * parser.addArgument('input');
   * parser.addArgument('-j', '--jobs').type('int');
   * parser.addArgument('--force').action('storeTrue');
   */
  addArgument<
    const Names extends readonly (string | Instead<"chain modifiers, as in .type('int')">)[],
    Added = Argument<V, L, Named<Names>>,
  >(this: OneWord[Names[1]] & OneWord[Names[2]], ...names: Names): Uninferred<Added>;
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

  /**
   * Declares a command. The function builds it, and must return its chain: the code to run goes in `handler`. It is
   * called only when the command is selected or described.
   *
   * @example
   * parser.addCommand('add', (add) => add.addArgument('text').handler(({ text }) => console.log(text)));
   */
  addCommand<const Name extends string, Built = never, Stated = Fresh<V, L, Name>, Added = unknown>(
    name: Unless<Unmet<V, L, NoInfer<Stated>>, Unless<Clashes<V, NoInfer<Added>>, Name>>,
    how?: Builder<Stated, Built, Added> | Loading<Stated, Built, Added>,
  ): Parser<V, WithCommand<L, Name, [Built] extends [never] ? Fresh<V, L, Name> : Built>>;
  /**
   * Declares a command with options, such as its help and aliases. The function builds it, and must return its
   * chain.
   *
   * @example
   * parser.addCommand('remove', { help: 'delete a task', aliases: ['rm'] }, (remove) => remove.addArgument('id'));
   */
  addCommand<const Name extends string, Built, Stated = Fresh<V, L, Name>, Added = unknown>(
    name: Unless<Unmet<V, L, NoInfer<Stated>>, Unless<Clashes<V, NoInfer<Added>>, Name>>,
    options: CommandOptions,
    build: Builder<Stated, Built, Added>,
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

  /**
   * Applies a plugin: a function that extends the parser and returns it. Its types flow through.
   *
   * @example
   * const verbose = (base: Parser) => base.addArgument('--verbose').action('storeTrue');
   * parser.addCommand('build', (build) => build.use(verbose));
   */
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

  /**
   * One of these must be given, and only one.
   *
   * @example
   * parser.addArgument('--file').addArgument('--url').exactlyOne('file', 'url');
   */
  exactlyOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this, 'exactlyOne', keys);
  }

  /**
   * No two of these may be given together: they are mutually exclusive.
   *
   * @example
   * parser.addArgument('--before').addArgument('--after').atMostOne('before', 'after');
   */
  atMostOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this, 'atMostOne', keys);
  }

  /**
   * One or more of these must be given.
   *
   * @example
   * parser.addArgument('--email').addArgument('--phone').atLeastOne('email', 'phone');
   */
  atLeastOne(...keys: RuleKey<V, L>[]): Parser<V, L> {
    return addGroup(this, 'atLeastOne', keys);
  }

  /**
   * A rule over the whole result. It returns `true`, or the message to show.
   *
   * @example
   * parser.addArgument('from').addArgument('to').check(({ from, to }) => from !== to || 'name two files');
   */
  check(rule: (values: Own<Unresolved<V, L>, L>) => boolean | string): Parser<V, L> {
    return append(this, 'checks', rule as (values: Values) => unknown);
  }

  /**
   * Sets what `run` calls when this parser or command is the one selected. No other verb calls it. What it returns
   * is ignored: for an exit code, throw an `ExitError`.
   *
   * @example
   * await parser.addArgument('name').handler(({ name }) => console.log(`Hello, ${name}`)).run();
   */
  handler(
    handle: Handler<V, L, unknown>,
  ): Parser<V, Level<L['path'], L['variants'], true, L['data'], L['early'], AboveOf<L>>> {
    const definition = this['~definition'];
    definition.handler = handle as unknown as Hook;
    const last = [...(definition.commands?.values() ?? [])].pop();
    if (last) last.precedesHandler = true;
    return changed(definition);
  }

  /**
   * Adds a hook that `run` awaits before the handler, here or of any command below. An object that it returns joins
   * `data`.
   *
   * @example
   * parser.before(() => ({ started: Date.now() })).handler((_, { data }) => console.log(data.started));
   */
  before<More>(hook: Handler<V, L, More>): Parser<V, WithData<L, Awaited<More>>> {
    return append(this, 'before', checkHook('before', hook));
  }

  /**
   * Adds a hook that `run` awaits after the handler, even if that throws, once this level's `before` hooks have
   * finished.
   *
   * @example
   * parser.after(() => console.error('done'));
   */
  after(hook: Handler<V, L, unknown>): Parser<V, L> {
    return append(this, 'after', checkHook('after', hook));
  }

  /**
   * Adds an example to help: a whole command line, and what it does.
   *
   * @example
   * parser.example('copy a.txt backup/', 'copy one file');
   */
  example(line: string, text?: string): Parser<V, L> {
    if (typeof line !== 'string' || line.trim() === '')
      throw new DefinitionError(
        "example() takes a command line, as in example('prog -v a.txt', 'what it does')",
      );
    return append(this, 'examples', { line, text });
  }

  /**
   * The argument with this flag or key, for more modifiers. Throws if there is none.
   *
   * @example
   * parser.addArgument('--jobs');
   * parser.getArgument('--jobs').help('how many at once');
   */
  getArgument(name: string): Argument<V, L, Reopened> {
    const definition = this['~definition'];
    const [declared] = declaredNamed(definition, name);
    if (!declared) throw unknownName(name, 'getArgument()');
    return definition.makers.argument(definition, declared) as never;
  }

  /**
   * Whether an argument has this flag or key.
   *
   * @example
   * if (!parser.hasArgument('--jobs')) parser.addArgument('--jobs');
   */
  hasArgument(name: string): boolean {
    return declaredNamed(this['~definition'], name).length > 0;
  }

  /**
   * Removes the argument with this flag, or all with this key. Throws if there is none.
   *
   * @example
   * parser.addArgument('--jobs').removeArgument('--jobs');
   */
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

  /**
   * The help text.
   *
   * @example
   * console.log(parser.formatHelp());
   */
  formatHelp(): string {
    const model = placedModel(this['~definition']);
    return formatHelp(model, screenOf(model.settings, 'stdout'));
  }

  /**
   * The usage line.
   *
   * @example
   * console.error(parser.formatUsage());
   */
  formatUsage(): string {
    const model = placedModel(this['~definition']);
    return formatUsage(model, screenOf(model.settings, 'stdout'));
  }

  /**
   * The definition as read-only plain data, commands included.
   *
   * @example
   * const keys = parser.describe().arguments.map(({ key }) => key);
   */
  describe(): Description {
    return describe(placedModel(this['~definition']));
  }

  /**
   * The values. Throws `ParseError`, `HelpError` or `VersionError`; never prints and never exits.
   *
   * @example
   * const { input } = parser.addArgument('input').parseArgs(['a.txt']);
   */
  parseArgs(argv?: Argv, options?: ParseOptions): Result<V, L> {
    return parseValues(this['~definition'], argv, options) as never;
  }

  /**
   * Like `parseArgs`, but it can wait: for `resolve`, for prompts, and for commands that load on demand. It calls
   * no handler: `run` does.
   *
   * @example
   * const { url } = await parser.addArgument('url').resolve((word) => fetch(word)).parseAsync();
   */
  parseAsync(argv?: Argv, options?: ParseOptions): Promise<Result<V, L>> {
    return parseAsync(this['~definition'], argv, options) as never;
  }

  /**
   * Like `parseArgs`, but unknown words stay in `rest`, in order, for the next parser.
   *
   * @example
   * const { values, rest } = parser.addArgument('--cwd').parseKnownArgs(['--cwd=src', '--watch']);
   */
  parseKnownArgs(argv?: Argv, options?: ParseOptions): KnownArgs<Result<V, L>> {
    return parseKnown(this['~definition'], argv, options) as never;
  }

  /**
   * The values along with where they came from, or the error. Throws only for the program's own faults.
   *
   * @example
   * const result = parser.addArgument('--port').tryParse();
   * console.log(result.ok ? result.source('port') : result.error.message);
   */
  tryParse(argv?: Argv, options?: ParseOptions): ParseResult<Result<V, L>> {
    return tryParse(this['~definition'], argv, options) as never;
  }

  /**
   * The values. Otherwise prints help and exits with 0, or prints the errors and exits with 2. It calls no handler:
   * `run` does.
   *
   * @example
   * const { input } = parser.addArgument('input').parseOrExit();
   */
  parseOrExit(argv?: Argv, options?: ParseOptions): Result<V, L> {
    return parseOrExit(this['~definition'], argv, options) as never;
  }

  /**
   * Parses and calls the selected command's handler, or prints. Sets `process.exitCode` and resolves to it.
   *
   * @example
   * await parser.addCommand('ping', (ping) => ping.handler(() => console.log('pong'))).run();
   */
  run(argv?: Argv, options?: ParseOptions): Promise<number> {
    return run(this['~definition'], argv, options);
  }
}

type Holder = { readonly '~definition': Definition };

function changed<P>(definition: Definition): P {
  definition.revision++;
  return definition.parser as P;
}

function checkHook(verb: string, hook: unknown): Hook {
  if (typeof hook === 'function') return hook as Hook;
  throw new DefinitionError(`${verb}() takes a function`);
}

function append<P, List extends 'groups' | 'checks' | 'before' | 'after' | 'examples'>(
  { '~definition': definition }: Holder,
  list: List,
  item: Definition[List][number],
): P {
  definition[list] = [...definition[list], item] as Definition[List];
  return changed(definition);
}

function addGroup<P>(chain: Holder, kind: Group['kind'], keys: string[]): P {
  return append(chain, 'groups', { kind, keys: checkKeys(kind, keys) });
}

function declaredNamed({ declaredArgs }: Definition, name: string): DeclaredArg[] {
  const named = declaredArgs.find((declared) => flagsOf(declared).includes(name));
  return named
    ? [named]
    : declaredArgs.filter((declared) => keyOf(declared) === name || declared.names[0] === name);
}
