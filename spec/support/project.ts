import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { scratch } from './scratch.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The environment for a child process: no colour, width or coverage settings of the person who runs the specs. */
export function cleanEnv(more: Record<string, string> = {}) {
  const env = { ...process.env };
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'COLUMNS', 'NODE_OPTIONS']) delete env[name];
  return { ...env, NODE_V8_COVERAGE: '', ...more };
}

/** Runs a program to its end. */
export function execute(command: string, words: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    env: cleanEnv(),
    maxBuffer: 2 ** 28,
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** A scratch project with these files, in which `argwright` is the built package and its dev tools resolve. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', ...files });
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, 'argwright'));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  return folder;
}

let examples: string | undefined;

/** The path of an example, compiled to JavaScript so that it starts quickly. */
export function example(name: string) {
  if (!examples) {
    examples = project();
    buildSync({
      absWorkingDir: ROOT,
      entryPoints: ['examples/**/*.ts'],
      outbase: 'examples',
      outdir: examples,
    });
  }
  return join(examples, `${name}.js`);
}
