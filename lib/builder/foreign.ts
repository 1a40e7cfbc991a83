// Methods that other parsers have. Calling one says what to write, in the compiler's text and at run time.
import { DefinitionError } from '../model/errors.js';

const REPLACEMENTS = {
  option: 'addArgument()',
  argument: 'addArgument()',
  command: 'addCommand()',
  parse: 'run() or parseOrExit()',
  description: 'new Parser({ description })',
  version: 'new Parser({ version })',
  alias: 'flag() or { aliases }',
  action: 'handler()',
  help: 'formatHelp(), or addCommand(name, { help })',
} as const;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- only its name counts
type Write<Remedy> = {};

/** Adds nothing to `string`, but a remedy to the compiler's text for anything else. */
export type Instead<Remedy> = string & { readonly '~remedy': Remedy };

/** A sentence for a name with a space. Unlike a conditional type, a lookup lets a generic name pass. */
export interface OneWord {
  [name: string]: unknown;
  [
    text: `${string} ${string}`
  ]: 'pass only names: a text goes in .help(), and the name of a value in .metavar()';
}

/** A pattern that fits one name. An editor lists no pattern. */
type Unlisted<Name extends string> = `${Name}${string}` & `${string}${Name}`;

type Replacements = typeof REPLACEMENTS;

/** The base of every parser and argument. Its members are as wide as `unknown`, so a subclass may have its own. */
export const Foreign = class {} as new () => {
  [Name in keyof Replacements as Unlisted<Name>]: Write<Replacements[Name]> | null | undefined;
};

/** Gives a class a method that only throws. */
export function redirect({ prototype }: { prototype: unknown }, name: string, remedy: string): void {
  const value = (): never => {
    throw new DefinitionError(`there is no ${name}() here: write ${remedy}`);
  };
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

for (const name in REPLACEMENTS) redirect(Foreign, name, REPLACEMENTS[name as keyof Replacements]);
