// The one decision on secrets: which words, and which parts of words, no text of ours may show.
//
// A secret's own value is easy. The rest is for a line that was damaged, where the value may have landed elsewhere.
import { findCommand } from '../model/commands.js';
import { NONE } from '../model/definition.js';
import { type Fault, MOST_SEARCHES, type Quote } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { isLong } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { type Occurrence, placeOf } from '../model/occurrence.js';
import { type Scan, levelsInPlay } from '../model/scan.js';
import { isNumber } from '../model/words.js';
import { quoteWord } from '../parse/faults.js';
import { letterFlag } from '../parse/lex.js';
import { KnownSecrets } from './known-secrets.js';
import { MASK } from './text.js';

/** What may be shown of a quote: its text, or the start of it followed by `MASK`. */
export type Mask = (quote: Quote) => string;

/** How many words after a secret's flag may hold a value that has slipped. */
const REACH = 2;

/** The mask for one parse. `model` is the level that it reached, and `faults` are all that it found. */
export function maskFor(model: Model, scans: readonly Scan[], faults: readonly Fault<string>[]): Mask {
  const secrets = new KnownSecrets(model, faults.length === 0);
  const lines = new Map(scans.map((scan) => [scan.origin, new Suspects(scan, model, secrets, faults)]));
  return ({ text, origin, index = -1, after, arg, role }) => {
    if (arg?.extras.secret) return MASK;
    const line = index < 0 ? undefined : lines.get(origin!);
    const start = line && after !== undefined ? line.words[index]!.length - after - text.length : 0;
    const kept = line ? line.kept.get(index) : secrets.endOfFlagIn(role === 'name' ? `--${text}` : text);
    if (kept === undefined) return text;
    const count = Math.max(kept - start - (!line && role === 'name' ? 2 : 0), 0);
    return count < text.length ? text.slice(0, count) + MASK : text;
  };
}

/** Whether any word of an occurrence is masked. */
export function isMasked(mask: Mask, occurrence: Occurrence): boolean {
  return occurrence.words.some((text, word) => mask(quoteWord(occurrence, word)) !== text);
}

/** Goes through one line. */
class Suspects {
  /** For each place that is masked, how many characters at its start may be shown. */
  readonly kept = new Map<number, number>();
  readonly words: readonly string[];
  /** The occurrence that each word is the flag or a value of. */
  private readonly owners = new Map<number, Occurrence>();
  private readonly atFault = new Set<number>();

  constructor(
    private readonly scan: Scan,
    private readonly model: Model,
    private readonly secrets: KnownSecrets,
    faults: readonly Fault<string>[],
  ) {
    this.words = scan.words;
    if (!secrets.hasAny && !secrets.hasUnbuilt) return;
    for (const occurrence of scan.occurrences) {
      this.owners.set(occurrence.index, occurrence);
      occurrence.words.forEach((_, word) => this.owners.set(placeOf(occurrence, word), occurrence));
    }
    for (const { origin, index, code } of faults)
      if (origin === scan.origin && code !== 'failed-check') this.atFault.add(index ?? -1);

    for (const [place, meant] of scan.unknown?.options ?? []) this.unknownOption(place, meant);
    // A line without a fault has no words in the wrong place, and its dump should lose none.
    if (faults.length > 0) this.afterCommands();
    if (!secrets.hasAny) return;
    const given = scan.occurrences.filter(({ arg }) => arg.extras.secret);
    for (const occurrence of given) this.secretValue(occurrence);
    this.swappedValues(given);
    for (const place of this.words.keys()) this.damagedFlag(place);
    if (faults.length > 0) this.shiftedData(faults);
  }

  private hide(place: number, kept = 0): void {
    if (kept < (this.kept.get(place) ?? this.words[place]?.length ?? 0)) this.kept.set(place, kept);
  }

