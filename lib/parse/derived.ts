// `defaultsFrom`: defaults that are worked out from the other values.
import { defaultAmong } from '../model/arguments.js';
import type { Values } from '../model/definition.js';
import type { CompiledArg } from '../model/model.js';

/**
 * Gives each of `args` its default in `values`. One is worked out as soon as another reads it, because an option that a
 * command declares again is no longer in the order of the declarations.
 */
export function fillDerived(args: readonly CompiledArg[], values: Values): void {
  const seen = { ...values };
  const settle = (key: string, value: unknown): unknown => {
    Object.defineProperty(seen, key, { value, enumerable: true, writable: true });
    return (values[key] = value);
  };
  for (const arg of args) {
    const get = (): unknown => {
      // Two that read each other must not go on for ever.
      settle(arg.key, undefined);
      return settle(arg.key, defaultAmong(arg, seen));
    };
    Object.defineProperty(seen, arg.key, { get, enumerable: false });
  }
  for (const { key } of args) values[key] = seen[key];
}
