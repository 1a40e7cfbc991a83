import {
  ExitError,
  InfoError,
  ParseError,
  type Settings,
  builtin,
  exit,
  formatFailure,
  linesOf,
  print,
  screenOf,
} from '../plugin.js';

/** The parser's settings that bear on printing. Pass the object that `new Parser()` got. */
export type PrintSettings = Pick<Settings, 'color' | 'messages' | 'output'>;

/** What `printFatal` takes after the problem. */
export interface FatalSettings extends PrintSettings {
  /** Default: the `exitCode` of a parser's error, else 1. */
  readonly exitCode?: number;
}

/** Prints a line to standard output. Control characters, but for line breaks and tabs, are shown escaped. */
export function printInfo(message: string, settings: PrintSettings = {}): void {
  print(settings, 'stdout', `${linesOf(message === undefined ? '' : textOf(message)).join('\n')}\n`);
}

/**
 * Prints `error: ` and a text, or the message of what was thrown, to standard error. A parser's own
 * error is printed as `parseOrExit` would print it.
 */
export function printError(problem: unknown, settings: PrintSettings = {}): void {
  if (problem instanceof InfoError) return print(settings, 'stdout', problem.message);
  if (problem instanceof ParseError) return print(settings, 'stderr', problem.format());
  if (problem instanceof ExitError && problem.message === '') return;
  print(settings, 'stderr', formatFailure(settings, screenOf(settings, 'stderr'), messageOf(problem)));
}

/** Prints as `printError` does, then ends the program. If `output.exit` returns, it throws the problem. */
export function printFatal(problem: unknown, settings: FatalSettings = {}): never {
  printError(problem, settings);
  const isOwn = problem instanceof ParseError || problem instanceof InfoError || problem instanceof ExitError;
  (settings.output?.exit ?? exit)(settings.exitCode ?? (isOwn ? problem.exitCode : 1));
  throw problem instanceof Error ? problem : new Error(messageOf(problem));
}

function messageOf(problem: unknown): string {
  if (problem instanceof Error) return textOf(problem.message || problem.name);
  const { message } = Object(problem) as { message?: unknown };
  return typeof message === 'string' && message !== '' ? message : textOf(problem);
}

/** A value's own text, or its content where it has none. */
function textOf(value: unknown): string {
  const { toString } = Object(value) as { toString?: unknown };
  const hasText = typeof toString === 'function' && toString !== Object.prototype.toString;
  return hasText && !Array.isArray(value) ? String(value) : builtin('util').inspect(value);
}
