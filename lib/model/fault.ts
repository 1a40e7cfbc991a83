// A mistake, as data. `report/` words it.
import type { Range } from './definition.js';
import type { IssueCode } from './errors.js';
import type { CompiledArg, Model } from './model.js';
import type { Origin } from './occurrence.js';

/** The values that fill a sentence's `{blanks}`. */
export type Blanks = Readonly<Record<string, string | number>>;

/** A sentence with `{blanks}`, or a function that words it. */
export type Phrase = string | ((blanks: Blanks) => string);

/** The program's replacements for built-in sentences. */
export type Replacements = Readonly<Partial<Record<string, Phrase>>> | undefined;

/** The part of a word that is at fault: its length, and how many characters follow it. */
export type Span = readonly [length: number, after: number];

/** A user's word, or a piece of one. `report/secrets.ts` decides how much of it is shown. */
export interface Quote {
  readonly kind: 'quote';
  readonly text: string;
  /** The line that holds the word, and its place there. Missing for a variable or a config entry. */
  readonly origin?: Origin;
  readonly index?: number;
  /** How many characters of the word follow the piece. Missing where the piece starts the word. */
  readonly after?: number;
  /** The argument that it was given to. */
  readonly arg?: CompiledArg;
  /** A `name` was meant as a flag, a command or a key. A `path` is shown at greater length than other words. */
  readonly role?: 'name' | 'path';
}

/** What fills a blank of a fault. A string is the program's own text, or has been checked against it. */
export type Blank =
  | string
  | number
  | Quote
  /** The name of an argument, or the first line of its help. */
  | { readonly kind: 'name' | 'help'; readonly arg: CompiledArg }
  /** How a value follows a flag: `--out=VALUE` or `-o VALUE`. */
  | { readonly kind: 'attached' | 'detached'; readonly flag: string }
  | { readonly kind: 'range'; readonly arg: CompiledArg; readonly range: Range }
  /** `a, b, c`; `a, b or c`; or the last few, each in quotes. */
  | { readonly kind: 'all' | 'any' | 'last'; readonly items: readonly Blank[] }
  | { readonly kind: 'choices'; readonly choices: ReadonlyMap<string, unknown> }
  | { readonly kind: 'sentence'; readonly sentence: Sentence };

/** The ids of the core's sentences that the stages can ask for. */
export type SentenceId =
  | 'unknown-option'
  | 'misplaced-option'
  | 'early-option'
  | 'ambiguous-option'
  | 'value-or-command'
  | 'unknown-command'
  | 'taken-command'
  | 'missing-command'
  | 'usage-command'
  | 'missing-value'
  | 'missing-values'
  | 'missing-least'
  | 'dash-value'
  | 'needs-attached'
  | 'needs-detached'
  | 'unexpected-value'
  | 'extra-values'
  | 'one-value'
  | 'unexpected-argument'
  | 'unexpected-arguments'
  | 'missing-argument'
  | 'missing-any'
  | 'swallowed'
  | 'invalid-value'
  | 'invalid-choice'
  | 'repeated-option'
  | 'conflict'
  | 'missing-dependency'
  | 'failed-check'
  | 'open-quote'
  | 'refused'
  | `command-or-${'data' | 'own-data' | 'value'}`
  | 'two-commands'
  | 'late-command'
  | 'late-default'
  | 'early-own-option'
  | 'dropped-option'
  | 'dropped-with-value'
  | 'doubtful-command'
  | 'option-or-data'
  | `doubtful-${'equals' | 'spaces' | 'npm' | 'boolean' | 'return' | 'quote' | 'backslash' | 'words' | 'dash'}`
  | 'deprecated'
  | 'deprecated-because'
  | 'not-boolean'
  | 'not-count'
  | 'out-of-range'
  | 'no-match';

/** A message id and its blanks. An entry point names the `table` that holds its id. */
export type Sentence = { readonly blanks?: Readonly<Record<string, Blank>> | undefined } & (
  | { readonly id: SentenceId; readonly table?: undefined }
  | { readonly id: string; readonly table: Readonly<Record<string, string>> }
);

/** A mistake of the user's, or with a warning's code something that they should know. */
export type Fault<Code = IssueCode> = Sentence & {
  readonly code: Code;
  /** Why a value or a result was refused: one of our sentences, or what the program threw or returned. */
  readonly reason?: Sentence | { readonly own: unknown } | undefined;
  readonly key?: string | undefined;
  /** Missing if it concerns no word, variable or file. */
  readonly origin?: Origin | undefined;
  readonly index?: number | undefined;
  readonly span?: Span | undefined;
  /** The level at which an unknown option was read. The words may have gone on to another. */
  readonly level?: Model;
  /** What may have been meant. With `misspelt`, only those nearest to that word are suggested. */
  readonly candidates?: (() => Iterable<string>) | undefined;
  readonly misspelt?: Quote | undefined;
};

/**
 * A search for suggestions reads every candidate, so only this many of a parse's issues get one. That keeps the
 * time linear in words plus names.
 */
export const MOST_SEARCHES = 100;
