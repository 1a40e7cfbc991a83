// words --> occurrences. The state machine.
import { childOf, findCommand, isOwnWord, offersHelpCommand } from '../define/commands.js';
import type { Command } from '../define/definition.js';
import type { Arg, Model } from '../define/model.js';
import { hasFlagPrefix, isShort } from '../define/names.js';
import { ambiguousOption, ambiguousWord, missingValue, unknownCommand, wrongForm } from '../report/faults.js';
import { Hand } from './deal.js';
import type { Selection } from './extension.js';
import { isDefaultsFlag, lexInPlay, mayBeDefaults } from './levels.js';
import { type Reading, isData, lex } from './lex.js';
import { type Fault, type Line, type Occurrence, type Origin, wordsFrom } from './occurrence.js';
import { Strays } from './strays.js';

/**
 * - `options`: a word may be an option, a command or data.
 * - `data`: options have ended.
 * - `verbatim`: a remainder takes every word.
 * - `topic`: words name the command whose help is wanted.
 * - `lost`: after an unknown command, only a request for help means anything.
 * - `done`: a text was asked for.
 */
export type State = 'options' | 'data' | 'verbatim' | 'topic' | 'lost' | 'done';

/** The commands that config files select, by level. Each stands in for that level's default command. */
export type Presets = ReadonlyMap<Model, Selection & { readonly command: Command }>;

/** Scans a line. With `keepsUnknown`, words that fit nowhere are kept instead of being faults. */
export function scan(model: Model, line: Line, keepsUnknown = false, presets?: Presets): Scanner {
  const scanner = new Scanner(model, line, keepsUnknown, presets);
  scanner.advance();
  scanner.finish();
  return scanner;
}

function defaultAt(model: Model, presets: Presets | undefined): Command | undefined {
  return presets?.get(model)?.command ?? model.definition.defaultCommand;
}

/** A cursor over the words. It records faults instead of throwing, so that it can read half a line. */
export class Scanner {
  /** The level that the words have reached. */
  model: Model;
  readonly words: readonly string[];
  readonly origin: Origin;
  readonly keepsUnknown: boolean;
  readonly presets: Presets | undefined;
  /** What takes over at this level if no command is named. */
  defaultCommand: Command | undefined;
  state: State = 'options';
  cursor = 0;

  /** In word order, once the scan is finished. */
  readonly occurrences: Occurrence[] = [];
  faults: Fault[] = [];
  /** The data words of this level, to be dealt out at its end. */
  hand: Hand;
  /** The place of the `--` that ended options, or -1. */
  terminator = -1;
  /** The last command word. */
  selection: Selection | undefined;
  /** The flag that asked for a text, or `help` for the command. */
  asked: Arg | 'help' | undefined;
  /** What is known of words that fit nowhere. Most lines have none. */
  strays: Strays | undefined;
  /** How many levels above this one were left for a default command. Their options still count. */
  implied = 0;
  /** The place at which an option last stopped taking values that it could do without. */
  private listEnd = -1;

  constructor(model: Model, { words, origin }: Line, keepsUnknown: boolean, presets?: Presets) {
    this.model = model;
    this.presets = presets;
    this.defaultCommand = defaultAt(model, presets);
    this.words = words;
    this.origin = origin;
    this.keepsUnknown = keepsUnknown;
    this.hand = new Hand(model);
  }

  /** Reads all words. */
  advance(): void {
    const { words } = this;
    while (this.cursor < words.length) {
      const index = this.cursor++;
      const word = words[index]!;
      const { state } = this;
      if (state === 'options' && hasFlagPrefix(word)) this.readPrefixed(word, index);
      else if (state === 'options' || state === 'data') this.readData(word, index);
      else if (state === 'verbatim') this.hand.add(index);
      else if (state === 'topic') this.readTopic(word, index);
      else if (state === 'lost' && word !== '--') this.readLost(word, index);
      else return;
    }
  }

  /** Deals out the data words and puts all occurrences in word order. */
  finish(): void {
    if (this.asked) return;
    const { occurrences } = this;
    // Options are in order already, unless a level above has dealt its positionals in among them.
    const ordered = this.model.parent ? 1 : Math.max(occurrences.length, 1);
    this.hand.deal(this);
    if (this.hand.claims) this.hand.dealClaims(this);
    for (let place = ordered; place < occurrences.length; place++) {
      if (occurrences[place]!.index < occurrences[place - 1]!.index) {
        occurrences.sort((a, b) => a.index - b.index);
        break;
      }
    }
  }

