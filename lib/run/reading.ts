// Reading words without parsing them to the end: what completion and `toArgv` ask of the stages.
import { childOf, unloadedIn } from '../compile/commands.js';
import type { Command, Values } from '../model/definition.js';
import type { Request } from '../model/extension.js';
import type { Model } from '../model/model.js';
import { ARGV, type Occurrence } from '../model/occurrence.js';
import type { Scan } from '../model/scan.js';
import { scanLine } from '../parse/anywhere.js';
import { apply } from '../parse/apply.js';
import { faultIn } from '../parse/convert.js';
import { commandFromFiles, gather, scanRequest } from '../parse/gather.js';
import { withoutPatterns } from '../parse/patterns.js';
import { withEarlyOptions } from './early-options.js';

/** A line, read as far as it goes, and what could follow it. */
export interface Reading extends Scan {
  /** The level reached, then each that the next word could lead into unnamed: a default command, or a config file's. */
  levelsAhead(): Model[];
  /** Those of them whose commands the next word could name. */
  commandLevels(): Model[];
  /**
   * The values up to the word at `cursor`, from every source. One that would be refused is left out, and so is one that
   * needs a custom action. `current` is the occurrence being typed, and `pieces` are its finished parts.
   */
  valuesSoFar(current: Occurrence, cursor: number, pieces: readonly string[]): Values;
}

/** Reads expanded words as a parse does, config files included, and runs no callback but `match` and `build`. */
export function readLine(request: Request, words: readonly string[]): Reading {
  const line = { words, origin: ARGV };
  const own: Request = { ...request, verb: 'parse', line, faults: [], warnings: [], stores: undefined };
  const read = withEarlyOptions(own.root, scanRequest(own));
  const lacksWords = (level: Model): boolean =>
    level === read.model ? read.lacksWords : level.positionals.length > 0;
  const unnamedAt = (level: Model): Command | undefined =>
    level.definition.commands &&
    (commandFromFiles(own, read, level)?.command ?? level.definition.defaultCommand);

  const levelsAhead = (): Model[] => {
    const levels = [read.model];
    for (const level of levels) {
      const command = lacksWords(level) ? undefined : unnamedAt(level);
      if (command) levels.push(childOf(level, command));
    }
    return levels;
  };
  return {
    ...read,
    levelsAhead,
    commandLevels: () =>
      levelsAhead().filter(
        (level) =>
          level.definition.commands && !lacksWords(level) && (read.state === 'options' || !unnamedAt(level)),
      ),
    valuesSoFar: (current, cursor, pieces) => valuesSoFar(own, read, current, cursor, pieces),
  };
}

function valuesSoFar(
  request: Request,
  read: Scan,
  current: Occurrence,
  cursor: number,
  pieces: readonly string[],
): Values {
  const { model, occurrences } = gather(request, read, []);
  const typed = occurrences
    .filter((each) => each.origin !== read.origin || each.index < cursor || each === current)
    .flatMap((each) => (each === current ? unfinished(each, pieces) : { ...each }));
  const usable = withoutPatterns(typed, []).filter(
    (each) => each.state !== 'failed' && typeof each.arg.action !== 'function' && !faultIn(model, [each]),
  );
  // `defaultsFrom` counts on values that half a line may lack.
  return apply({ ...model, fresh: model.fresh.filter(({ extras }) => !extras.derive) }, usable, []);
}

/** A list or a tuple as far as it goes, which tells a function the place that it is completing. */
function unfinished(occurrence: Occurrence, pieces: readonly string[]): Occurrence[] {
  if (pieces.length === 0) return [];
  const { arg } = occurrence;
  const extras = { ...arg.extras, tuple: arg.extras.tuple?.slice(0, pieces.length) };
  return [{ ...occurrence, arg: { ...arg, extras }, words: pieces, state: 'words', isCut: true }];
}

/**
 * The place at which a `passThrough` list starts among these words, if one does. With `mayLoad`, it throws at a command
 * that is not loaded, for `withLoading`.
 */
export function startOfPassing(root: Model, words: readonly string[], mayLoad = false): number | undefined {
  const read = mayLoad ? scanLine(root, { words, origin: ARGV }) : readBare(root, words);
  return read?.occurrences.find(({ arg }) => arg.extras.forwards === 'passThrough')?.index;
}

/** Reads words with no regard to variables and files. It gives `undefined` where they reach a command that is not loaded. */
export function readBare(root: Model, words: readonly string[]): Scan | undefined {
  try {
    return scanLine(root, { words, origin: ARGV });
  } catch (error) {
    if (unloadedIn(error)) return undefined;
    throw error;
  }
}
