// The six ways to parse. They differ only in how they hand over the outcome.
import { exit, exitCode, setExitCode } from '../host/exit.js';
import type { Definition, Values } from '../model/definition.js';
import { InfoError, ParseError } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Argv, ParseOptions } from '../model/settings.js';
import { handle } from './handlers.js';
import { deliver, evaluate, prepare } from './pipeline.js';
import { printWarnings, report } from './printing.js';
import { newRequest } from './request.js';
import { type KnownArgs, type ParseResult, toSuccess } from './result.js';
import { onError, onRun, onValues, unhandled } from './slips.js';
import { parseWaiting } from './waiting.js';

function parse(request: Request): Outcome {
  if (request.root.extensions.length > 0) void prepare(request);
  try {
    return onValues(deliver(request, evaluate(request)));
  } catch (error) {
    return onError(request, error);
  }
}

function parseLater(request: Request): Promise<Outcome> {
  return parseWaiting(request).then(onValues, (error) => onError(request, error));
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
    if (error instanceof ParseError || error instanceof InfoError) return { ok: false, error };
    throw error;
  }
}

export function parseOrExit(definition: Definition, argv?: Argv, options?: ParseOptions): Values {
  const request = newRequest(definition, 'parseOrExit', argv, options);
  try {
    const outcome = parse(request);
    printWarnings(request, outcome);
    return unhandled(outcome, argv);
  } catch (error) {
    const code = report(request, error);
    (definition.settings.output?.exit ?? exit)(code);
    throw error;
  }
}

export async function parseAsync(
  definition: Definition,
  argv?: Argv,
  options?: ParseOptions,
): Promise<Values> {
  return unhandled(await parseLater(newRequest(definition, 'run', argv, options)), argv);
}

/** With `capture`, the process is left alone. */
export async function run(
  definition: Definition,
  argv?: Argv,
  options?: ParseOptions,
  capture?: Request['capture'],
): Promise<number> {
  const request = newRequest(definition, 'run', argv, options, capture);
  const end = (code: number): number => (capture ? code : setExitCode(code));
  let outcome: Outcome | undefined;
  try {
    outcome = await parseLater(request);
    printWarnings(request, outcome);
  } catch (error) {
    return end(report(request, error));
  } finally {
    onRun(request, outcome);
  }
  end(0);
  const code = await handle(request, outcome);
  return code !== undefined ? end(code) : capture ? 0 : exitCode();
}