  needStrays(): Strays {
    return (this.strays ??= new Strays(this));
  }

  private lex(word: string, index: number, found: Occurrence[]): Reading {
    return this.implied === 0
      ? lex(this.model, word, this.origin, index, found)
      : lexInPlay(this, word, index, found);
  }

  private matcherOf(word: string): Arg | undefined {
    const { matchers } = this.model;
    return matchers.length === 0 ? undefined : matchers.find((arg) => arg.extras.match!(word));
  }

  /** The command that a word would select here. A parent's positionals come first. */
  private commandOf(word: string): Command | undefined {
    return this.hand.lacksWords() ? undefined : findCommand(this.model, word);
  }

  private readPrefixed(word: string, index: number): void {
    if (word === '--') return this.endOptions(index);
    if (this.defaultCommand && isDefaultsFlag(this, word)) return this.enterDefault(index);
    const { occurrences } = this;
    const first = occurrences.length;
    const reading = this.lex(word, index, occurrences);
    if (reading !== true) return this.readUndeclared(word, index, reading);
    for (let place = first; place < occurrences.length && this.asked === undefined; place++)
      this.settle(occurrences[place]!);
  }

  /** Between a list and a command word, `--` only ends the list: the command's options are still to come. */
  private endOptions(index: number): void {
    if (index === this.listEnd && !this.defaultCommand && this.commandOf(this.words[index + 1] ?? '')) return;
    this.terminator = index;
    this.state = 'data';
  }

  private readUndeclared(word: string, index: number, candidates: Exclude<Reading, true>): void {
    const { model } = this;
    if (candidates) {
      this.faults.push(ambiguousOption(model, word, candidates, this.origin, index));
      this.needStrays().excuse(index, candidates);
    } else if (isData(word) || this.matcherOf(word)) {
      this.readData(word, index);
    } else if (mayBeDefaults(this, word)) {
      this.enterDefault(index);
    } else {
      this.needStrays().unknownOption(index);
    }
  }

  /** Gives an option the words that follow it. */
  private settle(occurrence: Occurrence): void {
    const { arg } = occurrence;
    if (arg.informs) {
      this.asked = arg;
      this.state = 'done';
    } else if (arg.max > 0) {
      this.takeValues(occurrence);
      if (arg.extras.byPosition) this.hand.givenByFlag(arg);
    }
  }

  private takeValues(occurrence: Occurrence): void {
    const { words, cursor: start } = this;
    const { arg, attached } = occurrence;
    const { dialect } = this.model;
    let count = attached ? 1 : 0;
    let end = start;
    for (; count < arg.min && end < words.length && this.isValue(words[end]!, arg, count); end++) count++;
    if (count >= arg.min && count < arg.max) end = this.endOfSpareValues(occurrence, end, count);

    if (end > start) {
      const taken = wordsFrom(words, start, end);
      occurrence.words = attached ? occurrence.words.concat(taken) : taken;
      occurrence.places = start;
      this.cursor = end;
    }
    if (count < arg.min || dialect.strict || dialect.closes) this.closeValues(occurrence);
  }

  /** Where the values end that an option may take, once it has the `count` that it needs. */
  private endOfSpareValues({ arg, flag, attached }: Occurrence, from: number, count: number): number {
    const { words, model } = this;
    if (arg.spec.nargs === 'remainder') return words.length;
    if (attached || arg.extras.attachedOnly || (model.dialect.strict && !isShort(flag!.name))) return from;
    let end = from;
    for (; count < arg.max && end < words.length && this.isValue(words[end]!, arg, count); end++, count++) {
      if (!this.commandOf(words[end]!)) continue;
      // `--color status` is a bare flag and a command. In a list, the word could as well be a value.
      if (arg.max === 1) break;
      // Where a command is required, its absence will tell.
      if (!this.defaultCommand && !model.definition.handler) continue;
      this.faults.push(ambiguousWord(model, flag!, words[end]!, this.origin, end));
      break;
    }
    return (this.listEnd = end);
  }

  /** Takes an end marker, and refuses too few values or a form that the dialect does not allow. */
  private closeValues(occurrence: Occurrence): void {
    const { model } = this;
    const count = occurrence.words.length;
    const { arg, flag, attached } = occurrence;
    const next = this.words[this.cursor];
    const isClosed = next !== undefined && arg.max > 1 && model.dialect.closes?.(next, arg);
    if (isClosed) this.cursor++;

    const isWrongForm = model.dialect.strict && count > 0 && attached === isShort(flag!.name);
    if (count >= arg.min && !isWrongForm) return;
    occurrence.state = 'failed';
    this.faults.push(
      count < arg.min
        ? missingValue(model, occurrence, isClosed ? undefined : next)
        : wrongForm(model, occurrence),
    );
  }

