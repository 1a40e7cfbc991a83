// Commands are built and compiled only when something reaches them.
import { isLoaded } from '../model/commands.js';
import {
  type Build,
  type Command,
  type Definition,
  definitionOf,
  findDefinition,
} from '../model/definition.js';
import { DefinitionError } from '../model/errors.js';
import type { Model } from '../model/model.js';
import { compile, modelOf } from './compile.js';
import { checkName } from './mistakes.js';

export function declareCommand(definition: Definition, command: Command): void {
  const commands = definition.commands ?? new Map<string, Command>();
  const names = [command.name, ...(command.aliases ?? [])];
  for (const name of names) {
    if (command.name !== '') checkName(name, 'command');
    else if (name !== '')
      throw new DefinitionError('no word selects the nameless command: give it a name and isDefault');
    if (commands.has(name)) throw new DefinitionError(`the command '${name}' is declared twice: rename one`);
  }
  if (command.load && command.build) {
    throw new DefinitionError(`the command '${command.name}' has both load and a build function: keep one`);
  }
  if (command.name === '') command = { ...command, isDefault: true, hidden: true };
  if (command.isDefault && definition.defaultCommand) {
    const both = `'${definition.defaultCommand.name}' and '${command.name}'`;
    throw new DefinitionError(`${both} are both the default command: keep isDefault on one`);
  }
  for (const name of names) commands.set(name, command);
  definition.commands = commands;
  if (command.isDefault) definition.defaultCommand = command;
  definition.revision++;
}

/** Imports the module of a command that has `load`. */
export async function loadCommand(command: Command): Promise<void> {
  if (isLoaded(command)) return;
  const defaultOf = (module: unknown): unknown => (module as { default?: unknown } | undefined)?.default;
  const exported = defaultOf(await command.load!());
  // To `import()`, the default export of a CommonJS module is all of its exports.
  const build = typeof exported === 'function' ? exported : defaultOf(exported);
  if (typeof build !== 'function') {
    throw new DefinitionError(
      `the module of '${command.name}' must export its build function as the default`,
    );
  }
  command.build = build as Build;
}

/** The command that has to be loaded, if that is what the error says. */
export function unloadedIn(error: unknown): Command | undefined {
  return error instanceof DefinitionError && 'unloaded' in error ? (error.unloaded as Command) : undefined;
}

/** Runs `attempt` again after loading each command that it stopped at, or after the `pending` of a source. */
export async function withLoading<T>(attempt: () => T): Promise<T> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      const command = unloadedIn(error);
      if (command) await loadCommand(command);
      else if (error instanceof DefinitionError && 'pending' in error) await error.pending;
      else throw error;
    }
  }
}

/** The model of a command. Throws where its module is still to be loaded: see `withLoading`. */
export function childOf(parent: Model, command: Command): Model {
  const definition = (command.built ??= build(parent.definition, command));
  let child = parent.children?.get(command);
  if (child?.revision !== definition.revision) {
    child = compile(definition, parent, command);
    (parent.children ??= new Map()).set(command, child);
  }
  return child;
}

/** The model of a definition at its place among commands: what `prog command --help` describes. */
export function placedModel(definition: Definition): Model {
  const { place } = definition;
  return place?.command.built === definition
    ? childOf(placedModel(place.parent), place.command)
    : modelOf(definition);
}

function build(parent: Definition, command: Command): Definition {
  if (!isLoaded(command)) {
    const error = new DefinitionError(`the command '${command.name}' loads on demand: parse with run()`);
    throw Object.defineProperty(error, 'unloaded', { value: command });
  }
  const fresh = parent.makers.parser();
  const chain = command.build?.(fresh as never);
  if (chain instanceof Promise) {
    throw new DefinitionError(
      `the build function of '${command.name}' is async: run code in handler(), or use load to wait for a module`,
    );
  }
  definitionOf(fresh).place = { parent, command };
  command.isChainless = command.build && !findDefinition(chain);
  return findDefinition(chain) ?? definitionOf(fresh);
}

/** The default command, its own default command, and so on: as far as they are loaded, unless `mustLoad`. */
export function defaultLevels(model: Model, mustLoad = false): Model[] {
  const command = model.definition.defaultCommand;
  if (!command || !(mustLoad || isLoaded(command))) return [];
  const level = childOf(model, command);
  return [level, ...defaultLevels(level, mustLoad)];
}
