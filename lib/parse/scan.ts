// words --> occurrences. The state machine.
import { childOf } from '../compile/commands.js';
import { asksForHelp } from '../model/arguments.js';
import { findCommand, isOwnWord, offersHelpCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { Selection } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { hasFlagPrefix, isShort } from '../model/names.js';
import type { Line, Occurrence, Origin } from '../model/occurrence.js';
import { isPlain } from '../model/odd-characters.js';
import type { Scan, ScanState } from '../model/scan.js';
import { isData, readBoolean } from '../model/words.js';
import { type Repair, mayBeDamaged, misplacedWord, misreadBundle, repairOf } from './damage.js';
import { isDefaultsFlag, lexInPlay, mayBeDefaults, readsData } from './default-command.js';
import { faultAt } from './faults.js';
import { type Lexed, lex } from './lex.js';
import { takeBoolean, takeValues } from './option-values.js';
import { DataWords } from './positionals.js';
import { isSlashHelp } from './slash-help.js';
import { UnknownWords } from './unknown-words.js';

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
export class Scanner implements Scan {
  /** The level that the words have reached. */
  model: Model;
  readonly words: readonly string[];
  readonly origin: Origin;
  readonly gaps: Line['gaps'];
  readonly keepsUnknown: boolean;
  readonly presets: Presets | undefined;
  /** What takes over at this level if no command is named. */
  defaultCommand: Command | undefined;
  state: ScanState = 'options';
  cursor = 0;

  /** In word order, once the scan is finished. */
  readonly occurrences: Occurrence[] = [];
  readonly faults: Fault[] = [];
  /** The data words of this level, to be assigned to its positionals at its end. */
  data: DataWords;
  /** The place of the `--` that ended options, or -1. */
  terminator = -1;
  /** The last command word. */
  selection: Selection | undefined;
  /** The flag that asked for a text, or `help` for the command. */
  asked: CompiledArg | 'help' | undefined;
  /** What is known of words that fit nowhere. Most lines have none. */
  unknown: UnknownWords | undefined;
  /** How many levels above this one were left for a default command. Their options still count. */
  implied = 0;
  /** The place at which an option last stopped taking values that it could do without. */
  listEnd = -1;

  constructor(model: Model, { words, origin, gaps }: Line, keepsUnknown: boolean, presets?: Presets) {
    this.model = model;
    this.presets = presets;
    this.defaultCommand = defaultAt(model, presets);
    this.words = words;
    this.origin = origin;
    this.gaps = gaps;
    this.keepsUnknown = keepsUnknown;
    this.data = new DataWords(model);
  }

  /** Reads all words. */
  advance(): void {
    const { words } = this;
    while (this.cursor < words.length) {
      const index = this.cursor++;
      const word = words[index]!;
      const { state } = this;
      if (this.gaps?.has(index)) continue;
      if (state === 'options' && hasFlagPrefix(word)) this.readPrefixed(word, index);
      else if (state === 'options' || state === 'data') this.readData(word, index);
      else if (state === 'verbatim') this.data.add(index);
      else if (state === 'topic') this.readTopic(word, index);
      else if (state === 'lost' && word !== '--') this.readLost(word, index);
      else return;
    }
  }

  /** Assigns the data words and puts all occurrences in word order. */
  finish(): void {
    if (this.asked) return;
    const { occurrences } = this;
    // Options are in order already, unless a level above has its positionals in among them.
    const ordered = this.model.parent ? 1 : Math.max(occurrences.length, 1);
    if (this.model.leftovers) this.needUnknown();
    this.data.assign(this);
    if (this.data.claims) this.data.assignClaims(this);
    if (this.model.leftovers) this.unknown!.assignLeftovers();
    for (let place = ordered; place < occurrences.length; place++) {
      if (occurrences[place]!.index < occurrences[place - 1]!.index) {
        occurrences.sort((a, b) => a.index - b.index);
        break;
      }
    }
  }

  needUnknown(): UnknownWords {
    return (this.unknown ??= new UnknownWords(this));
  }

  lex(word: string, index: number, found: Occurrence[]): Lexed {
    return this.implied === 0
      ? lex(this.model, word, this.origin, index, found)
      : lexInPlay(this, word, index, found);
  }

  matcherOf(word: string): CompiledArg | undefined {
    const { matchers } = this.model;
    return matchers.length === 0 ? undefined : matchers.find((arg) => arg.extras.match!(word));
  }

  /** The command that a word would select here. A parent's positionals come first. */
  commandOf(word: string): Command | undefined {
    return this.data.lacksWords() ? undefined : findCommand(this.model, word);
  }

  private readPrefixed(word: string, index: number): void {
    if (word === '--') return this.data.isPassingNext() ? this.passOn(index) : this.endOptions(index);
    if (this.defaultCommand && isDefaultsFlag(this, word)) return this.enterDefault(index);
    const { occurrences } = this;
    const first = occurrences.length;
    const reading = this.lex(word, index, occurrences);
    if (reading !== true) return this.readUndeclared(word, index, reading);
    if (this.data.isPassingNext() && this.model.builtins.includes(occurrences.at(-1)!.arg)) {
      occurrences.length = first;
      return this.passOn(index);
    }
    const last = occurrences[occurrences.length - 1]!;
    const repair =
      last.attached && isShort(last.flag!.name) ? misreadBundle(this, word, last.words[0]!) : undefined;
    if (repair) {
      occurrences.length = first;
      return this.readDamaged(index, repair);
    }
    for (let place = first; place < occurrences.length && this.asked === undefined; place++)
      this.settle(occurrences[place]!);
  }

  /** A `passThrough` list starts at this word. */
  private passOn(index: number): void {
    this.data.startPassing();
    this.data.add(index);
    this.state = 'verbatim';
  }

  /** Between a list and a command word, `--` only ends the list: the command's options are still to come. */
  private endOptions(index: number): void {
    if (index === this.listEnd && !this.defaultCommand && this.commandOf(this.words[index + 1] ?? '')) return;
    this.terminator = index;
    this.state = 'data';
  }

  private readUndeclared(word: string, index: number, candidates: Exclude<Lexed, true>): void {
    if (this.data.isPassingNext() && !isData(word) && !this.matcherOf(word)) {
      this.readUnknown(word, index);
    } else if (candidates) {
      this.needUnknown().ambiguousOption(index, candidates);
    } else if (isData(word) || this.matcherOf(word)) {
      this.readData(word, index);
    } else if (mayBeDefaults(this, word)) {
      this.enterDefault(index);
    } else {
      this.readUnknown(word, index);
    }
  }

  private readUnknown(word: string, index: number): void {
    const repair = isPlain(word) ? undefined : repairOf(this, word);
    if (repair) this.readDamaged(index, repair);
    else if (this.data.isPassingNext()) this.passOn(index);
    else this.needUnknown().unknownOption(index);
  }

  /** Acts on an option that has just been read. */
  private settle(occurrence: Occurrence): void {
    const { arg } = occurrence;
    // `--version=2.0` was meant for another option, and must not end in success.
    if (
      arg.informs &&
      occurrence.attached &&
      !asksForHelp(arg) &&
      readBoolean(occurrence.words[0]!) !== true
    ) {
      occurrence.state = 'failed';
      this.faults.push(
        faultAt(occurrence, 'unexpected-value', 'unexpected-value', { name: occurrence.flag!.name }),
      );
    } else if (arg.informs) {
      this.asked = arg;
      this.state = 'done';
    } else if (arg.max > 0) {
      takeValues(this, occurrence);
      if (arg.extras.byPosition) this.data.givenByFlag(arg);
    } else if (this.model.dialect.booleanWords) takeBoolean(this, occurrence);
  }

  private readData(word: string, index: number): void {
    const { model, data } = this;
    const { commands } = model.definition;
    if ((commands || model.positionals.length === 0) && this.readCommand(word, index)) return;
    const matcher = this.matcherOf(word);
    if (matcher) return data.claim(matcher, index);
    const isChecked = this.state === 'options' && (!data.isRemainderNext() || data.isPassingNext());
    const repair = isChecked && mayBeDamaged(this, word) ? repairOf(this, word) : undefined;
    if (repair) return this.readDamaged(index, repair);
    if (data.isRemainderNext()) {
      this.state = 'verbatim';
      return data.add(index);
    }
    if (commands) return this.readBeforeCommand(word, index);
    const fault =
      model.parent && (this.implied > 0 || this.terminator >= 0) && misplacedWord(this, word, index);
    if (fault) return this.needUnknown().refuse(fault);
    if (model.dialect.stopAtPositional) this.state = 'data';
    data.add(index);
  }

  /** Refuses the word, and reads on as if it had been whole. */
  private readDamaged(index: number, repair: Repair): void {
    this.needUnknown().damaged(index, repair);
    if (repair.command) this.enter(repair.command, index);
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
    } else if (word === '/?' && isSlashHelp(this, index)) {
      this.asked = 'help';
      this.state = 'done';
    } else return false;
    return true;
  }

  /** Reads data at a level that has commands. */
  private readBeforeCommand(word: string, index: number): void {
    const { model, data } = this;
    const { defaultCommand } = this;
    if (this.unknown?.mayBeValue(index) && !(this.unknown.keepsWords() && data.lacksWords()))
      return this.unknown.skip(index);
    if (data.lacksWords()) return data.add(index);
    if (defaultCommand && readsData(childOf(model, defaultCommand))) return this.enterDefault(index);
    this.needUnknown().unknownCommand(index);
    this.state = 'lost';
  }

  private isHelpCommand(word: string, index: number): boolean {
    const { model } = this;
    if ((model.settings.syntax?.ignoreCase ? word.toLowerCase() : word) !== 'help') return false;
    if (this.state !== 'options' || this.unknown?.mayBeValue(index)) return false;
    return offersHelpCommand(model) && (!this.keepsUnknown || model.definition.commands !== undefined);
  }

  private readTopic(word: string, index: number): void {
    if (!isData(word)) return;
    const { model } = this;
    const command = findCommand(model, word);
    if (command) {
      this.model = childOf(model, command);
    } else if (model.definition.commands && !isOwnWord(model, word)) {
      this.needUnknown().unknownCommand(index);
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
    this.data.assign(this);
    this.model = childOf(this.model, command);
    this.defaultCommand = defaultAt(this.model, this.presets);
    this.data = new DataWords(this.model, this.data);
    this.unknown?.reconsider();
  }
}
