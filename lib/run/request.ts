// One call of a parsing verb.
import { modelOf } from '../compile/compile.js';
import { isWholeArgv, ownWords, warnProgrammer } from '../host/process.js';
import type { Definition } from '../model/definition.js';
import { DefinitionError } from '../model/errors.js';
import type { Request } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import { ARGV } from '../model/occurrence.js';
import type { Argv, ParseOptions } from '../model/settings.js';
import { openQuote } from '../parse/faults.js';
import { split } from '../parse/split.js';

export function newRequest(
  definition: Definition,
  verb: Request['verb'],
  argv: Argv = ownWords(),
  options?: ParseOptions,
  capture?: Request['capture'],
): Request {
  const root = modelOf(definition, options?.env, !!capture);
  const faults: Fault[] = [];
  const typed = typeof argv === 'string' ? splitLine(argv, faults) : checked(argv);
  return {
    root,
    verb,
    capture,
    typed,
    line: { words: typed, origin: ARGV },
    env: options?.env,
    faults,
    warnings: [],
    stores: undefined,
  };
}

function splitLine(text: string, faults: Fault[]): readonly string[] {
  const { words, open } = split(text);
  if (open) faults.push(openQuote(open.quote, ARGV, words.length - 1));
  return words;
}

function checked(argv: readonly string[]): readonly string[] {
  let isClean = Array.isArray(argv);
  for (let index = 0; isClean && index < argv.length; index++) isClean = typeof argv[index] === 'string';
  if (isClean && isWholeArgv(argv))
    warnProgrammer(
      'process.argv starts with the runtime and the script: pass nothing, or process.argv.slice(2)',
    );
  if (isClean) return argv;
  throw new DefinitionError(
    'argv must be an array of strings, or one string: convert other values with String()',
  );
}
