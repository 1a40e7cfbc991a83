/** The kinds of mistake that a user can make. */
export type IssueCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'unknown-command'
  | 'missing-command'
  | 'missing-value'
  | 'unexpected-value'
  | 'unexpected-argument'
  | 'missing-argument'
  | 'invalid-value'
  | 'invalid-choice'
  | 'repeated-option'
  | 'conflict'
  | 'missing-dependency'
  | 'failed-check'
  | 'bad-file'
  | 'unknown-key'
  | 'limit'
  | 'doubtful-word';

/** Where a value came from. */
export interface Source {
  readonly kind: 'argv' | 'env' | 'config' | 'default' | 'none';
  /** The flag, the variable or the config key. */
  readonly name?: string;
  /** The place in argv. For a word from a response file, that of the `@file`. */
  readonly index?: number;
  /** The config file or response file. */
  readonly file?: string;
  /** The line in that file, from 1. */
  readonly line?: number;
}

/** One mistake of the user's. */
export interface Issue {
  readonly code: IssueCode;
  readonly message: string;
  /** The key of the argument concerned. */
  readonly key?: string;
  /** The place in argv of the word concerned. */
  readonly index?: number;
  /** Set when the mistake is in a variable or a file. */
  readonly source?: Source;
  /** What may have been meant, best first. */
  readonly suggestions?: readonly string[];
}

/** Something that the user should know, though the parse succeeded. */
export interface Warning {
  readonly code: 'deprecated' | 'doubtful-word' | 'skipped-file' | 'unknown-key' | 'unknown-option';
  readonly message: string;
  readonly key?: string;
  readonly source?: Source;
}

// Each class states its name, which a minifier would otherwise change.

/** The user asked for a text instead of a run. `message` is the text. */
export class InfoError extends Error {
  static override get name(): string {
    return 'InfoError';
  }
  override readonly name: string = 'InfoError';
  readonly exitCode = 0;
}

/** The user asked for help. `message` is the help. */
export class HelpError extends InfoError {
  static override get name(): string {
    return 'HelpError';
  }
  override readonly name = 'HelpError';
}

/** The user asked for the version. `message` is the version. */
export class VersionError extends InfoError {
  static override get name(): string {
    return 'VersionError';
  }
  override readonly name = 'VersionError';
}

/** The user's mistakes. */
export class ParseError extends Error {
  static override get name(): string {
    return 'ParseError';
  }
  override readonly name = 'ParseError';
  /** The parser's `usageExitCode`: 2, unless it is set. */
  readonly exitCode: number;
  /** All of them, in word order. Those that concern no word come last. */
  readonly issues: readonly Issue[];
  readonly #render: (() => string) | undefined;

  /** A text stands for one issue. `render` words the report that `format` returns. */
  constructor(problems: readonly Issue[] | string, render?: () => string, exitCode = 2) {
    const issues: readonly Issue[] =
      typeof problems === 'string' ? [{ code: 'failed-check', message: problems }] : problems;
    super(
      issues
        .slice(0, 20)
        .map((issue) => issue.message)
        .join('\n'),
    );
    this.exitCode = exitCode;
    this.issues = issues;
    this.#render = render;
  }

  /** The report for a terminal: each issue with a caret under its word, then the usage line. */
  format(): string {
    return this.#render?.() ?? this.message.replace(/^/gm, 'error: ');
  }
}

/** A failure that the program expects. `run` prints `error: ` and the message, with no stack, and ends with the code. */
export class ExitError extends Error {
  static override get name(): string {
    return 'ExitError';
  }
  override readonly name = 'ExitError';
  readonly exitCode: number;

  /** An empty message prints nothing. */
  constructor(message: string, exitCode = 1) {
    super(message);
    if (!Number.isInteger(exitCode))
      throw new DefinitionError('new ExitError() takes a message, then a whole number');
    // POSIX keeps only the lowest byte, which would make a success of 256.
    this.exitCode = exitCode !== 0 && exitCode % 256 === 0 ? 255 : exitCode;
  }
}

/** The programmer's mistake. `message` names the remedy. */
export class DefinitionError extends Error {
  static override get name(): string {
    return 'DefinitionError';
  }
  override readonly name = 'DefinitionError';
}
