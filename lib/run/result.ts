// The public forms of a finished parse.
import { walkTo } from '../compile/walk.js';
import { unknownName } from '../compile/mistakes.js';
import { commandsOf, isLoaded } from '../model/commands.js';
import type { Values } from '../model/definition.js';
import type { InfoError, ParseError, Source, Warning } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import { argByKey } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { type Occurrence, placeOf, sourceAt, sourceOf } from '../model/occurrence.js';
import { warningsOf } from '../report/issues.js';

/** The keys of any member of a union. */
export type Keys<T> = T extends unknown ? keyof T & string : never;

/** One use of an argument. Each word of a positional list is one. */
export interface ParsedOccurrence<Key extends string = string> {
  readonly key: Key;
  /** The flag, in its declared spelling. Missing for a positional, a variable and a config entry. */
  readonly flag?: string;
  /** What this use gave, converted, before the action was applied. */
  readonly value: unknown;
  /** Its words, as they were given. */
  readonly words: readonly string[];
  /** Its place in argv, if that is where it came from. */
  readonly index?: number;
  readonly source: Source;
}

/** What `tryParse` returns for a good line. */
export interface ParseSuccess<Result> {
  readonly ok: true;
  readonly values: Result;
  /** Every use that counts: weakest source first, and in word order within each. */
  readonly occurrences: readonly ParsedOccurrence<Keys<Result>>[];
  readonly warnings: readonly Warning[];
  /** Where a key's value came from. Throws for an unknown key. */
  source(this: void, key: Keys<Result>): Source;
  /** How often a key was given. A default does not count. Throws for an unknown key. */
  count(this: void, key: Keys<Result>): number;
}

/** What `tryParse` returns for a mistake, or for a request for help or the version. */
export interface ParseFailure {
  readonly ok: false;
  readonly error: ParseError | InfoError;
}

/** What `tryParse` returns. */
export type ParseResult<Result> = ParseSuccess<Result> | ParseFailure;

/** What `parseKnownArgs` returns. */
export interface KnownArgs<Result> {
  readonly values: Result;
  /** The unknown words, in order. */
  readonly rest: string[];
}

export function toSuccess(request: Request, outcome: Outcome): ParseSuccess<Values> {
  const { model, values, last, selection } = outcome;
  const occurrences = published(outcome.occurrences);
  const counts = new Map<string, number>();
  for (const { key } of occurrences) counts.set(key, (counts.get(key) ?? 0) + 1);

  const source = (key: string, caller = 'source()'): Source => {
    const arg = argByKey(model, key);
    const occurrence = arg && last[arg.slot];
    if (occurrence) return sourceOf(occurrence);
    if (arg) return { kind: arg.declared.defaults === undefined ? 'none' : 'default' };
    if (key === 'command' && selection) return { ...sourceAt(selection.origin, selection.index) };
    if (key === 'command' && model.parent) return { kind: 'default' };
    if (!mayHaveKey(request.root, key)) throw unknownName(key, caller);
    return { kind: 'none' };
  };
  const count = (key: string): number =>
    counts.get(key) ?? (source(key, 'count()') && key === 'command' && selection ? 1 : 0);
  const success = {
    ok: true,
    values,
    occurrences,
    warnings: warningsOf(request, outcome),
    source: (key: string) => source(key),
    count,
  } as const;
  // `dumpConfig` needs more than the public form holds.
  return Object.defineProperty(success, '~outcome', { value: outcome });
}

/** Whether the key belongs to this level or to a command below it, which may not be the one selected. */
function mayHaveKey(model: Model, key: string): boolean {
  if (Object.hasOwn(model.template, key)) return true;
  return commandsOf(model).some((command) => !isLoaded(command) || mayHaveKey(walkTo(model, command), key));
}

function published(occurrences: readonly Occurrence[]): ParsedOccurrence[] {
  const all: { rank: number; place: number; occurrence: ParsedOccurrence }[] = [];
  for (const occurrence of occurrences) {
    const { arg, flag, words, value, origin } = occurrence;
    if (!arg.stored || occurrence.state === 'cleared' || occurrence.state === 'implied') continue;
    const add = (place: number, value: unknown, words: readonly string[]): void => {
      const source = sourceOf(occurrence, place);
      const where = {
        ...(flag && { flag: flag.name }),
        ...(source.index !== undefined && { index: source.index }),
      };
      all.push({ rank: origin.rank, place, occurrence: { key: arg.key, ...where, value, words, source } });
    };
    // The words of a positional list need not be neighbours, and what stands between them may matter.
    if (!flag && occurrence.index >= 0 && arg.shape === 'list' && !arg.extras.split) {
      words.forEach((word, count) => add(placeOf(occurrence, count), (value as unknown[])[count], [word]));
    } else add(occurrence.index, value, [...words]);
  }
  return all.sort((a, b) => a.rank - b.rank || a.place - b.place).map(({ occurrence }) => occurrence);
}
