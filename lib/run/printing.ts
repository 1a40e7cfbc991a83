// Handing text to the user.
import { type StreamName, write } from '../host/streams.js';
import { ExitError, InfoError, ParseError } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { BaseSettings } from '../model/settings.js';
import { formatFailure } from '../report/failure.js';
import { warningsOf } from '../report/issues.js';
import { say } from '../report/messages/index.js';
import { paint, screenFor, screenOf } from '../report/screen.js';

/** Writes a text as it is, through the program's own `output` if it has one. Returns whether more can be written. */
export function send(settings: BaseSettings, stream: StreamName, text: string): boolean {
  const custom = settings.output?.[stream];
  custom?.(text);
  return (
    !!custom ||
    write(stream, text, (reason) => {
      const message = say({ settings }, 'write-failed', { reason });
      print(settings, 'stderr', formatFailure(settings, screenOf(settings, 'stderr'), message));
    })
  );
}

/** Sends a text with its final newline. */
export function print(settings: BaseSettings, stream: StreamName, text: string): void {
  send(settings, stream, text.endsWith('\n') ? text : `${text}\n`);
}

/** Where a request's text goes. */
export function outputOf({ root, capture }: Request): BaseSettings {
  return capture ? { output: capture } : root.settings;
}

export function printFailure(request: Request, message: string): void {
  const { root } = request;
  print(
    outputOf(request),
    'stderr',
    formatFailure(root.settings, screenFor(request, root, 'stderr'), message),
  );
}

/** Prints an error that is meant for the user and returns its exit code. Throws any other. */
export function report(request: Request, error: unknown): number {
  if (error instanceof ParseError) print(outputOf(request), 'stderr', error.format());
  else if (error instanceof InfoError) print(outputOf(request), 'stdout', error.message);
  else if (!(error instanceof ExitError)) throw error;
  else if (error.message) printFailure(request, error.message);
  return error.exitCode;
}

export function printWarnings(request: Request, outcome: Outcome): void {
  const { model } = outcome;
  for (const { message } of warningsOf(request, outcome)) {
    const title = paint(screenFor(request, model, 'stderr'), 'warning', say(model, 'warning'));
    print(outputOf(request), 'stderr', `${title} ${message}`);
  }
}
