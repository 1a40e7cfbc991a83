// The program and its commands, depth first.
import {
  type AnyParser,
  type Command,
  DefinitionError,
  type Model,
  commandsOf,
  definitionOf,
  isLoaded,
  loadCommand,
  modelOf,
  walkTo,
} from '../plugin.js';

/** Loads the module of every command that has `load`, at any depth. Resolves to the parser. */
export async function loadCommands<P extends AnyParser>(parser: P): Promise<P> {
  await loadBelow(rootOf(parser));
  return parser;
}

async function loadBelow(model: Model): Promise<void> {
  for (const command of commandsOf(model)) {
    await loadCommand(command);
    await loadBelow(levelOf(model, command));
  }
}

export function rootOf(parser: AnyParser): Model {
  return modelOf(definitionOf(parser));
}

export function levelOf(parent: Model, command: Command): Model {
  if (!isLoaded(command)) {
    const name = command.name ? `the command '${command.name}'` : 'the nameless command';
    throw new DefinitionError(`${name} loads on demand: await loadCommands(parser) before you document it`);
  }
  return walkTo(parent, command);
}

/** This level and each below it that is not hidden. */
export function shownLevels(model: Model): Model[] {
  const commands = commandsOf(model).filter(({ hidden }) => !hidden);
  return [model, ...commands.flatMap((command) => shownLevels(levelOf(model, command)))];
}

/** A level, and its nameless command if it has one. That has no chapter: its arguments are shown as the level's own. */
export function withNameless(level: Model): Model[] {
  const command = level.definition.commands?.get('');
  return command ? [level, levelOf(level, command)] : [level];
}
