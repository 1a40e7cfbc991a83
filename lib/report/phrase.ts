import type { Blanks, Phrase, Replacements } from '../model/fault.js';

/** Thrown by a value type for a bad word. It carries its sentence's id, so that `messages` can reword it. */
export interface FaultError extends Error, FaultDetails {
  readonly id: string;
  readonly sentence: string;
  readonly blanks: Blanks;
}

export interface FaultDetails {
  /** What may have been meant. */
  readonly suggestions?: readonly string[];
  /** What inner types threw. Their reasons fill the blank `{reason}`. */
  readonly causes?: readonly unknown[];
  /** The blanks that have words or punctuation of their own. */
  readonly worded?: (replacements: Replacements) => Blanks;
}

/** Words a sentence. */
export function fill(phrase: Phrase, blanks: Blanks = {}): string {
  if (typeof phrase === 'function') return phrase(blanks);
  return phrase.replace(/\{(\w+)\}/g, (blank, name: string) =>
    Object.hasOwn(blanks, name) ? String(blanks[name]) : blank,
  );
}

/** Words the sentence `id` of a table, or the program's replacement for it. */
export function sayFrom<Id extends string>(
  table: Readonly<Record<Id, string>>,
  replacements: Replacements,
  id: Id,
  blanks?: Blanks,
): string {
  return fill(replacements?.[id] ?? table[id], blanks);
}

/** The error for a value type to throw. */
export function faultError<Id extends string>(
  table: Readonly<Record<Id, string>>,
  id: Id,
  blanks: Blanks = {},
  details: FaultDetails = {},
): FaultError {
  const error = Object.assign(new Error(), { id, sentence: table[id], blanks, ...details });
  error.message = reasonOf(error, undefined);
  return error;
}

/** Whether a thrown value came from `faultError`. */
export function isFaultError(thrown: unknown): thrown is FaultError {
  return thrown instanceof Error && 'sentence' in thrown && 'blanks' in thrown;
}

/** What a thrown value says, reworded where the program replaces that sentence. */
export function reasonOf(thrown: unknown, replacements: Replacements): string {
  if (!isFaultError(thrown)) return thrown instanceof Error ? thrown.message : String(thrown);
  const { id, sentence, blanks, causes, worded } = thrown;
  const reason = causes
    ?.map((cause) => reasonOf(cause, replacements))
    .join(fill(replacements?.semicolon ?? '; '));
  return fill(replacements?.[id] ?? sentence, {
    ...blanks,
    ...worded?.(replacements),
    ...(causes && { reason }),
  });
}
