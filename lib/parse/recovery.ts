// Reading on after a word that fits nowhere. The aim is one issue for one mistake: a misspelt `--jbos 4` has no stray
// `4`, and no missing `--jobs` either.
import { isShownFlag } from '../model/arguments.js';
import { findCommand } from '../model/commands.js';
import { type Fault, MOST_SEARCHES } from '../model/fault.js';
import type { Flag } from '../model/flag-table.js';
import { argByFlag, levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { suggest } from '../model/nearest.js';
import type { Line } from '../model/occurrence.js';
import type { UnknownPlaces } from '../model/scan.js';
import { type Repair, damagedWord } from './damage.js';
import { quoteName, unknownCommand } from './faults.js';
import { type Level, optionLevels } from './level.js';
import { flagPart } from './lex.js';
import { isValue } from './option-values.js';

interface UnknownOption {
  readonly index: number;
  readonly name: string;
  /** The level at which it was read. */
  readonly model: Model;
  /** The flags that it may be a misspelling of. */
  readonly near: readonly string[];
}

export class Recovery implements UnknownPlaces {
  readonly options = new Map<number, readonly CompiledArg[]>();
  readonly values = new Set<number>();
  readonly surplus = new Set<number>();
  readonly meantSlots = new Set<number>();
  hasSkipped = false;
  lostAt = -1;
  /** Their faults wait for the end of the line, because a later command may turn out to have them. */
  private readonly unknown: UnknownOption[] = [];

  /** It adds to `faults`. */
  constructor(
    private readonly line: Line,
    private readonly faults: Fault[],
  ) {}

  // The next three give the place at which to read on, or `undefined` where the next word may or may not be a value.

  unknownOption(level: Level, index: number): number | undefined {
    const { model } = level;
    const name = flagPart(model, this.line.words[index]!);
    const above = model.parent && argByFlag(model.parent, name);
    const near = above || this.options.size >= MOST_SEARCHES ? [] : nearFlags(level, name);
    this.unknown.push({ index, name, model, near: near.map((flag) => flag.name) });
    return this.readAsMeant(level, index, above ? [{ arg: above }] : near);
  }

  ambiguousOption(level: Level, index: number, meant: readonly Flag[]): number | undefined {
    const { words, origin } = this.line;
    const items = meant.map(({ name }) => name);
    const option = quoteName(flagPart(level.model, words[index]!), origin, index);
    this.faults.push({
      code: 'ambiguous-option',
      id: 'ambiguous-option',
      blanks: { option, candidates: { kind: 'any', items } },
      origin,
      index,
      candidates: () => items,
    });
    return this.readAsMeant(level, index, meant);
  }

  damagedWord(level: Level, index: number, repair: Repair): number | undefined {
    this.faults.push(damagedWord(this.line, index, repair));
    if (repair.flag) return this.readAsMeant(level, index, [repair.flag], repair.hasValue);
    this.hasSkipped ||= !repair.command;
    return index + 1;
  }

  /** Passes over the values that the option at `index` would have taken as one of `meant`. */
  private readAsMeant(
    level: Level,
    index: number,
    meant: readonly Pick<Flag, 'arg'>[],
    hasValue = false,
  ): number | undefined {
    const { words } = this.line;
    const args = meant.map(({ arg }) => arg);
    this.takeAs(index, args);
    const isAttached = hasValue || flagPart(level.model, words[index]!) !== words[index];
    const [arg] = args;
    let next = index + 1;
    if (!arg || args.some(({ max }) => max !== arg.max)) return isAttached ? next : undefined;
    for (let count = Number(isAttached); count < (isAttached ? arg.min : arg.max); count++) {
      const word = words[next];
      if (word === undefined || !isValue(level, word, arg, count) || findCommand(level.model, word)) break;
      this.hasSkipped ||= count >= arg.min;
      this.values.add(next++);
    }
    return next;
  }

  private takeAs(index: number, args: readonly CompiledArg[]): void {
    this.options.set(index, args);
    for (const { slot } of args) this.meantSlots.add(slot);
  }

  /** Passes over a word that may be the value of an unknown option, or a command. */
  unknownValue(index: number): void {
    this.hasSkipped = true;
    this.values.add(index);
  }

  unknownCommand(model: Model, index: number): void {
    this.faults.push(unknownCommand(model, this.line.words[index]!, this.line.origin, index));
    this.lostAt = index;
  }

  /** Refuses a command's name or a flag that stands where it can be only data. */
  lateWord(model: Model, index: number, isOption: boolean): void {
    const { words, origin } = this.line;
    const text = words[index]!;
    const command = model.word;
    const place = { code: 'unexpected-argument', origin, index } as const;
    const option = quoteName(flagPart(model, text), origin, index);
    this.faults.push(
      isOption
        ? { ...place, id: 'option-or-data', blanks: { option, command } }
        : {
            ...place,
            id: 'command-or-data',
            blanks: { word: { kind: 'quote', text, origin, index }, command },
          },
    );
    this.hasSkipped = true;
  }

  /** Of the data words that may be values of unknown options, takes as many as the positionals can spare. */
  takeValues(candidates: readonly number[], spare: number): number[] {
    for (const index of candidates) this.values.add(index);
    return candidates.slice(0, spare);
  }

  /** Takes the data words that no positional has room for. Each run of neighbours is one mistake. */
  addSurplus(places: readonly number[]): void {
    const { words, origin } = this.line;
    for (const index of places) this.surplus.add(index);
    for (let from = 0, to = 1; from < places.length; from = to++) {
      const index = places[from]!;
      while (places[to] === places[to - 1]! + 1) to++;
      if (this.values.has(index - 1)) continue;
      const count = to - from - 1;
      this.faults.push({
        code: 'unexpected-argument',
        id: count > 0 ? 'unexpected-arguments' : 'unexpected-argument',
        blanks: { word: { kind: 'quote', text: words[index]!, origin, index }, count },
        origin,
        index,
      });
    }
  }

  /** Adds the faults of the unknown options, now that it is known which commands the line entered. */
  finish(entered: Model): void {
    const path = levelsOf(entered);
    for (const option of this.unknown) this.faults.push(this.faultOf(option, path));
    if (this.unknown.length > 0) this.faults.sort((a, b) => a.index! - b.index!);
  }

  private faultOf({ index, name, model, near }: UnknownOption, path: readonly Model[]): Fault {
    const { origin } = this.line;
    const place = { code: 'unknown-option', origin, index } as const;
    const depth = path.indexOf(model);
    const later = path.find((each, at) => at > depth && each.flags.has(name));
    if (later) {
      this.takeAs(index, [later.flags.get(name)!.arg]);
      return { ...place, id: 'early-option', blanks: { option: name, command: later.word } };
    }
    const option = quoteName(name, origin, index);
    const before = levelsOf(model).findLast(({ parent }) => parent?.flags.has(name));
    const rest = { ...place, level: model, candidates: () => near };
    return before
      ? { ...rest, id: 'misplaced-option', blanks: { option, command: before.word } }
      : { ...rest, id: 'unknown-option', blanks: { option } };
  }
}

/** The visible flags that a name may be a misspelling of. The opposite of what was typed is none. */
function nearFlags(level: Level, name: string): Flag[] {
  const visible = new Map(
    optionLevels(level)
      .flatMap(({ flags }) => flags.all)
      .filter((flag) => !flag.arg.extras.hidden && isShownFlag(flag))
      .map((flag) => [flag.name, flag]),
  );
  return suggest(name, visible.keys())
    .filter((each) => name !== each.replace(/^--/, '--no-'))
    .map((each) => visible.get(each)!);
}
