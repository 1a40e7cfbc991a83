// Loads the library of a config format. The literal calls are what lets a bundler find them.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Json from 'jsonc-parser';
import type * as Toml from 'smol-toml';
import type * as Yaml from 'yaml';
import { isBundled, loadInstalled } from './load.js';

export function loadJson(): typeof Json {
  // A bundler cannot follow the imports of the package's main file, and Node cannot load this one.
  return (
    isBundled() ? require('jsonc-parser/lib/esm/main.js') : loadInstalled('jsonc-parser')
  ) as typeof Json;
}

export function loadToml(): typeof Toml {
  return (isBundled() ? require('smol-toml') : loadInstalled('smol-toml')) as typeof Toml;
}

/** The optional `yaml` package, if it is there. */
export function loadYaml(): typeof Yaml | undefined {
  try {
    // Inside `try`, a bundler lets a missing package pass.
    if (isBundled()) return require('yaml') as typeof Yaml;
  } catch {
    // It may still be installed beside the bundle.
  }
  try {
    return loadInstalled('yaml') as typeof Yaml;
  } catch {
    return undefined;
  }
}
