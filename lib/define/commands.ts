// Commands are built and compiled only when something reaches them.
import { DefinitionError } from '../report/errors.js';
import { compile } from './compile.js';
import { type Build, type Command, type Definition, definitionOf, findDefinition } from './definition.js';
import { checkName } from './mistakes.js';
import type { Model } from './model.js';

export function declareCommand(definition: Definition, command: Command): void {
  const commands = definition.commands ?? new Map<string, Command>();
  const names = [command.name, ...(command.aliases ?? [])];
  for (const name of names) {
    checkName(name, 'command');
    if (commands.has(name)) throw new DefinitionError(`the command '${name}' is declared twice: rename one`);
  }
  if (command.load && command.build) {
    throw new DefinitionError(`the command '${command.name}' has both load and a build function: keep one`);
  }
  if (command.isDefault && definition.defaultCommand) {
    const both = `'${definition.defaultCommand.name}' and '${command.name}'`;
    throw new DefinitionError(`${both} are both the default command: keep isDefault on one`);
  }
  for (const name of names) commands.set(name, command);
  definition.commands = commands;
  if (command.isDefault) definition.defaultCommand = command;
  definition.revision++;
}

/** The commands of one level, in the order declared. */
export function commandsOf({ definition }: Model): Command[] {
  return [...new Set(definition.commands?.values())];
}

/** The command that a word selects. */
export function findCommand(model: Model, word: string): Command | undefined {
  const { commands } = model.definition;
  const exact = commands?.get(word);
  if (exact || !commands || !model.settings.syntax?.ignoreCase) return exact;
  return (model.byFoldedName ??= foldedNames(commands)).get(word.toLowerCase());
}

/** The commands by their names in lower case. A name that two of them would share selects neither. */
function foldedNames(commands: ReadonlyMap<string, Command>): Map<string, Command | undefined> {
  const folded = new Map<string, Command | undefined>();
  for (const [name, command] of commands) {
    const lower = name.toLowerCase();
    folded.set(lower, folded.has(lower) && folded.get(lower) !== command ? undefined : command);
  }
  return folded;
}

export function isLoaded(command: Command): boolean {
  return !command.load || command.build !== undefined;
}

/** Imports the module of a command that has `load`. */
export async function loadCommand(command: Command): Promise<void> {
  if (isLoaded(command)) return;
  const build = ((await command.load!()) as { default?: unknown } | undefined)?.default;
  if (typeof build !== 'function') {
    throw new DefinitionError(
      `the module of '${command.name}' must export its build function as the default`,
    );
  }
  command.build = build as Build;
}

/** Runs `attempt` again after loading each command that it stopped at. */
export async function withLoading<T>(attempt: () => T): Promise<T> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof DefinitionError && 'unloaded' in error)) throw error;
      await loadCommand(error.unloaded as Command);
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

function build({ makers }: Definition, command: Command): Definition {
  if (!isLoaded(command)) {
    const error = new DefinitionError(`the command '${command.name}' loads on demand: parse with run()`);
    throw Object.defineProperty(error, 'unloaded', { value: command });
  }
  const fresh = makers.parser();
  const chain = command.build?.(fresh as never);
  if (chain instanceof Promise) {
    throw new DefinitionError(
      `the build function of '${command.name}' is async: use load to wait for a module`,
    );
  }
  return findDefinition(chain) ?? definitionOf(fresh);
}

/** Whether the word `help` asks for help here. It does wherever it cannot be data. */
export function offersHelpCommand({
  definition: { commands },
  settings,
  positionals,
  matchers,
}: Model): boolean {
  if (settings.helpFlags?.length === 0) return false;
  return commands ? !commands.has('help') : positionals.length + matchers.length === 0;
}

/** Whether help lists the word as a command although the program declares none such. */
export function isOwnWord(model: Model, word: string): boolean {
  return (
    word === 'help' || model.extensions.some((each) => each.listing?.(model)?.label.split(' ')[0] === word)
  );
}
