import { walkTo } from '../compile/walk.js';
import { copy, variablesOf } from '../model/arguments.js';
import { commandsOf, deprecationOf, isLoaded } from '../model/commands.js';
import type { Values } from '../model/definition.js';
import type { ArgumentDescription, Description } from '../model/description.js';
import { argByKey, argOfMember } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { rangeOf } from '../model/ranges.js';
import { versionOf } from '../model/settings.js';
import { helpOf } from './labels.js';
import { programName } from './usage.js';

export function describe(model: Model): Description {
  const { description, epilog } = model.settings;
  const { examples } = model.definition;
  return frozen({
    name: programName(model),
    version: versionOf(model.settings),
    description,
    epilog,
    arguments: model.args.map((arg) => describeArg(model, arg)),
    rules: model.rules
      .slice(model.parent?.rules.length)
      .map(({ kind, members }) => ({ kind, keys: members.map((member) => argOfMember(model, member).key) })),
    commands: commandsOf(model).map((command) => ({
      name: command.name,
      aliases: [...(command.aliases ?? [])],
      help: command.help,
      hidden: command.hidden ?? false,
      isDefault: command.isDefault ?? false,
      group: command.group,
      deprecated: deprecationOf(command),
      parser: isLoaded(command) ? describe(walkTo(model, command)) : undefined,
    })),
    examples: examples.length > 0 ? examples.map((example) => ({ ...example })) : undefined,
  });
}

/** A description that is made when something first looks at it. */
export function describeLazily(model: Model): Description {
  const target = {} as Description;
  // Whatever is done to a proxy starts with a search for its trap. This finds none, and fills the target on the way.
  const fill = (): void => {
    if (!Object.isFrozen(target)) Object.freeze(Object.assign(target, describe(model)));
  };
  return new Proxy(target, new Proxy({}, { get: fill }));
}

function describeArg(model: Model, arg: CompiledArg): ArgumentDescription {
  const { declared, extras, name, min, max, action, required, env } = arg;
  const { group, configKey, split, deprecated, global, hidden, advanced, secret, defaultShownAs, forwards } =
    extras;
  const implied = Object.entries(extras.implies ?? {}).filter(
    ([key]) => !argByKey(model, key)!.extras.secret,
  );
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
    help: declared.help && helpOf(model, arg),
    metavar: extras.metavar && [...extras.metavar],
    negatable: extras.negation,
    hiddenFlags: extras.hiddenFlags && [...extras.hiddenFlags],
    moreEnv:
      variablesOf(arg).length > 1
        ? variablesOf(arg)
            .slice(1)
            .map((each) => each.name)
        : undefined,
    implies: extras.implies && (copy(Object.fromEntries(implied)) as Values),
    ...{
      group,
      env,
      configKey,
      split,
      deprecated,
      global,
      hidden,
      advanced,
      secret,
      defaultShownAs,
      forwards,
    },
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
