// What a handler and a hook get beside the values.
import { unknownName } from '../compile/mistakes.js';
import { Interruption } from '../host/signals.js';
import type { Values } from '../model/definition.js';
import type { Source } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import { argByKey } from '../model/lookup.js';
import { type Occurrence, placeOf } from '../model/occurrence.js';
import type { Selection } from '../model/scan.js';
import { formatHelp } from '../report/help.js';
import { parseError } from '../report/issues.js';
import { type Screen, screenFor } from '../report/screen.js';
import { formatUsage } from '../report/usage.js';
import { outputOf, send } from './printing.js';
import { type Keys, type ParseSuccess, type ParsedOccurrence, toSuccess } from './result.js';

/** Returns a boolean. The first form lets the call also stand where nothing is expected, as in `return stdout(text)`. */
type Write = {
  <IsRead extends boolean | void = boolean>(this: void, text: string): IsRead;
  (this: void, text: string): boolean;
};

/** The second argument of a handler and of a hook. Its functions may be taken out of it. */
export interface Context<Result = Record<string, unknown>, Data = unknown> {
  /** The path of the selected command, such as `remote add`. `undefined` for the program itself. */
  readonly command: string | undefined;
  /** The words as they were given. */
  readonly argv: readonly string[];
  /** Every use of an argument that counts, as `tryParse` gives them. */
  readonly occurrences: readonly ParsedOccurrence[];
  /** What the `before` hooks have returned, merged. */
  readonly data: Data;
  /** Aborts at Ctrl-C or SIGTERM, until `run` ends. Only reading it installs a listener. */
  readonly signal: AbortSignal;
  /** Where a key's value came from. */
  source(this: void, key: Keys<Result>): Source;
  /** How often a key was given. */
  count(this: void, key: Keys<Result>): number;
  /** Throws a usage error, which `run` prints as one of its own. With a key, it points at that value. */
  fail(this: void, message: string, key?: Keys<Result>): never;
  /** The selected command's help. */
  formatHelp(this: void): string;
  /** The selected command's usage line. */
  formatUsage(this: void): string;
  /** Writes a text, with no newline added, through the `output` setting. Returns `false` once the reader has gone, as after `| head`. */
  readonly stdout: Write;
  /** The same, to standard error. */
  readonly stderr: Write;
}

/** One run's context, and what its use has led to. */
export interface Running {
  readonly context: Context<Values, Values>;
  /** What `fail` has thrown. Any other `ParseError` is the program's own business. */
  readonly failures: Set<unknown>;
  interruption: Interruption | undefined;
  hasEnded: boolean;
}

export function startRunning(request: Request, outcome: Outcome): Running {
  const { model, last } = outcome;
  let success: ParseSuccess<Values> | undefined;
  let idle: AbortSignal | undefined;
  const result = (): ParseSuccess<Values> => (success ??= toSuccess(request, outcome));
  const screen = (): Screen => screenFor(request, model, 'stdout');

  const context: Context<Values, Values> = {
    command: model.parent && model.path,
    argv: request.typed,
    data: {},
    get occurrences() {
      return result().occurrences;
    },
    get signal() {
      if (!request.capture && !running.hasEnded) running.interruption ??= new Interruption();
      return running.interruption?.signal ?? (idle ??= new AbortController().signal);
    },
    source: (key) => result().source(key),
    count: (key) => result().count(key),
    fail(message, key) {
      const arg = key === undefined ? undefined : argByKey(model, key);
      if (key !== undefined && !arg && key !== 'command') throw unknownName(key, 'fail()');
      const place = key === 'command' ? outcome.selection : placeOfValue(arg && last[arg.slot]);
      const fault: Fault = {
        code: 'failed-check',
        id: 'failed-check',
        reason: { own: message },
        key,
        origin: place?.origin,
        index: place?.index,
      };
      const error = parseError(request, outcome, [fault]);
      running.failures.add(error);
      throw error;
    },
    formatHelp: () => formatHelp(model, screen()),
    formatUsage: () => formatUsage(model, screen()),
    stdout: (text: string) => send(outputOf(request), 'stdout', text),
    stderr: (text: string) => send(outputOf(request), 'stderr', text),
  };
  const running: Running = { context, failures: new Set(), interruption: undefined, hasEnded: false };
  return running;
}

/** An option's first value, else its flag. */
function placeOfValue(occurrence: Occurrence | undefined): Selection | undefined {
  return (
    occurrence && {
      origin: occurrence.origin,
      index: occurrence.words.length > 0 ? placeOf(occurrence, 0) : occurrence.index,
    }
  );
}
