// Turns the editor's text into a parser.
import type * as Core from 'argwright';
import { transform } from 'sucrase';

/** Gives an entry point of the package by its name. */
export type Load = <Module>(name: string) => Module;

/** A mistake whose message is all that the reader needs. */
export class Problem extends Error {}

const VERBS = ['parseArgs', 'parseAsync', 'parseKnownArgs', 'tryParse', 'parseOrExit', 'run'];
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/**
 * Runs a definition, and gives its default export. A whole program, as the manual shows them, is stopped where it
 * starts to parse, and gives that parser.
 */
export async function parserOf(code: string, load: Load, console: object): Promise<Core.Parser> {
  const { Parser, Argument } = load<typeof Core>('argwright');
  const script = transform(code.replace(/^#!.*/, ''), { transforms: ['typescript', 'imports'] }).code;
  const exports: { default?: unknown } = {};

  const parsing: unknown[] = [];
  function stop(this: unknown): never {
    parsing.push(this);
    throw new Problem('The playground parses from here on.');
  }
  const verbs = [Parser, Argument].flatMap(({ prototype }) => VERBS.map((verb) => ({ prototype, verb })));
  for (const { prototype, verb } of verbs) Reflect.set(prototype, verb, stop);
  try {
    await AsyncFunction('require', 'exports', 'console', script)(load, exports, console);
  } catch (error) {
    if (parsing.length === 0) throw error;
  } finally {
    // The real verbs are inherited, so they show again.
    for (const { prototype, verb } of verbs) Reflect.deleteProperty(prototype, verb);
  }

  const parser = parsing[0] ?? exports.default;
  if (parser instanceof Parser || parser instanceof Argument) return parser as Core.Parser;
  throw new Problem(
    'There is no parser to try. Write `export default new Parser()`, or call `run()` on one.',
  );
}
