// Words that fit nowhere. The aim is one issue for one mistake: a misspelt `--jbos 4` has no stray `4`,
// and no missing `--jobs` either.
import { isShownFlag } from '../model/arguments.js';
import { findCommand } from '../model/commands.js';
import { type Fault, MOST_SEARCHES, type Sentence } from '../model/fault.js';
import type { Flag } from '../model/flag-table.js';
import { argByFlag } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { hasFlagPrefix } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { type UnknownPlaces, levelsInPlay } from '../model/scan.js';
import { type Repair, damagedWord } from './damage.js';
import { defaultLevel } from './default-command.js';
import { quoteName, unknownCommand } from './faults.js';
import { cutOf } from './lex.js';
import { isValue } from './option-values.js';
import { Places } from './places.js';
import { give } from './positionals.js';
import type { Scanner } from './scan.js';

export class UnknownWords implements UnknownPlaces {
  /** The places of the words kept for the next parser. */
  private readonly rest: number[] = [];
  /** The places of those kept for a `leftovers` list. */
  private readonly leftovers: number[] = [];
  /** The slots that the user probably meant to give. They are not reported as missing. */
  readonly meantSlots = new Set<number>();
  readonly options = new Map<number, readonly CompiledArg[]>();
  readonly values = new Set<number>();
  readonly surplus = new Set<number>();
  /** Whether a word was passed over that may have been a positional or a command. */
  hasSkipped = false;
  lostAt = -1;

  /** The places that follow an option of which it is not known whether it takes a value. */
  private readonly doubtful = new Set<number>();
  /** The unknown options before a command word, each with the place of its fault. */
  private early: { readonly name: string; readonly fault: number }[] = [];
  private readonly scanner: Scanner;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** Whether words that fit nowhere are kept, instead of being faults. */
  keepsWords(): boolean {
    return this.scanner.keepsUnknown || this.scanner.model.leftovers !== undefined;
  }

  private keep(index: number): void {
    (this.scanner.model.leftovers ? this.leftovers : this.rest).push(index);
  }