  /** How much of a word is the program's own text: a flag, a command or a choice. */
  private declaredLength(place: number): number {
    const word = this.words[place] ?? '';
    const owner = this.owners.get(place);
    if (owner?.flag && owner.index === place)
      return word.length - (owner.attached ? owner.words[0]!.length : 0);
    // An unknown option has a rule of its own.
    if (isLong(word) && this.scan.unknown?.options.has(place)) return word.length;
    const isDeclared =
      word === '--' || owner?.arg.declared.choices?.has(word) || this.secrets.isCommand(word);
    return isDeclared ? word.length : 0;
  }

  /** Hides what is not declared of a word, and says whether there was any. */
  private suspect(place: number): boolean {
    const length = this.declaredLength(place);
    this.hide(place, length);
    return length < (this.words[place]?.length ?? 0);
  }

  private suspectNext(place: number): void {
    const end = Math.min(this.words.length, place + 1 + 4 * REACH);
    for (let next = place + 1, left = REACH; next < end && left > 0; next++) if (this.suspect(next)) left--;
  }

  private isData(place: number): boolean {
    return this.owners.get(place)?.flag === undefined;
  }

  private secretValue(occurrence: Occurrence): void {
    const { arg, flag, index, words, attached } = occurrence;
    words.forEach((value, word) => {
      const place = placeOf(occurrence, word);
      this.hide(place, this.words[place]!.length - value.length);
      // Two neighbours may have been swapped, or a space may have cut the secret in two.
      if (this.atFault.has(place + 1) && this.isData(place + 1)) this.suspect(place + 1);
      if (!flag && this.atFault.has(place - 1)) this.suspect(place - 1);
    });
    if (!flag || arg.max === 0) return;
    const last = placeOf(occurrence, Math.max(words.length - 1, 0));
    const isEmpty = words.length < arg.min || words[0] === '' || words[0] === '=';
    if (isEmpty) this.suspectNext(words.length > 0 ? last : index);
    if (isEmpty && this.scan.unknown?.options.get(last + 1)?.length === 0) this.hide(last + 1);
    if (isEmpty || (this.atFault.has(index - 1) && this.isData(index - 1))) this.suspect(index - 1);
    // The option before it lacks its value, so this one may have got that.
    if (!attached && this.owners.get(index - 1)?.state === 'failed') this.suspect(last + 1);
  }

  /** A refused value is suspect where a secret holds what would have fitted in its place. */
  private swappedValues(given: readonly Occurrence[]): void {
    const held = given.slice(0, MOST_SEARCHES).flatMap(({ words }) => words.slice(0, 1));
    for (const place of this.atFault) {
      const { type, choices } = this.owners.get(place)?.arg.declared ?? {};
      const isNumeric = type?.primitive === 'number' || type?.primitive === 'bigint';
      if (held.some((word) => choices?.has(word) ?? (isNumeric && isNumber(word)))) this.suspect(place);
    }
  }

  /** A secret's flag that was not read as one: misspelt, glued to a neighbour, or in one word with its value. */
  private damagedFlag(place: number): void {
    const word = this.words[place]!;
    const owner = this.owners.get(place);
    const flag = owner?.index === place ? owner.flag : undefined;
    if (flag && !owner!.attached) return;
    const from = flag && isLong(flag.name) ? this.declaredLength(place) : 0;
    const end = this.secrets.endOfFlagIn(word.slice(from), this.atFault.has(place));
    // A space may have cut the flag in two.
    if (this.atFault.has(place) && this.secrets.isFlag(word + this.words[place + 1]))
      this.suspectNext(place + 1);
    if (end === undefined) return;
    this.hide(place, from + end);
    if (from + end === word.length) this.suspectNext(place);
    if (this.atFault.has(place - 1) && this.isData(place - 1)) this.suspect(place - 1);
  }

