// The level that the words have reached, and what a word would mean there. Nothing here changes anything.
import { childOf } from '../compile/commands.js';
import { findCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { CompiledArg, Model } from '../model/model.js';
import { type Lexed, declares, lex } from './lex.js';
import type { DataCount } from './positionals.js';

export interface Level {
  readonly model: Model;
  /**
   * This level, then those that it was entered from as a default command. Such a command has no word of its own, so
   * its options and its parent's stand side by side on the line.
   */
  readonly inPlay: readonly Model[];
  /** What takes over if no command is named. */
  readonly defaultCommand: Command | undefined;
  readonly data: DataCount;
}

/** The command that a word would select. A parent's positionals come first. */
export function commandAt({ model, data }: Level, word: string): Command | undefined {
  return data.lacksWords() ? undefined : findCommand(model, word);
}

/** The argument whose `match` claims a word. */
export function matcherAt({ model }: Level, word: string): CompiledArg | undefined {
  return model.matchers.find((arg) => arg.extras.match!(word));
}

/** Reads a word at any level in play. A declared name at one beats a bundle or an abbreviation at another. */
export function lexAt({ model, inPlay }: Level, word: string): Lexed | undefined {
  if (inPlay.length === 1) return lex(model, word);
  const owner = inPlay.find((each) => declares(each, word));
  return owner
    ? lex(owner, word)
    : inPlay.reduce<Lexed | undefined>((found, each) => found ?? lex(each, word), undefined);
}

/** The default command, where it could take over at the next word. */
export function defaultAt({ model, data, defaultCommand }: Level): Model | undefined {
  return defaultCommand && !data.lacksWords() ? childOf(model, defaultCommand) : undefined;
}

/** The levels whose options may stand here: those in play, and the default command. */
export function optionLevels(level: Level): Model[] {
  return level.inPlay.concat(defaultAt(level) ?? []);
}

/** Whether only the default command declares the word. */
export function isDefaultsFlag(level: Level, word: string): boolean {
  if (!level.defaultCommand || level.inPlay.some((each) => declares(each, word))) return false;
  const next = defaultAt(level);
  return next !== undefined && declares(next, word);
}

/** Whether the default command would take over at a data word, because it has a use for one. */
export function isDefaultsData(level: Level): boolean {
  const next = defaultAt(level);
  if (!next) return false;
  const { positionals, matchers, leftovers, definition } = next;
  return positionals.length + matchers.length > 0 || !!leftovers || !!definition.commands;
}
