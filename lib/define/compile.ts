// definition --> lookup tables
import { PLAIN, dialectOf } from '../parse/dialect.js';
import { absentValue, givesList, toArg } from './arg.js';
import { type Command, type Definition, NONE, NO_EXTRAS } from './definition.js';
import { fillFlags } from './flag-table.js';
import { argByKey, memberNamed } from './lookup.js';
import { checkPositionals, checkSharing, mistake } from './mistakes.js';
import type { Arg, Model, Rule } from './model.js';
import { upperSnakeCase } from './names.js';
import type { Settings } from './settings.js';

/** The model of a program, compiled again only after a change. */
export function modelOf(definition: Definition): Model {
  const { model } = definition;
  return model?.revision === definition.revision ? model : (definition.model = compile(definition));
}

/** Compiles a program, or a command of `parent`. */
export function compile(definition: Definition, parent?: Model, command?: Command): Model {
  const { settings, extensions, revision } = definition;
  const args = definition.specs.map(toArg);
  let model: Model = {
    definition,
    revision,
    parent,
    path: '',
    settings,
    extensions,
    args,
    active: args,
    builtins: [],
    flags: new Map(),
    positionals: args.filter(isDealtTo),
    matchers: NONE,
    dialect: PLAIN,
    slots: [],
    template: {},
    fresh: [],
    rules: NONE,
    hasSources: extensions.length > 0,
    hasExtras: args.some(hasExtras),
    byKey: undefined,
    children: undefined,
  };
  if (parent && command) model = below(parent, command, model);

  if (definition.commands || model.positionals.some(isRemainder)) checkPositionals(model);
  if (model.hasExtras) model.matchers = args.filter((arg) => arg.extras.match).concat(model.matchers);
  fillSlots(model);
  if (parent || definition.commands) addCommandKey(model);
  fillFlags(model);
  const { syntax, envPrefix, envArgs } = model.settings;
  if (syntax) model.dialect = dialectOf(syntax, model.flags);
  if (model.hasExtras || envPrefix !== undefined || envArgs !== undefined) nameVariables(model);
  if (model.hasExtras || definition.groups.length > 0) addRules(model);
  return model;
}

function isDealtTo({ spec, extras }: Arg): boolean {
  return !extras.match && (!spec.isOption || extras.byPosition === true);
}

function isRemainder({ spec }: Arg): boolean {
  return spec.nargs === 'remainder';
}

function hasExtras({ extras }: Arg): boolean {
  return extras !== NO_EXTRAS;
}

/** A command's empty model, with what it inherits. */
function below(parent: Model, command: Command, own: Model): Model {
  return {
    ...own,
    path: parent.path ? `${parent.path} ${command.name}` : command.name,
    settings: inherit(parent.settings, command, own.settings),
    extensions: [...parent.extensions, ...own.extensions],
    active: [...parent.active, ...own.args],
    matchers: parent.matchers.filter((arg) => arg.extras.global),
    slots: [...parent.slots],
    template: { ...parent.template },
    fresh: [...parent.fresh],
    rules: parent.rules,
    hasSources: own.hasSources || parent.hasSources,
    hasExtras: own.hasExtras || parent.hasExtras,
  };
}

/** A command behaves as its parent does, but has its own texts. */
function inherit(parent: Settings, command: Command, own: Settings): Settings {
  const { description = own.description ?? command.help, epilog = own.epilog, usage = own.usage } = command;
  return { ...parent, ...own, name: parent.name, helpText: own.helpText, description, epilog, usage };
}

/** Numbers the keys and builds the result of an empty line. */
function fillSlots(model: Model): void {
  const { args, slots, template, fresh } = model;
  const inherited = slots.length;
  for (let place = 0; place < args.length; place++) {
    const arg = args[place]!;
    if (arg.stored && Object.hasOwn(template, arg.key)) {
      shareSlot(model, arg, inherited);
    } else if (!arg.informs) {
      arg.slot = slots.push(arg) - 1;
      if (!arg.stored) continue;
      template[arg.key] = plainDefault(arg);
      model.byKey?.set(arg.key, arg);
    }
  }
  for (let slot = inherited; slot < slots.length; slot++) {
    if (slots[slot]!.stored && isFresh(slots[slot]!)) fresh.push(slots[slot]!);
  }
}

function shareSlot(model: Model, arg: Arg, inherited: number): void {
  const other = argByKey(model, arg.key);
  if (!other) throw commandKeyTaken(arg);
  checkSharing(arg, other, other.slot < inherited);
  arg.slot = other.slot;
  if (claimToDefault(arg) <= claimToDefault(other)) return;
  model.slots[arg.slot] = arg;
  model.byKey!.set(arg.key, arg);
  model.template[arg.key] = plainDefault(arg);
}

function addCommandKey(model: Model): void {
  if (!model.parent && Object.hasOwn(model.template, 'command'))
    throw commandKeyTaken(argByKey(model, 'command')!);
  model.template.command = model.path || undefined;
}

function commandKeyTaken({ spec }: Arg): Error {
  return mistake(spec, "the key 'command' holds the selected command: rename this one with dest()");
}

/** Among arguments that share a key, the first declared default counts, else the first implied one. */
function claimToDefault(arg: Arg): number {
  return arg.spec.defaults !== undefined ? 2 : absentValue(arg) !== undefined ? 1 : 0;
}

function isFresh(arg: Arg): boolean {
  const { defaults } = arg.spec;
  return defaults === undefined
    ? givesList(arg)
    : typeof defaults === 'object' || typeof defaults === 'function';
}

function plainDefault(arg: Arg): unknown {
  return isFresh(arg) ? undefined : (arg.spec.defaults ?? absentValue(arg));
}

function nameVariables(model: Model): void {
  const { envPrefix, envArgs } = model.settings;
  if (envArgs !== undefined) model.hasSources = true;
  for (const arg of model.args) {
    if (arg.env === undefined && envPrefix !== undefined && arg.stored && model.slots[arg.slot] === arg) {
      arg.env =
        typeof envPrefix === 'function'
          ? envPrefix(arg.key)
          : envPrefix.replace(/[^_]$/, '$&_') + upperSnakeCase(arg.key);
    }
    if (arg.env) model.hasSources = true;
  }
}

function addRules(model: Model): void {
  const rules: Rule[] = [...model.rules];
  for (const arg of model.args) {
    for (const kind of ['conflicts', 'requires'] as const) {
      for (const name of arg.extras[kind] ?? NONE) {
        const other = memberNamed(model, name, `${arg.name}: ${kind}()`);
        if (other === arg || other === arg.key) {
          throw mistake(arg.spec, `${kind}() names its own key: name another argument`);
        }
        rules.push({ kind, members: [arg, other] });
      }
    }
  }
  for (const { kind, keys } of model.definition.groups) {
    rules.push({ kind, members: [...new Set(keys.map((name) => memberNamed(model, name, `${kind}()`)))] });
  }
  model.rules = rules;
}
