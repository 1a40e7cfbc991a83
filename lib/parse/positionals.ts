// Assigns a level's data words to its positionals.
import { repeatsByPosition } from '../model/arguments.js';
import type { CompiledArg, Model } from '../model/model.js';
import { wordsFrom, wordsOccurrence } from '../model/occurrence.js';
import { wrongCount } from './faults.js';
import { Places } from './places.js';
import type { Scanner } from './scan.js';

/** The data words of one level, by their places in the line. */
export class DataWords {
  readonly places = new Places();
  private readonly positionals: readonly CompiledArg[];
  /** How many words come before the command word or the remainder. */
  private lead = 0;
  private readonly hasRemainder: boolean;
  /** How many words a `passThrough` list must wait for, and how many there were when it started. */
  private needed = Infinity;
  private passedAt = -1;
  /** Options with `positional()` that have had their value by flag. */
  private named: Set<CompiledArg> | undefined;
  claims: Map<CompiledArg, Places> | undefined;

  /** Takes over the claims of the level `above`, where a global `match` may have begun its list. */
  constructor({ positionals, definition }: Model, above?: DataWords) {
    this.claims = above?.claims;
    this.positionals = positionals;
    this.hasRemainder =
      positionals.length > 0 && positionals[positionals.length - 1]!.declared.nargs === 'remainder';
    if (this.hasRemainder || definition.commands)
      this.lead = positionals.reduce((sum, { max }) => sum + (max < Infinity ? max : 0), 0);
    if (this.hasRemainder && positionals.at(-1)!.extras.forwards) this.awaitPassing(positionals.slice(0, -1));
  }

  /** After a list, no data word is left to start a `passThrough` list. */
  private awaitPassing(earlier: readonly CompiledArg[]): void {
    this.needed = earlier.reduce((sum, arg) => sum + (arg.declared.isOption ? 0 : leastOf(arg)), 0);
    if (earlier.some((arg) => arg.max === Infinity || repeatsByPosition(arg))) this.lead = Infinity;
  }

  add(index: number): void {
    this.places.push(index);
  }

  /** Sets a word aside for the argument whose `match` it fits. */
  claim(arg: CompiledArg, index: number): void {
    this.claims ??= new Map();
    if (!this.claims.has(arg)) this.claims.set(arg, new Places());
    this.claims.get(arg)!.push(index);
  }

  givenByFlag(arg: CompiledArg): void {
    if (arg.action === 'extend' || arg.action === 'append' || this.named?.has(arg)) return;
    (this.named ??= new Set()).add(arg);
    if (arg.max < Infinity) this.lead -= arg.max;
  }

  /** Whether the positionals before a command word still wait for words. */
  lacksWords(): boolean {
    return this.places.length < this.lead;
  }

  isRemainderNext(): boolean {
    return this.hasRemainder && !this.lacksWords();
  }

  /** Whether a word that is no declared option would start a `passThrough` list. */
  isPassingNext(): boolean {
    return this.places.length >= this.needed;
  }

  startPassing(): void {
    this.passedAt = this.places.length;
  }

  assignClaims(scanner: Scanner): void {
    for (const [arg, places] of this.claims!) {
      (arg.min === arg.max || arg.max === 1 ? giveInLots : give)(scanner, arg, places, 0, places.length);
    }
  }

  /** Left to right, each positional takes as many as it can while leaving the later ones their minimum. */
  assign(scanner: Scanner): void {
    const takers = this.named ? without(this.positionals, this.named) : this.positionals;
    let owed = 0;
    for (let turn = 0; turn < takers.length; turn++) owed += leastOf(takers[turn]!);
    const places = scanner.unknown?.withoutValues(this.places, owed) ?? this.places;

    let from = 0;
    for (let turn = 0; turn < takers.length; turn++) {
      const arg = takers[turn]!;
      const least = leastOf(arg);
      const repeats = repeatsByPosition(arg);
      owed -= least;
      const end =
        this.passedAt >= 0 && turn < takers.length - 1
          ? Math.min(this.passedAt, places.length)
          : places.length;
      const left = end - from;
      let count = Math.min(left, Math.max(least, places.length - from - owed), repeats ? Infinity : arg.max);
      // An optional one that cannot be filled leaves its words to those after it.
      if (count < arg.min && least === 0 && turn < takers.length - 1) count = 0;
      if (count > 0) (repeats ? giveInLots : give)(scanner, arg, places, from, count);
      from += count;
    }
    if (from < places.length) scanner.needUnknown().addSurplus(places.list().slice(from));
  }
}

function without(args: readonly CompiledArg[], dropped: ReadonlySet<CompiledArg>): CompiledArg[] {
  return args.filter((arg) => !dropped.has(arg));
}

function leastOf({ required, min }: CompiledArg): number {
  return required ? Math.max(min, 1) : 0;
}

/** Makes one occurrence of `count` of the words. */
export function give(scanner: Scanner, arg: CompiledArg, data: Places, from: number, count: number): void {
  const places = data.range(from, count);
  const words =
    typeof places === 'number'
      ? wordsFrom(scanner.words, places, places + count)
      : places.map((index) => scanner.words[index]!);
  const occurrence = wordsOccurrence(arg, scanner.origin, words, places);
  scanner.occurrences.push(occurrence);
  if (words.length >= arg.min && words.length <= arg.max) return;
  occurrence.state = 'failed';
  scanner.faults.push(wrongCount(occurrence));
}

/** Makes an occurrence of each lot that the argument takes at a time. */
function giveInLots(scanner: Scanner, arg: CompiledArg, data: Places, from: number, count: number): void {
  for (let done = 0; done < count; done += arg.max)
    give(scanner, arg, data, from + done, Math.min(arg.max, count - done));
}