  /** It may be a secret's flag, unless it is clearly a misspelling in a command that has none. */
  private unknownOption(place: number, meant: readonly CompiledArg[]): void {
    const { model, implied, unknown } = this.scan;
    const isSettled = meant.length > 0 && implied === 0 && !model.definition.commands;
    if (!this.secrets.hasAny && isSettled) return;
    const word = this.words[place]!;
    this.hide(place, /^\s*[^=:\s\x85\uff1d]*.?/s.exec(word)![0].length);
    if (meant.length === 0) this.hide(place, endOfKnownStart(model, word));
    for (let next = place + 1; unknown!.values.has(next); next++) this.hide(next);
  }

  /** What follows a command's name that was not read as one may be a secret of that command. */
  private afterCommands(): void {
    const { scan, secrets, words } = this;
    const lostAt = scan.unknown?.lostAt ?? -1;
    if (lostAt >= 0) {
      for (let place = lostAt + 1; place < words.length; place++) this.hide(place);
      this.unknownCommand(lostAt);
    }

    const levels = levelsInPlay(scan).filter(({ definition }) => definition.commands);
    const isRead = (place: number): boolean =>
      this.owners.has(place) || scan.unknown?.surplus.has(place) === true;
    const firstData =
      scan.implied > 0 ? words.findIndex((_, place) => isRead(place) && this.isData(place)) : -1;
    const mayOwn = (word: string, place: number, level: Model): boolean => {
      const near = place === firstData ? suggest(word, level.definition.commands!.keys()) : NONE;
      return [word, ...near].some((name) => secrets.mayBeIn(findCommand(level, name)));
    };
    const from = words.findIndex(
      (word, place) => isRead(place) && levels.some((level) => mayOwn(word, place, level)),
    );
    for (let place = from + 1; from >= 0 && place < words.length; place++) this.suspect(place);
  }

  /** Unless it is a mere misspelling, it may be a secret that came too early, or one glued to its command. */
  private unknownCommand(place: number): void {
    const { model } = this.scan;
    const word = this.words[place]!;
    const names = [...model.definition.commands!.keys()];
    if (suggest(word, names).length > 0) return;
    const later = this.words.slice(place + 1).find((each) => findCommand(model, each));
    if (later !== undefined && (model.hasSecrets || this.secrets.mayBeIn(findCommand(model, later))))
      this.hide(place);
    this.hide(place, names.find((name) => word.startsWith(name))?.length ?? word.length);
  }

  /** A word too many or too few shifts the data, so that any positional may hold the secret. */
  private shiftedData(faults: readonly Fault<string>[]): void {
    const { unknown } = this.scan;
    const missing = new Set(
      faults.flatMap(({ code, key }) => (code.startsWith('missing-') ? (key ?? []) : [])),
    );
    const placed = this.model.active.filter(
      ({ declared, extras }) => extras.secret && (!declared.isOption || extras.byPosition),
    );
    const isUpset =
      unknown !== undefined || missing.size > 0 || [...this.atFault].some((at) => at >= 0 && this.isData(at));
    const isShifted = placed.length > 0 ? isUpset : this.model.hasSecrets && (unknown?.surplus.size ?? 0) > 0;
    const isLost = placed.some(({ key }) => missing.has(key));

    for (const place of unknown?.surplus ?? NONE) this.suspect(place);
    for (const place of this.owners.keys())
      if (isLost || (isShifted && this.isData(place))) this.suspect(place);
  }
}

/** Where a value could start in an unknown option: after a declared flag, or after a bundle's first unknown letter. */
function endOfKnownStart(model: Model, word: string): number {
  if (isLong(word)) {
    const ends = Array.from({ length: Math.min(word.length, 64) }, (_, end) => end);
    return (
      ends.findLast((end) => end > 2 && model.flags.has(word.slice(0, end)) && word[end] !== '-') ??
      word.length
    );
  }
  let end = 1;
  for (const letter of word.slice(1)) {
    end += letter.length;
    const flag = letterFlag(model, letter);
    if (!flag || flag.arg.extras.secret) break;
  }
  return end;
}
