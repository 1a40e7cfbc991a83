// Collects a level's data words, and at its end shares them out.
import { repeatsByPosition } from '../model/arguments.js';
import type { CompiledArg, Model } from '../model/model.js';
import { type Line, type Occurrence, wordsOccurrence } from '../model/occurrence.js';

/** What the data so far means for the next word. */
export interface DataCount {
  /** The places of the data words in the line. */
  readonly places: readonly number[];
  /** Whether the positionals before a command word still wait for words. */
  lacksWords(): boolean;
  isRemainderNext(): boolean;
  /** Whether a word that is no declared option would start a `passThrough` list. */
  isPassingNext(): boolean;
}

/** The data words of one level. */
export class DataWords implements DataCount {
  readonly places: number[] = [];
  /** The positionals, less the options with `positional()` that have had their value by flag. */
  private takers: readonly CompiledArg[];
  /** How many words come before the command word or the remainder. */
  private lead = 0;
  private readonly hasRemainder: boolean;
  /** How many words a `passThrough` list must wait for, and how many there were when it started. */
  private needed = Infinity;
  private passedAt = Infinity;

  constructor({ positionals, definition }: Model) {
    const last = positionals.at(-1);
    this.takers = positionals;
    this.hasRemainder = last?.declared.nargs === 'remainder';
    if (this.hasRemainder || definition.commands)
      this.lead = positionals.reduce((sum, { max }) => sum + (max < Infinity ? max : 0), 0);
    if (this.hasRemainder && last!.extras.forwards) {
      const earlier = positionals.slice(0, -1);
      this.needed = leastOf(earlier.filter((arg) => !arg.declared.isOption));
      // After a list, no data word is left to start a `passThrough` list.
      if (earlier.some((arg) => arg.max === Infinity || repeatsByPosition(arg))) this.lead = Infinity;
    }
  }

  givenByFlag(arg: CompiledArg): void {
    if (arg.action === 'extend' || arg.action === 'append' || !this.takers.includes(arg)) return;
    this.takers = this.takers.filter((each) => each !== arg);
    if (arg.max < Infinity) this.lead -= arg.max;
  }

  lacksWords(): boolean {
    return this.places.length < this.lead;
  }

  isRemainderNext(): boolean {
    return this.hasRemainder && !this.lacksWords();
  }

  isPassingNext(): boolean {
    return this.places.length >= this.needed;
  }

  startPassing(): void {
    this.passedAt = this.places.length;
  }

  /** How many words there are beyond those that the required positionals need. */
  spare(): number {
    return Math.max(this.places.length - leastOf(this.takers), 0);
  }

  /** How many words there are beyond those that the positionals have room for. */
  excess(): number {
    const room = this.takers.reduce((sum, arg) => sum + (repeatsByPosition(arg) ? Infinity : arg.max), 0);
    return Math.max(this.places.length - room, 0);
  }

  /**
   * Left to right, each positional takes as many of `places` as it can while leaving the later ones their minimum.
   * `surplus` is what none had room for.
   */
  share(line: Line, places: readonly number[]): { occurrences: Occurrence[]; surplus: number[] } {
    const { takers } = this;
    const occurrences: Occurrence[] = [];
    let owed = leastOf(takers);
    let from = 0;
    for (const arg of takers) {
      const least = leastFor(arg);
      const repeats = repeatsByPosition(arg);
      const isLast = arg === takers.at(-1);
      owed -= least;
      const left = (isLast ? places.length : Math.min(this.passedAt, places.length)) - from;
      const count = Math.min(
        left,
        Math.max(least, places.length - from - owed),
        repeats ? Infinity : arg.max,
      );
      // An optional one that cannot be filled leaves its words to those after it.
      if (count < arg.min && least === 0 && !isLast) continue;
      for (const each of inLots(line, arg, places.slice(from, (from += count)), repeats))
        occurrences.push(each);
    }
    return { occurrences, surplus: places.slice(from) };
  }
}

function leastFor({ required, min }: CompiledArg): number {
  return required ? Math.max(min, 1) : 0;
}

function leastOf(args: readonly CompiledArg[]): number {
  return args.reduce((sum, arg) => sum + leastFor(arg), 0);
}

/** The words at these places as one occurrence, or with `repeats` as one for each lot that the argument takes. */
export function inLots(
  { words, origin }: Line,
  arg: CompiledArg,
  places: readonly number[],
  repeats = false,
): Occurrence[] {
  const size = repeats ? arg.max : places.length;
  const lots: Occurrence[] = [];
  for (let from = 0; from < places.length; from += size) {
    const lot = repeats ? places.slice(from, from + size) : places;
    const texts = lot.map((index) => words[index]!);
    lots.push(wordsOccurrence(arg, origin, texts, lot));
  }
  return lots;
}
