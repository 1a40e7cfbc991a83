// Turns the faults of a parse into its `ParseError`.
import type { Model } from '../define/model.js';
import type { Request } from '../parse/extension.js';
import { type Fault, MOST_SEARCHES, placeOf, sourceAt } from '../parse/occurrence.js';
import type { Scanner } from '../parse/scan.js';
import { type Finding, formatIssues } from './diagnostics.js';
import { type Issue, ParseError, type Source } from './errors.js';
import { beforeSecret, maySeeSecrets } from './faults.js';
import { say } from './messages/index.js';
import { screenOf } from './screen.js';
import { MASK, escapeControls } from './text.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export function parseError(
  request: Request,
  model: Model,
  scanner: Scanner,
  faults: readonly Fault[],
): ParseError {
  const placeIn = ({ origin, index = -1 }: Fault): number =>
    (origin && sourceAt(origin, index).index) ?? request.typed.length;
  const findings = faults
    .map((fault) => ({ fault, place: placeIn(fault) }))
    .sort(
      (a, b) =>
        a.place - b.place ||
        (a.fault.origin === b.fault.origin ? (a.fault.index ?? 0) - (b.fault.index ?? 0) : 0),
    )
    .map(({ fault }, count) => toFinding(model, fault, count < MOST_SEARCHES));
  const words = shownWords(request, model, scanner);
  return new ParseError(
    findings.map(({ issue }) => issue),
    () => formatIssues(model, findings, words, screenOf(model.settings, 'stderr', request.env)),
  );
}

/** A message along with the variable, or the file and line, that it is about. */
export function located(model: Model, message: string, { kind, name, file, line }: Source): string {
  if (file !== undefined) {
    return say(model, line ? 'from-line' : 'from-file', {
      message,
      file: escapeControls(file),
      line: line ?? 0,
    });
  }
  return kind === 'env' ? say(model, 'from-variable', { message, name: escapeControls(name!) }) : message;
}

function toFinding(model: Model, fault: Fault, maySearch: boolean): Finding {
  const source = fault.origin && sourceAt(fault.origin, fault.index ?? -1);
  const issue: Writable<Issue> = {
    code: fault.code,
    message: source ? located(model, fault.message, source) : fault.message,
  };
  if (fault.key !== undefined) issue.key = fault.key;
  if (source?.index !== undefined) issue.index = source.index;
  if (source && (source.kind !== 'argv' || source.file !== undefined)) issue.source = { ...source };
  const suggestions = maySearch ? fault.suggest?.() : undefined;
  if (suggestions?.length) issue.suggestions = suggestions;
  return { issue, span: issue.source ? undefined : fault.span };
}

/** The typed words with each secret masked, and each word that may be one. */
function shownWords({ typed }: Request, model: Model, scanner: Scanner): string[] {
  const { occurrences, origin, strays, words } = scanner;
  const shown = [...typed];
  const mask = (place: number, kept = ''): void => {
    const { index, file } = sourceAt(origin, place);
    if (file === undefined && kept !== words[place]) shown[index!] = kept + MASK;
  };
  for (const occurrence of occurrences) {
    if (!occurrence.arg.extras.secret) continue;
    occurrence.words.forEach((value, count) => {
      const place = placeOf(occurrence, count);
      const word = words[place]!;
      if (value !== '') mask(place, word.slice(0, word.length - value.length));
    });
  }
  if (!strays) return shown;

  if (maySeeSecrets(scanner)) {
    for (const place of strays.options) mask(place, beforeSecret(model, words[place]!));
    for (const place of strays.values) if (words[place] !== '') mask(place);
  }
  const lastKnown = strays.lostAt < 0 ? Infinity : sourceAt(origin, strays.lostAt).index!;
  return lastKnown < shown.length - 1 ? [...shown.slice(0, lastKnown + 1), '...'] : shown;
}
