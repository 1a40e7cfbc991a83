// The five ways to parse. They differ only in how they hand over the outcome.
import { withLoading } from '../compile/commands.js';
import { exit, exitCode, setExitCode } from '../host/exit.js';
import { type StreamName, write } from '../host/streams.js';
import type { Definition, Values } from '../model/definition.js';
import { HelpError, InfoError, ParseError } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Argv, BaseSettings, ParseOptions } from '../model/settings.js';
import { warningsOf } from '../report/issues.js';
import { say } from '../report/messages/index.js';
import { paint, screenOf } from '../report/screen.js';
import { deliver, evaluate, newRequest, prepare } from './pipeline.js';
import { type KnownArgs, type ParseResult, toSuccess } from './result.js';

function parse(request: Request): Outcome {
  if (request.root.extensions.length > 0) void prepare(request);
  return deliver(request, evaluate(request));
}

export function parseValues(definition: Definition, argv?: Argv, options?: ParseOptions): Values {
  return parse(newRequest(definition, 'parse', argv, options)).values;
}

export function parseKnown(definition: Definition, argv?: Argv, options?: ParseOptions): KnownArgs<Values> {
  const { values, rest } = parse(newRequest(definition, 'parseKnown', argv, options));
  return { values, rest: [...rest] };
}

export function tryParse(definition: Definition, argv?: Argv, options?: ParseOptions): ParseResult<Values> {
  const request = newRequest(definition, 'parse', argv, options);
  try {
    return toSuccess(request, parse(request));
  } catch (error) {
    if (isForUser(error)) return { ok: false, error };
    throw error;
  }
}

export function parseOrExit(definition: Definition, argv?: Argv, options?: ParseOptions): Values {
  const request = newRequest(definition, 'parseOrExit', argv, options);
  try {
    return warned(request, parse(request)).values;
  } catch (error) {
    const code = report(request, error);
    (definition.settings.output?.exit ?? exit)(code);
    throw error;
  }
}

export async function run(definition: Definition, argv?: Argv, options?: ParseOptions): Promise<number> {
  const request = newRequest(definition, 'run', argv, options);
  let outcome: Outcome;
  try {
    const answer = prepare(request);
    if (answer) throw new HelpError(await answer);
    outcome = warned(request, deliver(request, await withLoading(() => evaluate(request))));
  } catch (error) {
    return setExitCode(report(request, error));
  }
  setExitCode(0);
  await outcome.model.definition.handler?.(outcome.values);
  return exitCode();
}

function isForUser(error: unknown): error is ParseError | InfoError {
  return error instanceof ParseError || error instanceof InfoError;
}

/** Prints a text with its final newline, through the program's own `output` if it has one. */
export function print({ output }: Pick<BaseSettings, 'output'>, stream: StreamName, text: string): void {
  const line = text.endsWith('\n') ? text : `${text}\n`;
  const custom = output?.[stream];
  if (custom) custom(line);
  else write(stream, line);
}

/** Prints an error that is meant for the user and returns its exit code. Throws any other. */
function report(request: Request, error: unknown): number {
  if (!isForUser(error)) throw error;
  if (error instanceof ParseError) print(request.root.settings, 'stderr', error.format());
  else print(request.root.settings, 'stdout', error.message);
  return error.exitCode;
}

function warned(request: Request, outcome: Outcome): Outcome {
  const { model } = outcome;
  for (const { message } of warningsOf(request, outcome)) {
    const title = paint(screenOf(model.settings, 'stderr', request.env), 'warning', say(model, 'warning'));
    print(request.root.settings, 'stderr', `${title} ${message}`);
  }
  return outcome;
}
