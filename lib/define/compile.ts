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
  const args: Arg[] = [];
  const positionals: Arg[] = [];
  let matchers: readonly Arg[] = parent ? parent.matchers.filter((arg) => arg.extras.global) : NONE;
  let hasExtras = false;
  for (const spec of definition.specs) {
    const arg = toArg(spec);
    args.push(arg);
    hasExtras ||= arg.extras !== NO_EXTRAS;
    if (!arg.extras.match && (!spec.isOption || arg.extras.byPosition)) positionals.push(arg);
  }
  if (hasExtras) matchers = [...args.filter((arg) => arg.extras.match), ...matchers];

  const settings =
    parent && command ? inherit(parent.settings, command, definition.settings) : definition.settings;
  const extensions = parent ? [...parent.extensions, ...definition.extensions] : definition.extensions;
  const model: Model = {
    definition,
    revision: definition.revision,
    parent,
    path: parent?.path ? `${parent.path} ${command?.name}` : (command?.name ?? ''),
    settings,
    extensions,
    args,
    active: parent ? [...parent.active, ...args] : args,
    builtins: [],
    flags: new Map(),
    positionals,
    matchers,
    dialect: PLAIN,
    slots: parent ? [...parent.slots] : [],
    template: parent ? { ...parent.template } : {},
    fresh: parent ? [...parent.fresh] : [],
    rules: parent?.rules ?? NONE,
    hasSources: parent?.hasSources || settings.envArgs !== undefined || extensions.length > 0,
    hasExtras: hasExtras || (parent?.hasExtras ?? false),
    byKey: undefined,
    children: undefined,
  };
  checkPositionals(model);
  fillSlots(model);
  fillFlags(model);
  if (settings.syntax) model.dialect = dialectOf(settings.syntax, model.flags);
  if (hasExtras || settings.envPrefix !== undefined) nameVariables(model);
  if (hasExtras || definition.groups.length > 0) model.rules = [...model.rules, ...rulesOf(model)];
  return model;
}

/** A command behaves as its parent does, but has its own texts. */
function inherit(parent: Settings, command: Command, own: Settings): Settings {
  const { description = own.description ?? command.help, epilog = own.epilog, usage = own.usage } = command;
  return { ...parent, ...own, name: parent.name, helpText: own.helpText, description, epilog, usage };
}

/** Numbers the keys and builds the result of an empty line. */
function fillSlots(model: Model): void {
  const { slots, template, fresh, parent } = model;
  const inherited = slots.length;
  for (const arg of model.args) {
    if (arg.informs) continue;
    const other = arg.stored && Object.hasOwn(template, arg.key) ? argByKey(model, arg.key) : undefined;
    if (other) {
      checkSharing(arg, other, other.slot < inherited);
      arg.slot = other.slot;
      if (claimToDefault(arg) > claimToDefault(slots[arg.slot]!)) slots[arg.slot] = arg;
    } else {
      arg.slot = slots.push(arg) - 1;
      if (arg.stored) template[arg.key] = plainDefault(arg);
    }
    if (arg.stored) model.byKey?.set(arg.key, slots[arg.slot]!);
    if (other) template[arg.key] = plainDefault(slots[arg.slot]!);
  }
  for (let slot = inherited; slot < slots.length; slot++) {
    const arg = slots[slot]!;
    if (arg.stored && isFresh(arg)) fresh.push(arg);
  }

  if (!parent && !model.definition.commands) return;
  const clash = argByKey(model, 'command');
  if (clash)
    throw mistake(clash.spec, "the key 'command' holds the selected command: rename this one with dest()");
  template.command = model.path || undefined;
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
  const { envPrefix } = model.settings;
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

function rulesOf(model: Model): Rule[] {
  const rules: Rule[] = [];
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
  return rules;
}
