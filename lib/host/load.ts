import type * as Fs from 'node:fs';
import type * as Module from 'node:module';
import type * as Net from 'node:net';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Util from 'node:util';

interface Builtins {
  fs: typeof Fs;
  module: typeof Module;
  net: typeof Net;
  os: typeof Os;
  path: typeof Path;
  util: typeof Util;
}

/** One of Node's own modules. A static import of it would cost every program milliseconds at start-up. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process.getBuiltinModule(`node:${name as string}`) as Builtins[Name];
}

/**
 * Whether a bundler has provided a module-level loader. The global one of `node -e` and the REPL does
 * not count: it resolves from the working folder, not from this package.
 */
export function isBundled(): boolean {
  return typeof require === 'function' && require !== globalThis.require;
}

/** Loads one of this package's dependencies, synchronously, where no bundler has inlined it. */
export function loadInstalled(name: string): unknown {
  return builtin('module').createRequire(import.meta.url)(name);
}

type Measure = (text: string) => number;

/** Loads string-width. The literal call is what lets a bundler find it. */
export function loadStringWidth(): Measure {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const loaded: unknown = isBundled() ? require('string-width') : loadInstalled('string-width');
  return (loaded as { default: Measure }).default;
}
