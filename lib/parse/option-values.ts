// Gives an option the words that follow it.
import { isBoolean } from '../model/arguments.js';
import type { CompiledArg } from '../model/model.js';
import { hasFlagPrefix, isShort } from '../model/names.js';
import { type Occurrence, wordsFrom } from '../model/occurrence.js';
import { isData } from '../model/words.js';
import { mayBeDamaged, repairOf } from './damage.js';
import { isDefaultsFlag } from './default-command.js';
import { missingValue, valueOrCommand, wrongForm } from './faults.js';
import type { Scanner } from './scan.js';

/** Of a bundle, only the last flag takes the word. */
export function takeBoolean(scanner: Scanner, occurrence: Occurrence): void {
  const next = scanner.words[scanner.cursor];
  const isOpen =
    isBoolean(occurrence.arg) && !occurrence.attached && occurrence === scanner.occurrences.at(-1);
  if (!isOpen || (next !== 'true' && next !== 'false')) return;
  occurrence.words = [next];
  occurrence.places = scanner.cursor++;
}

export function takeValues(scanner: Scanner, occurrence: Occurrence): void {
  const { words, cursor: start } = scanner;
  const { arg, attached } = occurrence;
  const { dialect } = scanner.model;
  let count = attached ? 1 : 0;
  let end = start;
  for (; count < arg.min && end < words.length && isValue(scanner, words[end]!, arg, count); end++) count++;
  if (count >= arg.min && count < arg.max) end = endOfSpareValues(scanner, occurrence, end, count);

  if (end > start) {
    const taken = wordsFrom(words, start, end);
    occurrence.words = attached ? occurrence.words.concat(taken) : taken;
    occurrence.places = start;
    scanner.cursor = end;
  }
  if (scanner.gaps && hasGap(scanner, start, end)) occurrence.state = 'failed';
  else if (count < arg.min || dialect.strict || dialect.closes) closeValues(scanner, occurrence);
}

/** What a gap would have given an option is not known, so the option has no fault of its own. */
function hasGap(scanner: Scanner, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (scanner.gaps!.has(index)) return true;
  return false;
}

/** Where the values end that an option may take, once it has the `count` that it needs. */
function endOfSpareValues(scanner: Scanner, occurrence: Occurrence, from: number, count: number): number {
  const { arg, flag, attached } = occurrence;
  const { words, model } = scanner;
  if (arg.declared.nargs === 'remainder') return words.length;
  if (attached || arg.extras.attachedOnly || (model.dialect.strict && !isShort(flag!.name))) return from;
  let end = from;
  for (; count < arg.max && end < words.length && isValue(scanner, words[end]!, arg, count); end++, count++) {
    if (!scanner.commandOf(words[end]!)) continue;
    // `--color status` is a bare flag and a command. In a list, the word could as well be a value.
    if (arg.max === 1) break;
    // Where a command is required, its absence will tell.
    if (!scanner.defaultCommand && !model.definition.handler) continue;
    scanner.faults.push(valueOrCommand(occurrence, words[end]!, end));
    break;
  }
  return (scanner.listEnd = end);
}

/** Takes an end marker, and refuses too few values or a form that the dialect does not allow. */
function closeValues(scanner: Scanner, occurrence: Occurrence): void {
  const { model } = scanner;
  const count = occurrence.words.length;
  const { arg, flag, attached } = occurrence;
  const next = scanner.words[scanner.cursor];
  const isClosed = next !== undefined && arg.max > 1 && model.dialect.closes?.(next, arg);
  if (isClosed) scanner.cursor++;

  const isWrongForm = model.dialect.strict && count > 0 && attached === isShort(flag!.name);
  if (count >= arg.min && !isWrongForm) return;
  occurrence.state = 'failed';
  scanner.faults.push(
    count < arg.min ? missingValue(model, occurrence, isClosed ? undefined : next) : wrongForm(occurrence),
  );
}

/** Whether a word is the next value of an option that has `count` so far. */
export function isValue(scanner: Scanner, word: string, arg: CompiledArg, count: number): boolean {
  return hasFlagPrefix(word)
    ? isPrefixedValue(scanner, word, arg, count)
    : count < arg.min || isSpare(scanner, word);
}

/** Whether a data word is free to be a value that an option could do without. */
function isSpare(scanner: Scanner, word: string): boolean {
  return !scanner.matcherOf(word) && !(mayBeDamaged(scanner, word) && repairOf(scanner, word));
}

function isPrefixedValue(scanner: Scanner, word: string, arg: CompiledArg, count: number): boolean {
  if (word === '--' || (arg.max > 1 && scanner.model.dialect.closes?.(word, arg))) return false;
  if (arg.extras.allowDashValue && (count === 0 || count < arg.min)) return true;
  if (scanner.lex(word, 0, []) || (scanner.defaultCommand && isDefaultsFlag(scanner, word))) return false;
  return count < arg.min || (isData(word) && isSpare(scanner, word));
}
