// Reading on after a word that fits nowhere. The aim is one issue for one mistake: a misspelt `--jbos 4` has no stray
// `4`, and no missing `--jobs` either.
import { isShownFlag } from '../model/arguments.js';
import { commandsOf, findCommand } from '../model/commands.js';
import { type Fault, MOST_SEARCHES, type SentenceId } from '../model/fault.js';
import type { Flag } from '../model/flag-table.js';
import { argByFlag, levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { suggest } from '../model/nearest.js';
import type { Line } from '../model/occurrence.js';
import type { UnknownPlaces } from '../model/scan.js';
import { type Repair, damagedWord } from './damage.js';
import { nameBlank, quoteName, unknownCommand } from './faults.js';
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
  readonly isDropped: boolean;
}

export class Recovery implements UnknownPlaces {
  readonly options = new Map<number, readonly CompiledArg[]>();
  readonly values = new Set<number>();
  readonly surplus = new Set<number>();
  readonly meantSlots = new Set<number>();
  readonly warnings: Fault<'unknown-option'>[] = [];
  hasSkipped = false;
  lostAt = -1;
  /** Their faults wait for the end of the line, because a later command may turn out to have them. */
  private readonly unknown: UnknownOption[] = [];
  /** The words that were dropped along with the option before them. */
  private readonly dropped = new Set<number>();

  /** It adds to `faults`. */
  constructor(
    private readonly line: Line,
    private readonly faults: Fault[],
  ) {}

  // The next three give the place at which to read on, or `undefined` where the next word may or may not be a value.

  /** With `mayDrop` it is only a warning, unless it turns out to be an option of another level. */
  unknownOption(level: Level, index: number, mayDrop: boolean): number | undefined {
    const { model } = level;
    const name = flagPart(model, this.line.words[index]!);
    const above = model.parent && argByFlag(model.parent, name);
    const near = above || this.options.size >= MOST_SEARCHES ? [] : nearNames(level, name);
    const flags = near.flatMap(([, flag]) => flag ?? []);
    const isDropped = mayDrop && !above;
    this.unknown.push({ index, name, model, near: near.map(([each]) => each), isDropped });
    if (!isDropped) {
      this.hasSkipped ||= flags.length < near.length;
      return this.readAsMeant(level, index, above ? [{ arg: above }] : flags);
    }
    this.options.set(
      index,
      flags.map(({ arg }) => arg),
    );
    return name === this.line.words[index] ? undefined : index + 1;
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
    meant: readonly (Pick<Flag, 'arg'> & Partial<Flag>)[],
    hasValue = false,
  ): number | undefined {
    const { words } = this.line;
    const args = meant.map(({ arg }) => arg);
    this.takeAs(index, args);
    const isAttached = hasValue || flagPart(level.model, words[index]!) !== words[index];
    const [arg] = args;
    let next = index + 1;
    if (!arg || args.some(({ max }) => max !== arg.max)) return isAttached ? next : undefined;
    if (meant[0]!.negated) return next;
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

  /** Drops words along with the unknown options before them. */
  dropValues(places: readonly number[]): readonly number[] {
    for (const index of places) this.dropped.add(index);
    return places;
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
            id: lateCommandId(model, text),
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
    for (const option of this.unknown) {
      const fault = this.faultOf(option, path);
      const id = this.dropped.has(option.index + 1) ? 'dropped-with-value' : 'dropped-option';
      if (!option.isDropped || fault.id !== 'unknown-option') this.faults.push(fault);
      else this.warnings.push({ ...fault, code: 'unknown-option', id, table: undefined });
    }
    if (this.unknown.length > 0) this.faults.sort((a, b) => a.index! - b.index!);
  }

  private faultOf({ index, name, model, near }: UnknownOption, path: readonly Model[]): Fault {
    const { origin } = this.line;
    const code = 'unknown-option';
    const depth = path.indexOf(model);
    // The nameless command has no word to come after, but its parent may have a positional.
    const later = path.find(
      (each, at) => at > depth && each.flags.has(name) && (each.word || each.parent!.positionals[0]),
    );
    if (later) {
      this.takeAs(index, [later.flags.get(name)!.arg]);
      if (later.word)
        return { code, origin, index, id: 'early-option', blanks: { option: name, command: later.word } };
      const blanks = { option: name, name: nameBlank(later.parent!.positionals.at(-1)!) };
      return { code, origin, index, id: 'early-own-option', blanks };
    }
    const option = quoteName(name, origin, index);
    const before = levelsOf(model).findLast(({ parent }) => parent?.flags.has(name));
    const id = before ? 'misplaced-option' : code;
    const blanks: Fault['blanks'] = before ? { option, command: before.word } : { option };
    return { code, origin, index, id, blanks, level: model, candidates: () => near };
  }
}

/** The sentence for a command's name that stands after a default command has taken over. */
function lateCommandId({ word, parent }: Model, text: string): SentenceId {
  if (text[0] === '-') return 'late-command';
  if (word === '') return 'command-or-own-data';
  return findCommand(parent!, text)?.name === word ? 'late-default' : 'command-or-data';
}

/** The visible flags, and commands that look like one, that a name may be a misspelling of. Its opposite is none. */
function nearNames(level: Level, name: string): [name: string, flag: Flag | undefined][] {
  const visible = new Map<string, Flag | undefined>();
  for (const flag of optionLevels(level).flatMap(({ flags }) => flags.all))
    if (!flag.arg.extras.hidden && isShownFlag(flag)) visible.set(flag.name, flag);
  for (const { name, aliases = [], hidden } of commandsOf(level.model))
    for (const each of [name, ...aliases]) if (each[0] === '-' && !hidden) visible.set(each, undefined);
  return suggest(name, visible.keys())
    .filter((each) => name !== each.replace(/^--/, '--no-'))
    .map((each) => [each, visible.get(each)]);
}
