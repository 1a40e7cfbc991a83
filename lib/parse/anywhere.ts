// `optionsAnywhere`: a step before the scanner. What `--port 3000 dev` means depends on a command that is still to
// come, so the line is scanned once for each command that it names, with that command's options known from the start.
import { childOf } from '../compile/commands.js';
import { findCommand, rootName } from '../model/commands.js';
import type { Fault } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { hasFlagPrefix } from '../model/names.js';
import { type Line, placeOf } from '../model/occurrence.js';
import { type Scan, levelsInPlay } from '../model/scan.js';
import { valueOrCommand, wrongCount } from './faults.js';
import { type ScanOptions, scan } from './scan.js';

/** Each costs one scan, so this keeps the time linear in the line. */
const MOST_NAMED = 16;

/** Scans a whole command line, whichever side of a command's word its options stand on. */
export function scanLine(root: Model, line: Line, options?: ScanOptions): Scan {
  const plain = scan(root, line, options);
  if (!root.settings.syntax?.optionsAnywhere) return plain;

  const readings: Scan[] = [];
  let swallowed: Fault | undefined;
  for (const ahead of namedLevels(root, line.words, 0, false, [])) {
    const read = scan(root, line, { ...options, ahead });
    if (namedLevel(read) === ahead) readings.push(read);
    else swallowed ??= swallowedWord(read, ahead, plain);
  }
  if (swallowed && readings.length === 0 && plain.faults.length > 0) return { ...plain, faults: [swallowed] };
  if (!readings.some((read) => namedLevel(read) === namedLevel(plain))) readings.push(plain);
  const [best, rival] = readings.sort((a, b) => badness(a) - badness(b)) as [Scan, Scan?];
  const isTie = rival && !best.asked && best.faults.length === 0 && badness(rival) === badness(best);
  return isTie ? { ...best, faults: [twoReadings(best, rival)] } : best;
}

/** Adds to `found` the commands whose words follow an option, from the place `from` on. It builds no others. */
function namedLevels(
  level: Model,
  words: readonly string[],
  from: number,
  afterOption: boolean,
  found: Model[],
): Model[] {
  if (!level.definition.commands) return found;
  for (let index = from; index < words.length && found.length < MOST_NAMED; index++) {
    // `--` may only end a list before the command's word.
    if (words[index] === '--' && !findCommand(level, words[index + 1] ?? '')) break;
    const command = findCommand(level, words[index]!);
    const child = command && childOf(level, command);
    if (child && !found.includes(child)) {
      if (afterOption) found.push(child);
      namedLevels(child, words, index + 1, afterOption, found);
    }
    afterOption ||= !command && hasFlagPrefix(words[index]!);
    // With no option before it, a word is the command or data, unless a positional comes first.
    if (!afterOption && index - from >= level.positionals.reduce((sum, { max }) => sum + max, 0)) break;
  }
  return found;
}

/** The fault of an option that only `ahead` has, where it took that command's own word as a value. */
function swallowedWord({ occurrences }: Scan, ahead: Model, { unknown }: Scan): Fault | undefined {
  for (const taker of occurrences) {
    if (!unknown?.options.has(taker.index) || taker.attached) continue;
    const count = taker.words.findIndex((word) => findCommand(ahead.parent!, word)?.name === ahead.word);
    if (count >= taker.arg.min) return valueOrCommand(taker, taker.words[count]!, placeOf(taker, count));
    if (count >= 0) return wrongCount(taker, count);
  }
  return undefined;
}

/** The level that the last command word selected. */
function namedLevel(read: Scan): Model {
  return levelsInPlay(read).at(-1)!;
}

/** A fault counts for more than an unknown option that is dropped. */
function badness({ faults, unknown }: Scan): number {
  return 2 * faults.length + (unknown?.warnings.length ?? 0);
}

/** `named` selects a command by a word that `other` reads as something else. */
function twoReadings(named: Scan, other: Scan): Fault {
  const { origin, index } = named.selection!;
  const place = { code: 'unexpected-argument', origin, index } as const;
  const word = { kind: 'quote', text: named.words[index]!, origin, index } as const;
  const first = namedLevel(named);
  const second = namedLevel(other);
  if (second.parent && second !== first.parent)
    return {
      ...place,
      id: 'two-commands',
      blanks: { program: rootName(first), first: first.path, second: second.path },
    };
  const taker = other.occurrences.find(
    (each) => each.flag && each.words.some((_, count) => placeOf(each, count) === index),
  );
  if (!taker) return { ...place, id: 'command-or-own-data', blanks: { word } };
  const spelling = { kind: 'attached', flag: taker.arg.name } as const;
  return { ...place, id: 'command-or-value', blanks: { word, option: taker.flag!.name, spelling } };
}
