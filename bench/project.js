// A project in which every parser, ours too, is a real folder in `node_modules`, as a user has it.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Makes a project with these packages. It is removed when the benchmark ends. */
export function install(...names) {
  const project = mkdtempSync(join(tmpdir(), 'argwright-bench-'));
  process.on('exit', () => rmSync(project, { recursive: true }));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const file of [...manifestOf(ROOT).files, 'package.json', 'README.md', 'LICENSE']) {
    cpSync(join(ROOT, file), join(project, 'node_modules/argwright', file), { recursive: true });
  }
  for (const name of names.filter((name) => name !== 'argwright')) {
    for (const folder of foldersOf(join(ROOT, 'node_modules', name))) {
      cpSync(folder, join(project, folder.slice(ROOT.length)), { recursive: true });
    }
  }
  return project;
}

/** A package's name and version. */
export function labelOf(name) {
  return `${name} ${manifestOf(name === 'argwright' ? ROOT : join(ROOT, 'node_modules', name)).version}`;
}

/** The bytes of a package's own files, and of those with its dependencies'. */
export function sizeOf(project, name) {
  const sizes = [...foldersOf(join(project, 'node_modules', name))].map(bytesIn);
  return { own: sizes[0], whole: sizes.reduce((sum, size) => sum + size) };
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
