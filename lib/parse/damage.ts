// Words that were damaged on the way, and that would otherwise turn from a flag or a command into data.
import { findCommand, offersHelpCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { Fault, Quote } from '../model/fault.js';
import type { Flag } from '../model/flag-table.js';
import { hasFlagPrefix, isShort } from '../model/names.js';
import type { Occurrence } from '../model/occurrence.js';
import { cleaned, isPlain } from '../model/odd-characters.js';
import { levelsInPlay } from '../model/scan.js';
import { declares, defaultLevel } from './default-command.js';
import { quoteName } from './faults.js';
import { cutOf, lex } from './lex.js';
import type { Scanner } from './scan.js';

/** No flag or command is longer, so no more of a word is looked at. */
export const LONGEST_NAME = 256;
/** White space but for the plain space, or `=`: what may end a flag inside a word. */
const END_OF_FLAG = /(?<=[^\s\x85])(?:[=\uff1d]|[^\S ]|\x85)/;

/** What a damaged word was before. */
export interface Repair {
  readonly clean: string;
  readonly flag?: Flag;
  readonly command?: Command;
  /** Whether the word also holds the flag's value. */
  readonly hasValue?: boolean;
}

/** A quick look that clears nearly every word: one that starts and ends in plain characters, and as no flag does. */
export function mayBeDamaged({ model, implied }: Scanner, word: string): boolean {
  const [first, last] = [word.charCodeAt(0), word.charCodeAt(word.length - 1)];
  const isSuspect = first <= 47 || first >= 127 || last <= 32 || last >= 127;
  return (isSuspect || implied > 0 || model.definition.commands !== undefined) && !isPlain(word);
}

/** The flag or the command that a word would be without its odd characters, where the scanner stands. */
export function repairOf(scanner: Scanner, word: string): Repair | undefined {
  // A byte-order mark may be a space between a flag and its value, or an invisible character inside the flag.
  return (
    mended(scanner, word) ??
    (word.includes('\ufeff') ? mended(scanner, word.replaceAll('\ufeff', '\u200b')) : undefined)
  );
}

function mended(scanner: Scanner, word: string): Repair | undefined {
  const levels = [...levelsInPlay(scanner), defaultLevel(scanner) ?? []].flat();
  const start = word.slice(0, LONGEST_NAME);
  const end = start.search(END_OF_FLAG);
  const name = cleaned(end < 0 ? start : start.slice(0, end));
  const hasValue = end >= 0 && cleaned(word.slice(end, end + LONGEST_NAME)) !== '';
  const isIntact = word.startsWith(name) && (word[name.length] === '=' || word === name);
  if (name === '' || isIntact || /\s/.test(name)) return undefined;

  for (const clean of withDashes(name, start)) {
    for (const level of levels) {
      const found: Occurrence[] = [];
      const isFlags = hasFlagPrefix(clean) && lex(level, clean, scanner.origin, 0, found) === true;
      if (!isFlags || (found.length > 1 && isProseDash(start))) continue;
      const { flag, attached } = found.at(-1)!;
      // Any word can be read as a letter with a value, so that is no proof.
      if (!attached || !isShort(flag!.name))
        return { clean: attached ? flag!.name : clean, flag: flag!, hasValue: hasValue || attached };
    }
  }
  return hasValue ? undefined : commandRepair(scanner, name);
}

/** A word processor makes one long dash of `--` and of `-` alike. */
function withDashes(name: string, word: string): string[] {
  const body = name.replace(/^-+/, '');
  const isDashOdd = body !== name && !word.trimStart().startsWith(name.slice(0, -body.length));
  return isDashOdd && body !== '' ? [name, `--${body}`, `-${body}`] : [name];
}

/** An em dash starts a word of prose, such as `—if`, more often than a bundle. */
function isProseDash(word: string): boolean {
  return /^[\u2014\u2015\u2e3a\u2e3b\ufe58]/.test(word);
}

/** A command's word could stand only before any data. */
function commandRepair(scanner: Scanner, clean: string): Repair | undefined {
  const { model, data, implied } = scanner;
  const levels = data.places.length === 0 || implied === 0 ? levelsInPlay(scanner) : [model];
  for (const level of data.lacksWords() && model.definition.commands ? levels.slice(1) : levels) {
    const command = findCommand(level, clean);
    if (command) return level === model ? { clean, command } : { clean };
    if (clean === 'help' && level.definition.commands && offersHelpCommand(level)) return { clean };
  }
  return undefined;
}

/** The fault of a word that has a repair. `report/` names the odd character. */
export function damagedWord({ words, origin }: Scanner, index: number, { clean, flag }: Repair): Fault {
  const word = words[index]!;
  const end = flag ? word.search(END_OF_FLAG) : -1;
  // The value stays out of the sentence, but a special space before it is the mistake.
  const quote = quoteName(end < 0 ? word : word.slice(0, word[end] === '=' ? end : end + 1), origin, index);
  const place = { origin, index, candidates: () => [clean] };
  return flag
    ? { code: 'unknown-option', id: 'unknown-option', blanks: { option: quote }, ...place }
    : { code: 'unknown-command', id: 'unknown-command', blanks: { command: quote }, ...place };
}

/**
 * A word that was read as a letter with an attached value, but is a long flag with one dash, or a flag that a special
 * space parts from its value.
 */
export function misreadBundle(scanner: Scanner, word: string, value: string): Repair | undefined {
  const levels = scanner.implied === 0 ? [scanner.model] : levelsInPlay(scanner);
  const cut = word.indexOf('=');
  const clean = `-${cleaned(word.slice(0, cut < 0 ? LONGEST_NAME : cut))}`;
  for (let place = 0; clean.length > 3 && place < levels.length; place++) {
    const flag = levels[place]!.flags.get(clean);
    if (flag) return { clean, flag, hasValue: cut >= 0 };
  }
  const isParted = value.charCodeAt(0) >= 127 && /^[\s\x85]./s.test(value) && !word.endsWith(`=${value}`);
  return isParted ? repairOf(scanner, word) : undefined;
}

/** A data word that is a command's name or a flag, in a place where it cannot be read as one. */
export function misplacedWord(scanner: Scanner, word: string, index: number): Fault | undefined {
  const { model, origin, data, selection, terminator } = scanner;
  const quote: Quote = { kind: 'quote', text: word, origin, index };
  if (scanner.state === 'options') {
    const isFirstData =
      data.places.length === 0 && (model.positionals.length > 0 || model.leftovers !== undefined);
    const level =
      isFirstData &&
      levelsInPlay(scanner)
        .slice(1)
        .find((each) => findCommand(each, word));
    if (!level) return undefined;
    return {
      code: 'unexpected-argument',
      id: 'command-or-data',
      blanks: { word: quote, command: model.word },
      origin,
      index,
    };
  }
  const followsEnd = terminator >= 0 && selection !== undefined && selection.index > terminator;
  if (!followsEnd || !declares(model, word)) return undefined;
  const cut = cutOf(model, word);
  const option = quoteName(cut < 0 ? word : word.slice(0, cut), origin, index);
  return {
    code: 'unexpected-argument',
    id: 'option-or-data',
    blanks: { option, command: model.word },
    origin,
    index,
  };
}
