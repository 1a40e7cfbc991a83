import { childOf } from '../compile/commands.js';
import { copy } from '../model/arguments.js';
import { commandsOf, isLoaded } from '../model/commands.js';
import { argOfMember } from '../model/lookup.js';
import type { CompiledArg, Model, Rule } from '../model/model.js';
import { rangeOf } from '../model/ranges.js';
import { programName } from './usage.js';

/** One argument, as `describe()` gives it. A field that does not apply is left out. */
export interface ArgumentDescription {
  /** Its first long flag, else its first name. */
  readonly name: string;
  /** Missing for a flag that adds no key to the result. */
  readonly key?: string;
  /** As declared. Empty for a positional. */
  readonly flags: readonly string[];
  /** Whether it takes words by position. */
  readonly positional: boolean;
  /** How many words one occurrence takes. `max` is missing where there is no limit. */
  readonly nargs: { readonly min: number; readonly max?: number };
  /** The action's name, `'prints'` or `'custom'`. */
  readonly action: string;
  /** The type's name or `'custom'`; one for each place of a mixed tuple. Missing for a flag. */
  readonly type?: string | readonly string[];
  readonly required: boolean;
  readonly choices?: readonly unknown[];
  readonly range?: { readonly min: number | bigint; readonly max: number | bigint };
  /** Missing for a secret, and for a default that is a function. */
  readonly default?: unknown;
  readonly help?: string;
  readonly metavar?: readonly string[];
  readonly group?: string;
  readonly env?: string;
  readonly configKey?: string;
  readonly split?: string;
  /** The prefix of its negation. */
  readonly negatable?: string;
  readonly deprecated?: string;
  readonly global?: boolean;
  readonly hidden?: boolean;
  readonly advanced?: boolean;
  readonly secret?: boolean;
}

/** One command, as `describe()` gives it. */
export interface CommandDescription {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly help?: string;
  readonly hidden: boolean;
  readonly isDefault: boolean;
  /** Missing while its module has not been loaded. */
  readonly parser?: Description;
}

/** A parser's definition as plain data. */
export interface Description {
  /** The program's name, followed by the path for a command. */
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly epilog?: string;
  readonly arguments: readonly ArgumentDescription[];
  readonly rules: readonly { readonly kind: Rule['kind']; readonly keys: readonly string[] }[];
  readonly commands: readonly CommandDescription[];
}

export function describe(model: Model): Description {
  const { version, description, epilog } = model.settings;
  return frozen({
    name: programName(model),
    version,
    description,
    epilog,
    arguments: model.args.map(describeArg),
    rules: model.rules
      .slice(model.parent?.rules.length)
      .map(({ kind, members }) => ({ kind, keys: members.map((member) => argOfMember(model, member).key) })),
    commands: commandsOf(model).map((command) => ({
      name: command.name,
      aliases: [...(command.aliases ?? [])],
      help: command.help,
      hidden: command.hidden ?? false,
      isDefault: command.isDefault ?? false,
      parser: isLoaded(command) ? describe(childOf(model, command)) : undefined,
    })),
  });
}

function describeArg(arg: CompiledArg): ArgumentDescription {
  const { declared, extras, name, min, max, action, required, env } = arg;
  const { group, configKey, split, deprecated, global, hidden, advanced, secret } = extras;
  const isNumeric =
    declared.choices && [...declared.choices.values()].every((choice) => typeof choice === 'number');
  const type = declared.type ? (declared.type.name ?? 'custom') : isNumeric ? 'float' : 'string';
  return {
    name,
    key: arg.stored ? arg.key : undefined,
    flags: declared.isOption ? [...declared.names] : [],
    positional: !declared.isOption || extras.byPosition === true,
    nargs: { min, max: max === Infinity ? undefined : max },
    action: typeof action === 'function' ? 'custom' : action,
    type: max === 0 ? undefined : (extras.tuple?.map((each) => each.name ?? 'custom') ?? type),
    required,
    choices: declared.choices && [...declared.choices.values()],
    range: copy(rangeOf(arg)) as ArgumentDescription['range'],
    default: secret || typeof declared.defaults === 'function' ? undefined : copy(declared.defaults),
    help: declared.help,
    metavar: extras.metavar && [...extras.metavar],
    negatable: extras.negation,
    ...{ group, env, configKey, split, deprecated, global, hidden, advanced, secret },
  };
}

/** Drops the fields that are `undefined` and freezes the rest. Instances of classes are the program's own. */
function frozen<T>(data: T): T {
  const isPlain = Array.isArray(data) || (data && Object.getPrototypeOf(data) === Object.prototype);
  if (!isPlain || Object.isFrozen(data)) return data;
  const fields = data as Record<string, unknown>;
  for (const key of Object.keys(fields)) if (fields[key] === undefined) delete fields[key];
  Object.values(Object.freeze(fields)).forEach(frozen);
  return data;
}
