// Which argument the word at the cursor would go to. The parser's own scanner decides, on a line that
// has a probe in the word's place.
import { type Occurrence, type Reading, type Request, isShort, placeOf, readLine } from '../plugin.js';

/** The empty word is always data, and never the name of a command. */
const PROBE = '';
/** How many words may be supposed to follow the cursor. Each costs one scan. */
const MOST_FOLLOWERS = 16;

export interface Target {
  /** The finished scan that holds the occurrence. */
  readonly reading: Reading;
  readonly occurrence: Occurrence;
  /** Which of the occurrence's words is the one at the cursor. */
  readonly place: number;
}

function targetIn(reading: Reading, index: number): Target | undefined {
  for (const occurrence of reading.occurrences) {
    const place = occurrence.words.findIndex((_, each) => placeOf(occurrence, each) === index);
    if (place >= 0) return { reading, occurrence, place };
  }
  return undefined;
}

/** Where the value in `word` goes, if it is a flag with one attached: `--out=a`, `-vofile`. */
export function attachedTarget(
  request: Request,
  before: readonly string[],
  word: string,
): Target | undefined {
  const target = targetIn(readLine(request, [...before, word]), before.length);
  return target?.occurrence.attached && target.place === 0 ? target : undefined;
}

/**
 * Where a data word would go. Among positionals that depends on how many words follow it: in
 * `cp SRC... DST`, the second word may be either.
 */
export function dataTargets(request: Request, before: readonly string[]): Target[] {
  const words = [...before, PROBE];
  const reading = readLine(request, words);
  const first = targetIn(reading, before.length);
  if (first?.occurrence.flag) return [first];

  const targets = first ? [first] : [];
  const room = reading.model.positionals.reduce((sum, { min }) => sum + Math.max(min, 1), 0);
  for (let followers = Math.min(room - 1, MOST_FOLLOWERS); followers > 0; followers--) {
    words.push(PROBE);
    const target = targetIn(readLine(request, [...words]), before.length);
    if (target && !targets.some((other) => isSameSpot(other, target))) targets.push(target);
  }
  return targets;
}

function isSameSpot(a: Target, b: Target): boolean {
  const { arg } = a.occurrence;
  return arg === b.occurrence.arg && (a.place === b.place || !arg.extras.tuple);
}

/** Whether an option takes the word whatever it looks like. */
export function isOwed({ occurrence: { flag, arg }, place }: Target): boolean {
  if (!flag) return false;
  return (
    place < arg.min || arg.declared.nargs === 'remainder' || (place === 0 && !!arg.extras.allowDashValue)
  );
}

/** Whether `valueForms: 'strict'` refuses a value that is written in this way. */
export function isWrongForm({ reading, occurrence: { flag, attached } }: Target): boolean {
  return reading.model.dialect.strict && flag !== undefined && attached === isShort(flag.name);
}
