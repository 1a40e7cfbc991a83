// What the page and the sandbox say to each other.

/** The most characters of a definition, and of a text that comes back. */
export const LONGEST = 50_000;

export interface Question {
  readonly code: string;
  /** The words after the program's name. For Tab, only as far as the cursor. */
  readonly line: string;
  readonly language: string;
  readonly columns: number;
  readonly isTab: boolean;
}

export interface Candidate {
  readonly value: string;
  readonly description: string;
  /** Whether the word goes on, so that no space follows. */
  readonly isPartial: boolean;
}

/** The texts may hold a terminal's colour codes. */
export interface Answer {
  readonly name?: string | undefined;
  /** What the program wrote to stdout and stderr. */
  readonly printed?: string;
  readonly values?: string | undefined;
  readonly exitCode?: number;
  /** Why the definition could not be run. */
  readonly problem?: string;
  /** For Tab: the word at the cursor without its quotes, where it starts, and what may replace it. */
  readonly tab?: { readonly word: string; readonly start: number; readonly candidates: readonly Candidate[] };
}