  unknownOption(index: number): void {
    const { model, words, origin, faults } = this.scanner;
    const word = words[index]!;
    const cut = cutOf(model, word);
    if (this.keepsWords()) {
      this.keep(index);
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
    const option = quoteName(name, origin, index);
    const id = above ? 'misplaced-option' : 'unknown-option';
    const blanks: Sentence['blanks'] = above ? { option, command: commandAfter(model, name) } : { option };
    const fault =
      faults.push({
        id,
        blanks,
        code: 'unknown-option',
        origin,
        index,
        level: model,
        candidates: () => near,
      }) - 1;
    if (model.definition.commands) this.early.push({ name, fault });
    this.readAsMeant(index, above ? [{ arg: above }] : near.map((each) => visible!.get(each)!));
  }

  ambiguousOption(index: number, meant: readonly Flag[]): void {
    const { model, words, origin, faults } = this.scanner;
    const word = words[index]!;
    const cut = cutOf(model, word);
    const items = meant.map(({ name }) => name);
    const option = quoteName(cut < 0 ? word : word.slice(0, cut), origin, index);
    const blanks = { option, candidates: { kind: 'any', items } } as const;
    faults.push({
      code: 'ambiguous-option',
      id: 'ambiguous-option',
      blanks,
      origin,
      index,
      candidates: () => items,
    });
    this.readAsMeant(index, meant);
  }

  damaged(index: number, repair: Repair): void {
    const fault = damagedWord(this.scanner, index, repair);
    if (!repair.flag) return this.refuse(fault, !repair.command);
    this.scanner.faults.push(fault);
    this.readAsMeant(index, [repair.flag], repair.hasValue);
  }

  /** Passes over a word that has a fault. Where it `mayBeData`, no positional is said to be missing. */
  refuse(fault: Fault, mayBeData = true): void {
    this.scanner.faults.push(fault);
    this.hasSkipped ||= mayBeData;
  }

  unknownCommand(index: number): void {
    const { model, words, origin, faults } = this.scanner;
    faults.push(unknownCommand(model, words[index]!, origin, index));
    this.lostAt = index;
  }

  /** On entering a command, finds the unknown options that were its own, given too early. */
  reconsider(): void {
    const { model, faults } = this.scanner;
    this.early = this.early.filter(({ name, fault }) => {
      const flag = model.flags.get(name);
      if (!flag) return true;
      const { code, origin, index } = faults[fault]!;
      faults[fault] = {
        code,
        id: 'early-option',
        blanks: { option: name, command: model.word },
        origin,
        index,
      };
      this.options.set(index!, [flag.arg]);
      this.meantSlots.add(flag.arg.slot);
      return false;
    });
  }

  /** Reads on as if the option at `index` had been one of `meant`. */
  private readAsMeant(index: number, meant: readonly Pick<Flag, 'arg'>[], hasValue = false): void {
    const { scanner } = this;
    const { model, words } = scanner;
    this.options.set(
      index,
      meant.map(({ arg }) => arg),
    );
    for (const { arg } of meant) this.meantSlots.add(arg.slot);
    const attached = hasValue || cutOf(model, words[index]!) >= 0 ? 1 : 0;
    const arg = meant[0]?.arg;
    if (!arg || meant.some((other) => other.arg.max !== arg.max)) {
      if (!attached) this.doubtful.add(index + 1);
      return;
    }
    for (let count = attached; count < (attached ? arg.min : arg.max); count++) {
      const word = words[scanner.cursor];
      if (word === undefined || !isValue(scanner, word, arg, count) || findCommand(model, word)) return;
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
    if (this.keepsWords()) return this.keep(index);
    this.hasSkipped = true;
    this.values.add(index);
  }

  /** The data words, less as many of those that may be values as the positionals can spare. */
  withoutValues(places: Places, needed: number): Places {
    if (this.scanner.model.leftovers) return this.withoutLeftovers(places, needed);
    if (this.scanner.keepsUnknown) return places;
    const kept = new Places();
    let spare = places.length - needed;
    for (const index of places.list()) {
      if (this.mayBeValue(index)) this.values.add(index);
      if (!this.mayBeValue(index) || spare-- <= 0) kept.push(index);
    }
    return kept;
  }

  /** The words after `--`, and then the values of unknown options, go to `leftovers` as far as they can be spared. */
  private withoutLeftovers(places: Places, needed: number): Places {
    const { terminator } = this.scanner;
    const all = places.list();
    const late = all.filter((index) => terminator >= 0 && index > terminator).reverse();
    const spare = Math.max(all.length - needed, 0);
    const gone = new Set([...late, ...all.filter((index) => this.mayBeValue(index))].slice(0, spare));
    const kept = new Places();
    for (const index of all) {
      if (gone.has(index)) this.keep(index);
      else kept.push(index);
    }
    return kept;
  }

  assignLeftovers(): void {
    const places = new Places();
    for (const index of this.leftovers.sort((a, b) => a - b)) places.push(index);
    if (places.length > 0) give(this.scanner, this.scanner.model.leftovers!, places, 0, places.length);
  }

  /** Takes the data words that no positional has room for. Each run of neighbours is one mistake. */
  addSurplus(places: readonly number[]): void {
    const { words, origin, faults } = this.scanner;
    for (let from = 0, to = 1; from < places.length; from = to++) {
      const first = places[from]!;
      if (this.keepsWords()) {
        this.keep(first);
        continue;
      }
      while (places[to] === places[to - 1]! + 1) to++;
      for (const index of places.slice(from, to)) this.surplus.add(index);
      if (this.values.has(first - 1)) continue;
      const blanks = {
        word: { kind: 'quote', text: words[first]!, origin, index: first },
        count: to - from - 1,
      } as const;
      const id = blanks.count > 0 ? 'unexpected-arguments' : 'unexpected-argument';
      faults.push({ code: 'unexpected-argument', id, blanks, origin, index: first });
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
    return new Map(
      flags.filter((flag) => !flag.arg.extras.hidden && isShownFlag(flag)).map((flag) => [flag.name, flag]),
    );
  }
}

/** The command word before which a parent's flag is accepted. */
function commandAfter(model: Model, flag: string): string {
  return model.parent!.flags.has(flag) ? model.word : commandAfter(model.parent!, flag);
}
