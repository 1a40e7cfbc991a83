// Words that fit nowhere. The aim is one issue for one mistake: a misspelt `--jbos 4` has no stray `4`,
// and no missing `--jobs` either.
import { findCommand } from '../define/commands.js';
import { argByFlag } from '../define/lookup.js';
import type { Flag } from '../define/model.js';
import { hasFlagPrefix } from '../define/names.js';
import { earlyOption, unexpectedArguments, unknownOption } from '../report/faults.js';
import { suggest } from '../report/suggest.js';
import { defaultLevel, levelsInPlay } from './levels.js';
import { cutOf } from './lex.js';
import { MOST_SEARCHES } from './occurrence.js';
import { Places } from './places.js';
import type { Scanner } from './scan.js';

export class Strays {
  /** The places of the words kept for the next parser. */
  readonly rest: number[] = [];
  /** The slots that the user probably meant to give. They are not reported as missing. */
  readonly excused = new Set<number>();
  /** The places of unknown options. */
  readonly options = new Set<number>();
  /** The places of words that were probably their values, or that fit nowhere. Any of them may be a secret. */
  readonly values = new Set<number>();
  /** Whether a word was passed over that may have been a positional or a command. */
  hasSkipped = false;
  /** The place of an unknown command, or -1. */
  lostAt = -1;

  /** The places that follow an option of which it is not known whether it takes a value. */
  private readonly doubtful = new Set<number>();
  /** The unknown options before a command word, each with the place of its fault. */
  private early: { readonly name: string; readonly fault: number }[] = [];
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  unknownOption(index: number): void {
    const { model, words, faults, keepsUnknown } = this.scanner;
    const word = words[index]!;
    const cut = cutOf(model, word);
    if (keepsUnknown) {
      this.rest.push(index);
      if (cut < 0) this.doubtful.add(index + 1);
      return;
    }
    const name = cut < 0 ? word : word.slice(0, cut);
    const above = model.parent && argByFlag(model.parent, name);
    const visible = above || this.options.size >= MOST_SEARCHES ? undefined : this.visibleFlags();
    // The opposite of what was typed is no suggestion.
    const near = visible
      ? suggest(name, visible.keys()).filter((each) => name !== each.replace(/^--/, '--no-'))
      : [];
    const fault = faults.push(unknownOption(this.scanner, name, near, above !== undefined, index)) - 1;
    if (model.definition.commands) this.early.push({ name, fault });
    this.excuse(index, above ? [{ arg: above }] : near.map((each) => visible!.get(each)!));
  }

  /** On entering a command, finds the unknown options that were its own, given too early. */
  reconsider(): void {
    const { model, faults } = this.scanner;
    this.early = this.early.filter(({ name, fault }) => {
      const flag = model.flags.get(name);
      if (!flag) return true;
      faults[fault] = earlyOption(model, name, faults[fault]!);
      this.excused.add(flag.arg.slot);
      return false;
    });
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
      if (word === undefined || !scanner.isValue(word, arg, count) || findCommand(model, word)) return;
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
  withoutValues(places: Places, needed: number): Places {
    if (this.scanner.keepsUnknown) return places;
    const kept = new Places();
    let spare = places.length - needed;
    for (const index of places.list()) {
      if (this.mayBeValue(index)) this.values.add(index);
      if (!this.mayBeValue(index) || spare-- <= 0) kept.push(index);
    }
    return kept;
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
      if (!this.values.has(first - 1))
        faults.push(unexpectedArguments(model, words[first]!, to - from, origin, first));
      for (const index of places.slice(from, to)) this.values.add(index);
    }
  }

  /** The words for the next parser. `--` is kept where that parser could read data as an option or its value. */
  restWords(): string[] {
    const { words, terminator } = this.scanner;
    const places = this.rest.toSorted((a, b) => a - b);
    const rest = places.map((index) => words[index]!);
    const from = places.findIndex((index) => terminator >= 0 && index > terminator);
    if (from >= 0 && rest.some(hasFlagPrefix)) rest.splice(from, 0, '--');
    return rest;
  }

  private visibleFlags(): Map<string, Flag> {
    const flags = [...levelsInPlay(this.scanner), defaultLevel(this.scanner)].flatMap(
      (level) => level?.flags.all ?? [],
    );
    return new Map(flags.filter(({ arg }) => !arg.extras.hidden).map((flag) => [flag.name, flag]));
  }
}
