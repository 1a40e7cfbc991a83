// Words that fit nowhere. The aim is one issue for one mistake: a misspelt `--jbos 4` has no stray `4`,
// and no missing `--jobs` either.
import { argByFlag } from '../define/lookup.js';
import type { Flag } from '../define/model.js';
import { hasFlagPrefix } from '../define/names.js';
import { unexpectedArguments, unknownOption } from '../report/faults.js';
import { suggest } from '../report/suggest.js';
import { findCommand } from '../define/commands.js';
import { cutOf } from './lex.js';
import { MOST_SEARCHES } from './occurrence.js';
import type { Scanner } from './scan.js';

export class Strays {
  /** The places of the words kept for the next parser. */
  readonly rest: number[] = [];
  /** The slots that the user probably meant to give. They are not reported as missing. */
  readonly excused = new Set<number>();
  /** The places of unknown options. */
  readonly options = new Set<number>();
  /** The places of words that were probably their values. */
  readonly values = new Set<number>();
  /** Whether a word was passed over that may have been a positional or a command. */
  hasSkipped = false;
  /** The place of an unknown command, or -1. */
  lostAt = -1;

  /** The places that follow an option of which it is not known whether it takes a value. */
  private readonly doubtful = new Set<number>();
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  unknownOption(index: number): void {
    const { model, words, origin, faults, keepsUnknown } = this.scanner;
    const word = words[index]!;
    const cut = cutOf(model, word);
    if (keepsUnknown) {
      this.rest.push(index);
      if (cut < 0) this.doubtful.add(index + 1);
      return;
    }
    const name = cut < 0 ? word : word.slice(0, cut);
    const above = model.parent && argByFlag(model.parent, name);
    const near = above || this.options.size >= MOST_SEARCHES ? [] : suggest(name, this.visibleFlags());
    faults.push(unknownOption(model, name, near, above !== undefined, origin, index));
    this.excuse(index, above ? [{ arg: above }] : near.map((each) => model.flags.get(each)!));
  }

  /** Reads on as if the option at `index` had been one of `meant`. */
  excuse(index: number, meant: readonly Pick<Flag, 'arg'>[]): void {
    const { scanner } = this;
    const { model, words } = scanner;
    this.options.add(index);
    for (const { arg } of meant) this.excused.add(arg.slot);
    const attached = cutOf(model, words[index]!) < 0 ? 0 : 1;
    const arg = meant[0]?.arg;
    if (!arg || meant.some((other) => other.arg.max !== arg.max)) {
      if (!attached) this.doubtful.add(index + 1);
      return;
    }
    for (let count = attached; count < (attached ? arg.min : arg.max); count++) {
      const word = words[scanner.cursor];
      if (word === undefined || !scanner.isFreeData(word) || findCommand(model, word)) return;
      if (count >= arg.min) this.hasSkipped = true;
      this.values.add(scanner.cursor++);
    }
  }

  /** Whether the word at `index` may be the value of an unknown option. */
  mayBeValue(index: number): boolean {
    return this.doubtful.has(index);
  }

  /** Passes over such a word. */
  skip(index: number): void {
    if (this.scanner.keepsUnknown) this.rest.push(index);
    else this.hasSkipped = true;
    this.values.add(index);
  }

  /** The data words, less as many of those that may be values as the positionals can spare. */
  withoutValues(places: readonly number[], needed: number): readonly number[] {
    if (this.scanner.keepsUnknown) return places;
    let spare = places.length - needed;
    return places.filter((index) => {
      if (!this.mayBeValue(index)) return true;
      this.values.add(index);
      return spare-- <= 0;
    });
  }

  /** Takes the data words that no positional has room for. Each run of neighbours is one mistake. */
  surplus(places: readonly number[]): void {
    const { model, words, origin, faults, keepsUnknown } = this.scanner;
    for (let from = 0, to = 1; from < places.length; from = to++) {
      const first = places[from]!;
      if (keepsUnknown) {
        this.rest.push(first);
        continue;
      }
      while (places[to] === places[to - 1]! + 1) to++;
      if (this.values.has(first - 1)) for (const index of places.slice(from, to)) this.values.add(index);
      else faults.push(unexpectedArguments(model, words[first]!, to - from, origin, first));
    }
  }

  /** The words for the next parser. `--` is kept where that parser would otherwise read data as options. */
  restWords(): string[] {
    const { words, terminator } = this.scanner;
    const places = this.rest.toSorted((a, b) => a - b);
    const rest = places.map((index) => words[index]!);
    const from = places.findIndex((index) => terminator >= 0 && index > terminator);
    if (from >= 0 && rest.slice(from).some(hasFlagPrefix)) rest.splice(from, 0, '--');
    return rest;
  }

  private *visibleFlags(): Iterable<string> {
    for (const { name, arg } of this.scanner.model.flags.all) if (!arg.extras.hidden) yield name;
  }
}
