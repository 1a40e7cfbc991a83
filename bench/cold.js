// Measures that need the packages installed as a user has them: cold start and size.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contestants } from './contestants.js';
import { interleave } from './measure.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const packages = Object.entries(contestants).filter(([, { module }]) => !module.startsWith('node:'));

/** A project in which every contestant, ours too, is a real folder in `node_modules`. */
export function install() {
  const project = mkdtempSync(join(tmpdir(), 'argwright-bench-'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  // One file, as a small program is: a second would warm up the module loader before the clock starts.
  const [table, run] = ['contestants.js', 'cold-run.js'].map((file) =>
    readFileSync(join(ROOT, 'bench', file), 'utf8'),
  );
  writeFileSync(join(project, 'cold-run.js'), table + run.replace(/^import .*/m, ''));
  const ours = join(project, 'node_modules/argwright');
  mkdirSync(ours, { recursive: true });
  for (const file of [...manifestOf(ROOT).files, 'package.json', 'README.md', 'LICENSE']) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(ours, file), { recursive: true });
  }
  for (const [, { module }] of packages) {
    for (const folder of foldersOf(module === 'argwright' ? ROOT : join(ROOT, 'node_modules', module))) {
      if (folder !== ROOT) cpSync(folder, join(project, folder.slice(ROOT.length)), { recursive: true });
    }
  }
  return project;
}

/** The folders of a package and of all that it depends on. */
function foldersOf(folder, found = new Set()) {
  if (found.has(folder)) return found;
  found.add(folder);
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    let above = folder;
    while (!existsSync(join(above, 'node_modules', name))) above = join(above, '..');
    foldersOf(join(above, 'node_modules', name), found);
  }
  return found;
}

function bytesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).reduce((sum, entry) => {
    const path = join(folder, entry.name);
    return (
      sum + (entry.name === 'node_modules' ? 0 : entry.isDirectory() ? bytesIn(path) : statSync(path).size)
    );
  }, 0);
}

/** Each package's version, and its kilobytes with its dependencies. */
export function installed(project) {
  return Object.fromEntries(
    packages.map(([name, { module }]) => {
      const folder = join(project, 'node_modules', module);
      const bytes = [...foldersOf(folder)].reduce((sum, each) => sum + bytesIn(each), 0);
      return [name, { version: manifestOf(folder).version, size: bytes / 1000 }];
    }),
  );
}

/** Each contestant's median milliseconds for `task`, each time in a new process. */
export function coldStart(project, task, rounds, names = Object.keys(contestants)) {
  const run = (name) => Number(execFileSync(process.execPath, ['cold-run.js', name, task], { cwd: project }));
  const able = names.filter((name) => contestants[name][task]);
  return interleave(Object.fromEntries(able.map((name) => [name, () => run(name)])), rounds);
}
