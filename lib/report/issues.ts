// The faults of a parse --> its `ParseError`, or its warnings.
import { NONE } from '../model/definition.js';
import { type Issue, ParseError, type Source, type Warning } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import { type Fault, MOST_SEARCHES } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { sourceAt } from '../model/occurrence.js';
import type { Scan } from '../model/scan.js';
import { commandsAsData, doubtsIn, keptByNpm } from '../parse/doubts.js';
import { type PlacedIssue, formatIssues, hintOf } from './diagnostics.js';
import { Wording, located } from './faults.js';
import { adviceOn, meantCommand, withCause, withMeant } from './hints.js';
import { say } from './messages/index.js';
import { reveal } from './odd-characters.js';
import { screenFor } from './screen.js';
import { type Mask, maskFor } from './secrets.js';
import { CUT } from './text.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What a report is about. `scans` starts with the command line. */
type Subject = Pick<Outcome, 'model' | 'scans' | 'occurrences'>;

export function parseError(
  request: Request,
  { model, scans, occurrences }: Subject,
  faults: readonly Fault[],
): ParseError {
  const mask = maskFor(model, scans, faults, occurrences);
  const wording = new Wording(model, mask);
  const placeIn = ({ origin, index = -1 }: Fault): number =>
    (origin && sourceAt(origin, index).index) ?? request.typed.length;
  const placed = faults
    .map((fault) => ({ fault: withCause(fault, scans[0]!), place: placeIn(fault) }))
    .sort(
      (a, b) =>
        a.place - b.place ||
        (a.fault.origin === b.fault.origin ? (a.fault.index ?? 0) - (b.fault.index ?? 0) : 0),
    )
    .map(({ fault }, count) => toIssue(model, scans[0]!, wording, mask, fault, count < MOST_SEARCHES));
  const { words, last } = echoOf(request.typed, scans[0]!, mask);
  for (const { issue, isOdd } of placed)
    if (isOdd && !issue.source && issue.index! < words.length && issue.index! <= last)
      words[issue.index!] = reveal(words[issue.index!]!);
  return new ParseError(
    placed.map(({ issue }) => issue),
    () =>
      formatIssues(model, placed, screenFor(request, model, 'stderr'), {
        words,
        last,
        adviceOn: ({ fault, issue }) => adviceOn(model, scans, fault, mask, issue.suggestions !== undefined),
      }),
    model.settings.usageExitCode,
  );
}

export function warningsOf(request: Request, outcome: Outcome): Warning[] {
  const { model, scans } = outcome;
  const setting = model.settings.syntax?.doubtfulWords ?? 'warn';
  // `'error'` has refused the words that `doubtsIn` finds. Any other doubt is never more than a warning.
  const warnings = [
    ...(setting === 'warn' ? doubtsIn(outcome).slice(0, MOST_SEARCHES) : NONE),
    ...commandsAsData(outcome),
    ...keptByNpm(request, outcome),
    ...request.warnings,
  ].filter(({ code }) => setting !== 'ignore' || code !== 'doubtful-word');
  if (warnings.length === 0) return [];
  const mask = maskFor(model, scans, warnings);
  const wording = new Wording(model, mask);
  return warnings.map((fault) => {
    const { code, key } = fault;
    const source = shownSource(fault, mask);
    const suggestions = code === 'unknown-option' ? wording.suggestions(fault) : NONE;
    let message = wording.message(fault);
    if (suggestions.length > 0)
      message = say(model, 'with-hint', {
        message,
        hint: hintOf(model, { code: 'unknown-option', suggestions }),
      });
    return { code, message: located(model, message, source), ...(key && { key }), source };
  });
}

/** The sentence of a fault that was found outside a parse, as `toArgv` and `saveConfig` find them. */
export function problemText(model: Model, fault: Fault): string {
  return new Wording(model, maskFor(model, [], [fault])).message(fault);
}

function toIssue(
  model: Model,
  scan: Scan,
  wording: Wording,
  mask: Mask,
  fault: Fault,
  maySearch: boolean,
): PlacedIssue & { isOdd: boolean } {
  const source = fault.origin && shownSource(fault, mask);
  const message = wording.message(fault);
  const issue: Writable<Issue> = {
    code: fault.code,
    message: source ? located(model, message, source) : message,
  };
  if (fault.key !== undefined) issue.key = fault.key;
  if (source?.index !== undefined) issue.index = source.index;
  if (source && (source.kind !== 'argv' || source.file !== undefined)) issue.source = source;
  const near = maySearch ? withMeant(model, fault, mask, wording.suggestions(fault)) : NONE;
  const suggestions = maySearch && near.length === 0 ? meantCommand(scan, fault, mask) : near;
  if (suggestions.length > 0) issue.suggestions = suggestions;
  const isOdd = maySearch && wording.oddWord(fault) !== undefined;
  return {
    issue,
    fault,
    isOdd,
    span: issue.source || isOdd || wording.hidesWord(fault) ? undefined : fault.span,
  };
}

/** A copy of the source of a fault that has one. An unknown key is its name, and is masked as in the sentence. */
function shownSource({ code, origin, index = -1, blanks }: Fault<string>, mask: Mask): Source {
  const source = sourceAt(origin!, index);
  const key = code === 'unknown-key' ? blanks?.key : undefined;
  return typeof key === 'object' && key.kind === 'quote' ? { ...source, name: mask(key) } : { ...source };
}

/** The typed words as the mask shows them, and the place of the last one that is echoed. */
function echoOf(typed: readonly string[], scan: Scan, mask: Mask): { words: string[]; last: number } {
  const { origin } = scan;
  const words = [...typed];
  scan.words.forEach((text, place) => {
    const { index, file } = sourceAt(origin, place);
    const masked = mask({ kind: 'quote', text, origin, index: place });
    if (file === undefined && masked !== text) words[index!] = masked;
  });
  const last = mask.lastEchoed === undefined ? Infinity : sourceAt(origin, mask.lastEchoed).index!;
  if (last >= words.length - 1) return { words, last: Infinity };
  words.splice(last + 1, Infinity, ...(words[last]!.endsWith(CUT) ? [] : [CUT]));
  return { words, last };
}
