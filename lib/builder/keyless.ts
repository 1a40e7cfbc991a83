import type { Definition } from '../model/definition.js';
import type { Argument } from './argument.js';
import { set } from './edits.js';
import type { Parser } from './parser.js';

/** Declares a plugin's own option. It is global, and adds no key to the result. `help` is the sentence `id`. */
export function declareKeyless(
  { parser }: Definition,
  flags: readonly string[],
  id: string,
  help: string,
): Argument {
  const argument = (parser as Parser).addArgument(...flags) as unknown as Argument;
  return set(argument, { keyless: { id, help } }).global().help(help);
}