  /** Whether a word is the next value of an option that has `count` so far. */
  isValue(word: string, arg: Arg, count: number): boolean {
    return hasFlagPrefix(word)
      ? this.isPrefixedValue(word, arg, count)
      : count < arg.min || !this.matcherOf(word);
  }

  private isPrefixedValue(word: string, arg: Arg, count: number): boolean {
    if (word === '--' || (arg.max > 1 && this.model.dialect.closes?.(word, arg))) return false;
    if (arg.extras.allowDashValue && (count === 0 || count < arg.min)) return true;
    if (this.lex(word, 0, []) || (this.defaultCommand && isDefaultsFlag(this, word))) return false;
    return count < arg.min || (isData(word) && !this.matcherOf(word));
  }

  private readData(word: string, index: number): void {
    const { model, hand } = this;
    const { commands } = model.definition;
    if ((commands || model.positionals.length === 0) && this.readCommand(word, index)) return;
    const matcher = this.matcherOf(word);
    if (matcher) return hand.claim(matcher, index);
    if (commands) return this.readBeforeCommand(word, index);
    if (hand.isRemainderNext()) this.state = 'verbatim';
    else if (model.dialect.stopAtPositional) this.state = 'data';
    hand.add(index);
  }

  /** Reads the word as a command or as `help`, if it is one. */
  private readCommand(word: string, index: number): boolean {
    const command = this.commandOf(word);
    // After `--`, a word that a default command can take as data is data.
    if (command && (this.state === 'options' || !this.defaultCommand)) {
      this.enter(command, index);
    } else if (this.isHelpCommand(word, index)) {
      this.asked = 'help';
      this.state = 'topic';
    } else return false;
    return true;
  }

  /** Reads data at a level that has commands. */
  private readBeforeCommand(word: string, index: number): void {
    const { model, hand } = this;
    const { defaultCommand } = this;
    if (this.strays?.mayBeValue(index) && !(this.keepsUnknown && hand.lacksWords()))
      return this.strays.skip(index);
    if (hand.lacksWords()) return hand.add(index);
    if (defaultCommand) {
      const { positionals, matchers, definition } = childOf(model, defaultCommand);
      if (positionals.length + matchers.length > 0 || definition.commands) return this.enterDefault(index);
    }
    this.faults.push(unknownCommand(model, word, this.origin, index));
    this.needStrays().lostAt = index;
    this.state = 'lost';
  }

  private isHelpCommand(word: string, index: number): boolean {
    const { model } = this;
    if ((model.settings.syntax?.ignoreCase ? word.toLowerCase() : word) !== 'help') return false;
    if (this.state !== 'options' || this.strays?.mayBeValue(index)) return false;
    return offersHelpCommand(model) && (!this.keepsUnknown || model.definition.commands !== undefined);
  }

  private readTopic(word: string, index: number): void {
    if (!isData(word)) return;
    const { model } = this;
    const command = findCommand(model, word);
    if (command) {
      this.model = childOf(model, command);
    } else if (model.definition.commands && !isOwnWord(model, word)) {
      this.faults.push(unknownCommand(model, word, this.origin, index));
      this.needStrays().lostAt = index;
      this.asked = undefined;
      this.state = 'lost';
    }
  }

  private readLost(word: string, index: number): void {
    const found: Occurrence[] = [];
    if (hasFlagPrefix(word)) this.lex(word, index, found);
    const asking = found.find(({ arg }) => arg.informs);
    if (asking) this.settle(asking);
  }

  private enter(command: Command, index: number): void {
    this.descend(command);
    this.selection = { origin: this.origin, index };
    this.implied = 0;
  }

  /** Enters the default command and reads the word again there. */
  private enterDefault(index: number): void {
    this.selection = this.presets?.get(this.model) ?? this.selection;
    this.descend(this.defaultCommand!);
    this.cursor = index;
    this.implied++;
  }

  private descend(command: Command): void {
    this.hand.deal(this);
    this.model = childOf(this.model, command);
    this.defaultCommand = defaultAt(this.model, this.presets);
    this.hand = new Hand(this.model, this.hand);
    this.strays?.reconsider();
  }
}
