// What the compiler checks of a factory's options, for programs that have no compiler.
import { DefinitionError } from '../plugin.js';

/** For each option, what `typeof` gives for it, or `list` for a list of strings. */
type Kinds = Readonly<Record<string, 'boolean' | 'number' | 'string' | 'list'>>;

/** A factory that `type()` was given uncalled gets a word, which may be a secret and is not quoted. */
export function uncalled(factory: string): DefinitionError {
  return new DefinitionError(`${factory} makes a type, so call it: write type(${factory}())`);
}

export function checkOptions(factory: string, options: unknown, kinds: Kinds = {}): void {
  if (options === undefined) return;
  if (typeof options === 'string') throw uncalled(factory);
  const takes = Object.keys(kinds).join(', ') || 'none';
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new DefinitionError(`${factory}() takes its options as an object: it has ${takes}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name))
      throw new DefinitionError(`${factory}() has no option '${name}': it takes ${takes}`);
    const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
    if (value !== undefined && (isList ? 'list' : typeof value) !== kinds[name])
      throw new DefinitionError(`${factory}(): ${name} takes a ${kinds[name]}`);
  }
}
