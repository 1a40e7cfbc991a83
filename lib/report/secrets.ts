// The one decision on secrets: which words, and which parts of words, no text of ours may show.
//
// Its four rules look only at the line and at the levels on its path, so the same line always gives the same text.
import { defaultLevels } from '../compile/commands.js';
import { findCommand } from '../model/commands.js';
import { NONE } from '../model/definition.js';
import { type Fault, MOST_SEARCHES, type Quote } from '../model/fault.js';
import { argByFlag, levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { suggest } from '../model/nearest.js';
import { type Occurrence, adopt, placeOf } from '../model/occurrence.js';
import type { Scan } from '../model/scan.js';
import { quoteWord } from '../parse/faults.js';
import { cutOf, letterFlag } from '../parse/lex.js';
import { type FlagFinder, flagFinder } from './secret-flags.js';
import { CUT, MASK } from './text.js';

/** What may be shown of a quote: its text, or the start of it followed by `MASK` or `CUT`. */
export interface Mask {
  (quote: Quote): string;
  /** The place of the last word of the command line that may be echoed, if it is not the line's last. */
  readonly lastEchoed: number | undefined;
}

/** How many characters at the start of a word are shown, and what stands for the others. */
type Cut = readonly [kept: number, mark: string];

/** One line, as the rules see it. */
interface Subject {
  readonly scan: Scan;
  readonly model: Model;
  readonly endOfFlag: FlagFinder;
  /** The occurrence that each word is the flag or a value of. Only a path with a secret needs them. */
  readonly owners: Map<number, Occurrence>;
  /** The fault of each refused word. */
  readonly refused: Map<number, Fault<string>>;
  readonly cuts: Map<number, Cut>;
  lastEchoed?: number | undefined;
}

const isSecret = ({ extras }: CompiledArg): boolean => extras.secret === true;

/** The mask for one parse: `reached` is the level that it came to, and `given` is what all sources gave. */
export function maskFor(
  reached: Model,
  scans: readonly Scan[],
  faults: readonly Fault<string>[],
  given: readonly Occurrence[] = NONE,
): Mask {
  // A line that ends at an unknown command may have been meant for the default one, and hold its secrets.
  const model = defaultLevels(reached).findLast(({ hasSecrets }) => hasSecrets) ?? reached;
  for (const { occurrences } of model === reached ? NONE : scans) adopt(model, occurrences);
  const endOfFlag = flagFinder(model);
  const lines = scans.map((scan) => {
    const line: Subject = { scan, model, endOfFlag, owners: new Map(), refused: new Map(), cuts: new Map() };
    if (!model.hasSecrets && !model.parent && !model.definition.commands) return line;
    for (const fault of faults)
      if (fault.origin === scan.origin && fault.code !== 'failed-check')
        line.refused.set(fault.index!, fault);
    for (const each of model.hasSecrets ? scan.occurrences : NONE) {
      line.owners.set(each.index, each);
      each.words.forEach((_, word) => line.owners.set(placeOf(each, word), each));
    }
    const isSuspect = model.hasSecrets && hideSuspectLine(line, faults.length > 0, given);
    if (model.hasSecrets) hideOwnValues(line);
    endEcho(line, isSuspect);
    endUnknownNames(line);
    return line;
  });

  const mask = ({ text, origin, index = -1, after, arg, role }: Quote): string => {
    if (arg && isSecret(arg)) return MASK;
    const line = index < 0 ? undefined : lines.find(({ scan }) => scan.origin === origin);
    // A variable or a config entry may hold a secret's flag too, and a key is a flag without its dashes.
    const lead = !line && role === 'name' ? '--' : '';
    const [kept, mark] = (line ? line.cuts.get(index) : [endOfFlag(lead + text), MASK]) ?? [];
    if (kept === undefined) return text;
    const start = line && after !== undefined ? line.scan.words[index]!.length - after - text.length : 0;
    const count = Math.max(kept - start - lead.length, 0);
    return count < text.length ? text.slice(0, count) + mark : text;
  };
  return Object.assign(mask, { lastEchoed: lines[0]?.lastEchoed });
}

/** Whether any word of an occurrence is masked. */
export function isMasked(mask: Mask, occurrence: Occurrence): boolean {
  return occurrence.words.some((text, word) => mask(quoteWord(occurrence, word)) !== text);
}

function hide({ scan, cuts }: Subject, place: number, kept: number, mark = MASK): void {
  if (kept < (cuts.get(place)?.[0] ?? scan.words[place]?.length ?? 0)) cuts.set(place, [kept, mark]);
}

/** Rule 1: a secret's value is hidden, and so is what a space may have cut off it. */
function hideOwnValues(line: Subject): void {
  const { scan, owners, refused } = line;
  const { surplus, options } = scan.unknown ?? {};
  for (const occurrence of scan.occurrences.filter(({ arg }) => isSecret(arg))) {
    occurrence.words.forEach((value, word) => {
      let place = placeOf(occurrence, word);
      hide(line, place, scan.words[place++]!.length - value.length);
      if (value === '' && options?.get(place)?.length === 0) hide(line, place, 0);
      if (owners.get(place)?.flag || !(refused.has(place) || surplus?.size)) return;
      do hideUndeclared(line, place);
      while (surplus?.has(place) && surplus.has(++place));
    });
  }
}

/** Rule 2: where a secret may have slipped, only the program's own words are shown. Says whether it may have. */
function hideSuspectLine(line: Subject, hasFault: boolean, given: readonly Occurrence[]): boolean {
  const { model, scan } = line;
  const slips = scan.words.map((_, place) => slipAt(line, place, hasFault)).filter((at) => at !== undefined);
  const isAbsent = (arg: CompiledArg): boolean => !given.some((each) => each.arg.slot === arg.slot);
  const isSuspect =
    hasFault &&
    (slips.length > 0 ||
      model.active.some((arg) => isSecret(arg) && (!arg.declared.isOption || arg.extras.byPosition)) ||
      (!!scan.unknown?.surplus.size && model.args.filter(isSecret).some(isAbsent)));
  // The dump of a good line loses no more than the word that slipped.
  for (const place of isSuspect ? scan.words.keys() : slips) hideUndeclared(line, place);
  return isSuspect;
}

/** Where the value would be, if this word is a secret's flag that is misspelt, damaged, glued or left without one. */
function slipAt(line: Subject, place: number, hasFault: boolean): number | undefined {
  const word = line.scan.words[place]!;
  const owner = line.owners.get(place);
  const meant = line.scan.unknown?.options.get(place);
  if (meant?.some(isSecret)) return place + 1;
  if (owner && isSecret(owner.arg)) {
    const isLeft = owner.words.length < owner.arg.min || /^=?$/.test(owner.words[0] ?? '-');
    return owner.flag && isLeft ? place + Number(word !== '') : undefined;
  }
  const text = !owner?.flag || owner.index !== place ? word : owner.attached ? owner.words[0]! : '';
  const end = line.endOfFlag(text, line.refused.has(place));
  if (end && (end === text.length || !meant?.length)) return place + Number(end === text.length);
  const bare =
    hasFault && owner?.flag === undefined && argByFlag(line.model, `--${/^[\w-]*/.exec(text)![0]}`);
  return bare && isSecret(bare) && !isCommand(line, word) ? place : undefined;
}

/** Hides a word, but for a flag, a command, a choice or a near miss of one, and a value that `=` attaches. */
function hideUndeclared(line: Subject, place: number): void {
  const { model, scan, owners, refused } = line;
  const word = scan.words[place] ?? '';
  const owner = owners.get(place);
  const choices = owner?.arg.declared.choices;
  if (scan.unknown?.options.has(place)) return hide(line, place, endOfOption(line, place)[0]);
  if (owner?.flag && owner.index === place) {
    const value = owner.attached ? owner.words[0]! : '';
    const start = word.length - value.length;
    const isShown = word[start - 1] === '=' || choices?.has(value);
    return hide(line, place, start + (isShown ? (line.endOfFlag(value, true) ?? Infinity) : 0));
  }
  const { candidates } = refused.get(place) ?? {};
  const isNear = candidates && refused.size <= MOST_SEARCHES && suggest(word, candidates()).length > 0;
  const isDeclared = word === '--' || choices?.has(word) || isCommand(line, word);
  if (!isNear && !isDeclared && !(refused.has(place) && argByFlag(model, `--${word}`))) hide(line, place, 0);
}

function isCommand({ model }: Subject, word: string): boolean {
  return levelsOf(model).some((level) => findCommand(level, word));
}

/** Rule 3: nothing is known of the words after an unknown command or option, so they are not echoed. */
function endEcho(line: Subject, isSuspect: boolean): void {
  const { options, lostAt = -1 } = line.scan.unknown ?? {};
  const places = isSuspect ? NONE : [...(options?.keys() ?? NONE)];
  line.lastEchoed =
    places.find((place) => line.refused.get(place)?.id === 'unknown-option') ??
    (lostAt < 0 ? undefined : lostAt);
}

/** Rule 4: an unknown name ends where a value could start. */
function endUnknownNames(line: Subject): void {
  const { scan } = line;
  const { options, lostAt = -1 } = scan.unknown ?? {};
  for (const place of options?.keys() ?? NONE) hide(line, place, ...endOfOption(line, place));
  if (lostAt < 0) return;
  if (takerOfCommand(scan)) hide(line, lostAt, 0);
  hide(line, lostAt, endOfName(scan.words[lostAt]!), CUT);
}

/** The length of a name with its separator. */
function endOfName(word: string): number {
  return /^\s*[^\s=\x85\uff1d]*.?\s*/s.exec(word)![0].length;
}

function endOfOption({ scan, model, refused, endOfFlag }: Subject, place: number): Cut {
  const word = scan.words[place]!;
  const meant = scan.unknown!.options.get(place)!;
  const level = refused.get(place)?.level ?? model;
  let end = Math.min(endOfName(word), cutOf(level, word) + 1 || Infinity);
  const isNearCommand = meant.length === 0 && [...(refused.get(place)?.candidates?.() ?? NONE)].length > 0;
  if (isNearCommand || (meant.length > 0 && !meant.some(isSecret))) return [end, CUT];

  end = Math.min(end, word.indexOf(':') + 1 || Infinity);
  if (meant.length === 0 && /^-[^-].{2}/s.test(word) && (model.hasSecrets || level.definition.commands)) {
    const letters = [...word.slice(1, end)];
    const known = letters.findIndex((letter) => !letterFlag(level, letter));
    if (known >= 0) end = 1 + letters.slice(0, known + 1).join('').length;
  }
  const flagEnd = endOfFlag(word, true) ?? Infinity;
  return flagEnd <= end ? [flagEnd, MASK] : [end, CUT];
}

/** The option that took a command's name as its value. An unknown command after it may be that command's secret. */
export function takerOfCommand({ model, occurrences }: Scan): Occurrence | undefined {
  return occurrences.find(
    ({ flag, attached, words }) => flag && !attached && findCommand(model, words.at(-1) ?? '-'),
  );
}
