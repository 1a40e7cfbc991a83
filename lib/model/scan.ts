// What the scanner found in a line.
import type { Fault } from './fault.js';
import { levelsOf } from './lookup.js';
import type { CompiledArg, Model } from './model.js';
import type { Line, Occurrence, Origin } from './occurrence.js';

/**
 * - `options`: a word may be an option, a command or data.
 * - `data`: options have ended.
 * - `verbatim`: a remainder takes every word.
 * - `topic`: words name the command whose help is wanted.
 * - `lost`: after an unknown command, only a request for help means anything.
 * - `done`: a text was asked for.
 */
export type ScanState = 'options' | 'data' | 'verbatim' | 'topic' | 'lost' | 'done';

/** The words that fit nowhere, by their places. */
export interface UnknownPlaces {
  /** Each unknown option, with the options that it may be a misspelling of. */
  readonly options: ReadonlyMap<number, readonly CompiledArg[]>;
  /** The words that were probably their values. */
  readonly values: ReadonlySet<number>;
  /** The data words that no positional had room for. */
  readonly surplus: ReadonlySet<number>;
  /** An unknown command, or -1. */
  readonly lostAt: number;
  /** The slots that the user probably meant to give. They are not reported as missing. */
  readonly meantSlots: ReadonlySet<number>;
  /** Whether a word was passed over that may have been a positional or a command. */
  readonly hasSkipped: boolean;
  /** The unknown options that `unknownOptions: 'warn'` has dropped. */
  readonly warnings: readonly Fault<'unknown-option'>[];
}

/** The word, or the entry of a config file, that selected a command. */
export interface Selection {
  readonly origin: Origin;
  readonly index: number;
}

/** A line, read as far as it goes. */
export interface Scan extends Line {
  /** The level that the words reached. */
  readonly model: Model;
  /** How many levels above it were left for a default command. Their options still count. */
  readonly implied: number;
  /** What the next word would be read as. */
  readonly state: ScanState;
  /** In word order. */
  readonly occurrences: readonly Occurrence[];
  readonly faults: readonly Fault[];
  /** The flag that asked for a text, or `help` for the command. */
  readonly asked: CompiledArg | 'help' | undefined;
  /** The place of the `--` that ended options, or -1. */
  readonly terminator: number;
  /** What named the last command. */
  readonly selection: Selection | undefined;
  /** Whether the positionals before a command word or a remainder still wait for words. */
  readonly lacksWords: boolean;
  /** Set where a word fits nowhere, or may have gone to `leftovers`. Most lines have none. */
  readonly unknown: UnknownPlaces | undefined;
  /** The words for the next parser. */
  readonly rest: readonly string[];
}

/** The level reached, then those above it that it left without a command word. */
export function levelsInPlay({ model, implied }: Pick<Scan, 'model' | 'implied'>): Model[] {
  return levelsOf(model)
    .slice(-1 - implied)
    .reverse();
}
