// Which argument the word at the cursor would go to. The parser's own scanner decides, on a line that
// has a probe in the word's place.
import type { Model } from '../define/model.js';
import { isShort } from '../define/names.js';
import { ARGV, type Occurrence, placeOf } from '../parse/occurrence.js';
import { type Scanner, scan } from '../parse/scan.js';

/** The empty word is always data, and never the name of a command. */
const PROBE = '';
/** How many words may be supposed to follow the cursor. Each costs one scan. */
const MOST_FOLLOWERS = 16;

export interface Landing {
  /** The finished scan that holds the occurrence. */
  readonly scanner: Scanner;
  readonly occurrence: Occurrence;
  /** Which of the occurrence's words is the one at the cursor. */
  readonly place: number;
}

export function scanWords(root: Model, words: readonly string[]): Scanner {
  return scan(root, { words, origin: ARGV });
}

function landingIn(scanner: Scanner, index: number): Landing | undefined {
  for (const occurrence of scanner.occurrences) {
    const place = occurrence.words.findIndex((_, each) => placeOf(occurrence, each) === index);
    if (place >= 0) return { scanner, occurrence, place };
  }
  return undefined;
}

/** Where the value in `word` goes, if it is a flag with one attached: `--out=a`, `-vofile`. */
export function attachedLanding(root: Model, before: readonly string[], word: string): Landing | undefined {
  const landing = landingIn(scanWords(root, [...before, word]), before.length);
  return landing?.occurrence.attached && landing.place === 0 ? landing : undefined;
}

/**
 * Where a data word would go. Among positionals that depends on how many words follow it: in
 * `cp SRC... DST`, the second word may be either.
 */
export function dataLandings(root: Model, before: readonly string[]): Landing[] {
  const words = [...before, PROBE];
  const scanner = scanWords(root, words);
  const first = landingIn(scanner, before.length);
  if (first?.occurrence.flag) return [first];

  const landings = first ? [first] : [];
  const room = scanner.model.positionals.reduce((sum, { min }) => sum + Math.max(min, 1), 0);
  for (let followers = Math.min(room - 1, MOST_FOLLOWERS); followers > 0; followers--) {
    words.push(PROBE);
    const landing = landingIn(scanWords(root, [...words]), before.length);
    if (landing && !landings.some((other) => isSameSpot(other, landing))) landings.push(landing);
  }
  return landings;
}

function isSameSpot(a: Landing, b: Landing): boolean {
  const { arg } = a.occurrence;
  return arg === b.occurrence.arg && (a.place === b.place || !arg.extras.tuple);
}

/** Whether an option takes the word whatever it looks like. */
export function isOwed({ occurrence: { flag, arg }, place }: Landing): boolean {
  if (!flag) return false;
  return place < arg.min || arg.spec.nargs === 'remainder' || (place === 0 && !!arg.extras.allowDashValue);
}

/** Whether `valueForms: 'strict'` refuses a value that is written in this way. */
export function isWrongForm({ scanner, occurrence: { flag, attached } }: Landing): boolean {
  return scanner.model.dialect.strict && flag !== undefined && attached === isShort(flag.name);
}
