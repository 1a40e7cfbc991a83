import type { Environment } from '../host/process.js';
import type { Description } from './description.js';
import type { Replacements } from './fault.js';

/** Departures from the GNU way of reading words. Each is off unless set. */
export interface Syntax {
  /** Accept a unique prefix of a long flag. */
  readonly allowAbbrev?: boolean | undefined;
  /** Accept `-output x` for `--output x`. */
  readonly singleDashLong?: boolean | undefined;
  /** Match flags, commands and choices in any case. */
  readonly ignoreCase?: boolean | undefined;
  /** Accept `--bind_address` and `--bindAddress` for `--bind-address`. */
  readonly looseNames?: boolean | undefined;
  /** The characters that may join a flag to its value. Default: `['=']`. */
  readonly separators?: readonly string[] | undefined;
  /** `false` keeps the `=` of `-d=` in the value, as getopt does. */
  readonly shortEquals?: boolean | undefined;
  /** `'strict'` accepts only `-n value` and `--name=value`. */
  readonly valueForms?: 'free' | 'strict' | undefined;
  /** `'following'` hands the words after `-nd` to `-n` and `-d`, in order. */
  readonly bundleValues?: 'attached' | 'following' | undefined;
  /** Let `--end` or `--end-of-NAME` close a list. */
  readonly endMarkers?: boolean | undefined;
  /** End options at the first positional, as POSIX does. */
  readonly stopAtPositional?: boolean | undefined;
  /** `'error'` refuses a second use of any single-value option. */
  readonly repeats?: 'last' | 'error' | undefined;
  /** Give each long flag its first letter as a short flag, where that is free. */
  readonly autoShort?: boolean | undefined;
  /** Let a boolean flag take a following `true` or `false`, as yargs does. */
  readonly booleanWords?: boolean | undefined;
  /** Make every option `global()`, and let a command's options come before its word too. */
  readonly optionsAnywhere?: boolean | undefined;
  /** `'warn'` drops an unknown option with a warning. Default: `'error'`. */
  readonly unknownOptions?: 'error' | 'warn' | undefined;
  /** What a word is that looks as if quoting or a script went wrong. Default: `'warn'`. */
  readonly doubtfulWords?: 'warn' | 'error' | 'ignore' | undefined;
}

/** Where `parseOrExit` and `run` send text, and how `parseOrExit` ends the program. */
export interface Output {
  /** Takes help and version text, with its final newline. */
  readonly stdout?: ((text: string) => void) | undefined;
  /** Takes errors and warnings, with their final newline. */
  readonly stderr?: ((text: string) => void) | undefined;
  /** Ends the program. If it returns, `parseOrExit` throws the error that it printed. */
  readonly exit?: ((code: number) => void) | undefined;
}

/** A parser's settings. `Settings` adds the ids of the sentences, which the layers below `report/` do not know. */
export interface BaseSettings {
  /** The program's name. Default: the script's base name. */
  readonly name?: string | undefined;
  /** Adds `--version`, which prints this text. A function is called only when the version is asked for. */
  readonly version?: string | (() => string) | undefined;
  /** Shown in help, under the usage line. */
  readonly description?: string | undefined;
  /** Shown at the end of help. */
  readonly epilog?: string | undefined;
  /** Replaces what follows `usage:`. */
  readonly usage?: string | undefined;
  /** The flags that ask for help. Default: `['-h', '--help']`. */
  readonly helpFlags?: readonly string[] | undefined;
  /** Replaces the generated help. A function is called when help is asked for, for the commands too. */
  readonly helpText?: string | ((generated: string, description: Description) => string) | undefined;
  /** The exit code for a mistake of the user's. Default: 2. */
  readonly usageExitCode?: number | undefined;
  /** Follow errors with the whole help instead of the usage line. With `'empty'`, only where the line has no words. */
  readonly helpOnError?: boolean | 'empty' | undefined;
  /** List commands and options by name within their sections of the help. Default: as declared. */
  readonly sortHelp?: boolean | undefined;
  /** The width to wrap at, in display cells. Default: the terminal's, or 80. */
  readonly width?: number | undefined;
  /** Forces colour on or off. Default: on a terminal, subject to `NO_COLOR` and `FORCE_COLOR`. */
  readonly color?: boolean | undefined;
  /** Reads `PREFIX_UPPER_SNAKE` for each key, or the variable that a function names for it. */
  readonly envPrefix?: string | ((key: string) => string | undefined) | undefined;
  /** A variable that holds more words, weaker than the command line. */
  readonly envArgs?: string | undefined;
  /** The dialect. */
  readonly syntax?: Syntax | undefined;
  /** Replacements for built-in sentences. */
  readonly messages?: Replacements;
  /** Replacements for the process's streams and exit. */
  readonly output?: Output | undefined;
}

/** The words to parse: an array, or one string that is split by POSIX shell quoting. */
export type Argv = readonly string[] | string;

/** What the parsing verbs take after the words. */
export interface ParseOptions {
  /** Read instead of the process's environment. */
  readonly env?: Environment | undefined;
}

/** What `addCommand` takes after the name. */
export interface CommandOptions {
  /** One line for the parent's list of commands. */
  readonly help?: string | undefined;
  /** More words that select the command. */
  readonly aliases?: readonly string[] | undefined;
  /** Leave it out of help, suggestions and completion. */
  readonly hidden?: boolean | undefined;
  /** Select it when no command is named. */
  readonly isDefault?: boolean | undefined;
  /** Its heading in the parent's list of commands. */
  readonly group?: string | undefined;
  /** Warn when it is used. A text says what to do instead. */
  readonly deprecated?: boolean | string | undefined;
  /** Shown in the command's own help. Default: `help`. */
  readonly description?: string | undefined;
  /** Shown at the end of the command's own help. */
  readonly epilog?: string | undefined;
  /** Replaces what follows `usage:` for this command. */
  readonly usage?: string | undefined;
}

/** The version, which a function is asked for only now. */
export function versionOf({ version }: BaseSettings): string | undefined {
  return typeof version === 'function' ? String(version()) : version;
}
