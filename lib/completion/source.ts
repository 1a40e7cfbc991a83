// Where candidates come from, and what asking gives.
import type { Candidate } from '../plugin.js';

export interface Item {
  readonly value: string;
  readonly description?: string | undefined;
  /** Whether more of the word is to be typed, so that no space follows it. */
  readonly isPartial?: boolean;
  /** Whether only the shell's matching lets it in: it does not start with what is typed. */
  readonly isLoose?: boolean;
  /** Of a path that the program listed: the value with `~` expanded. */
  readonly path?: string | undefined;
}

export interface Offer {
  /** The start of the word that is settled, such as `--out=`. Items and paths follow it. */
  readonly lead: string;
  /** Those that fit what is typed. */
  readonly items: readonly Item[];
  /** `fallback` stands for files, but only if nothing else fits. */
  readonly paths?: 'file' | 'directory' | 'fallback';
  readonly error?: string;
}

/** A `complete` function that is still to be called. */
export interface Call {
  call(): readonly Candidate[] | PromiseLike<readonly Candidate[]>;
  /** Makes an offer of what it returned. */
  read(candidates: readonly Candidate[]): Offer;
}

export type Source = Offer | Call;

/** Asks a source. It neither throws nor rejects: a prompt is no place for a stack trace. */
export function consult(source: Source): Offer | Promise<Offer> {
  if (!('call' in source)) return source;
  try {
    const result = source.call();
    if (!('then' in result)) return source.read(result);
    return Promise.resolve(result)
      .then((candidates) => source.read(candidates))
      .catch(failure);
  } catch (error) {
    return failure(error);
  }
}

export function failure(error: unknown): Offer {
  return { lead: '', items: [], error: error instanceof Error ? error.message : String(error) };
}
