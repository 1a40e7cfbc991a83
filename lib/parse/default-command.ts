// A default command has no word of its own, so its options and its parent's stand side by side on the line.
import { childOf } from '../compile/commands.js';
import type { Model } from '../model/model.js';
import type { Occurrence } from '../model/occurrence.js';
import { levelsInPlay } from '../model/scan.js';
import { type Lexed, cutOf, lex } from './lex.js';
import type { Scanner } from './scan.js';

/** The default command, where it could take over at the next word. */
export function defaultLevel({ model, data, defaultCommand }: Scanner): Model | undefined {
  return defaultCommand && !data.lacksWords() ? childOf(model, defaultCommand) : undefined;
}

/** Whether a default command has a use for a data word. */
export function readsData({ positionals, matchers, leftovers, definition }: Model): boolean {
  return (
    positionals.length + matchers.length > 0 || leftovers !== undefined || definition.commands !== undefined
  );
}

/** Whether the word is one of the level's flags as declared, with or without an attached value. */
export function declares(model: Model, word: string): boolean {
  const cut = cutOf(model, word);
  return model.flags.has(word) || (cut > 0 && model.flags.has(word.slice(0, cut)));
}

/** Reads a word at any level in play. A declared name at one beats a bundle or an abbreviation at another. */
export function lexInPlay(scanner: Scanner, word: string, index: number, found: Occurrence[]): Lexed {
  const levels = levelsInPlay(scanner);
  const owner = levels.find((level) => declares(level, word));
  for (const level of owner ? [owner] : levels) {
    const reading = lex(level, word, scanner.origin, index, found);
    if (reading) return reading;
  }
  return false;
}

/** Whether only the default command declares the word. */
export function isDefaultsFlag(scanner: Scanner, word: string): boolean {
  if (levelsInPlay(scanner).some((level) => declares(level, word))) return false;
  const level = defaultLevel(scanner);
  return level !== undefined && declares(level, word);
}

/** Whether the default command can make something of a word that the levels in play cannot read. */
export function mayBeDefaults(scanner: Scanner, word: string): boolean {
  const level = defaultLevel(scanner);
  if (!level) return false;
  const isOpen =
    scanner.keepsUnknown ||
    level.active.some(({ extras }) => extras.forwards) ||
    level.matchers.length > 0 ||
    level.definition.defaultCommand !== undefined;
  return isOpen || lex(level, word, scanner.origin, 0, []) !== false;
}
