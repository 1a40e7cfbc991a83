import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { canLink } from './links.js';
import { scratch } from './scratch.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** What a program can import: `argwright`, `argwright/types` and so on. */
export const ENTRY_POINTS = Object.keys(MANIFEST.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `argwright${path.slice(1)}`);

/** The environment for a child process: no colour, width, language or coverage settings of the person who runs the specs. */
export function cleanEnv(more: Record<string, string> = {}) {
  const env = { ...process.env };
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'NODE_DISABLE_COLORS', 'COLUMNS', 'NODE_OPTIONS'])
    delete env[name];
  for (const name of ['LANGUAGE', 'LC_ALL', 'LC_MESSAGES']) delete env[name];
  // Reading certificates would take most of the time of a short program.
  delete env.NODE_EXTRA_CA_CERTS;
  return { ...env, NODE_V8_COVERAGE: '', LANG: 'C.UTF-8', ...more };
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

let unlinked: string | undefined;

/** Where nothing can be linked, projects lie below the checkout's packages, and below a copy of the built one. */
function folderInCheckout() {
  const folder = scratch({}, ROOT);
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(folder, 'node_modules/argwright', name), { recursive: true });
  return folder;
}

/** A scratch project with these files, in which `argwright` is the built package and its dev tools resolve. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const all = { 'package.json': '{ "type": "module" }', ...files };
  if (!canLink('junction')) return scratch(all, (unlinked ??= folderInCheckout()));
  const folder = scratch(all);
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, 'argwright'), 'junction');
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction');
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
