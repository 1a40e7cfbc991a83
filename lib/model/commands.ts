// The commands that a level declares. None of these builds one.
import { ownName } from '../host/process.js';
import type { Command } from './definition.js';
import type { Model } from './model.js';

/** The command that users type to start the program. */
export function rootName({ settings }: Model): string {
  return settings.name ?? ownName();
}

/** The commands of one level, in the order declared. */
export function commandsOf({ definition }: Model): Command[] {
  return [...new Set(definition.commands?.values())];
}

/** The command that a word selects. */
export function findCommand(model: Model, word: string): Command | undefined {
  // No word selects the nameless command.
  const commands = word === '' ? undefined : model.definition.commands;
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

/** Whether the level is a nameless command. */
export function isNameless({ parent, word }: Model): boolean {
  return parent !== undefined && word === '';
}

/** The level whose help and usage stand for this one: its parent, for a nameless command. */
export function shownLevel(model: Model): Model {
  return isNameless(model) ? model.parent! : model;
}

export function isLoaded(command: Command): boolean {
  return !command.load || command.build !== undefined;
}

/** Whether the word `help` asks for help here. It does wherever it cannot be data. */
export function offersHelpCommand({
  definition: { commands },
  settings,
  positionals,
  matchers,
  leftovers,
}: Model): boolean {
  if (settings.helpFlags?.length === 0) return false;
  return commands ? !commands.has('help') : positionals.length + matchers.length === 0 && !leftovers;
}

/** The words that are commands although the program declares none such: `help`, and those of plugins. */
export function builtinCommands(model: Model): string[] {
  return ['help', ...model.extensions.flatMap((each) => each.listing?.(model)?.label.split(' ')[0] ?? [])];
}

/** A level as if it had no commands, for words that must not select one. */
export function withoutCommands(model: Model): Model {
  return { ...model, definition: { ...model.definition, commands: undefined, defaultCommand: undefined } };
}

/** What a deprecated command says to do instead, which may be the empty text. */
export function deprecationOf({ deprecated }: Command): string | undefined {
  return deprecated === true ? '' : deprecated === false ? undefined : deprecated;
}
