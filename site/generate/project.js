// Where things are, and what the package exports.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const SITE = dirname(import.meta.dirname);
export const ROOT = dirname(SITE);
/** What each build makes again before VitePress runs. */
export const GENERATED = join(SITE, 'generated');
export const PAGES = join(GENERATED, 'pages');
/** Where the sidebar of the reference is kept for the VitePress config. */
export const API_SIDEBAR = join(GENERATED, 'api-sidebar.json');

/** The text of a file of the repository. */
export const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

/** Writes a file, and the folders above it. */
export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export const MANIFEST = JSON.parse(read('package.json'));

/** What a program can import, each with the file that declares its types. A language table has its tag. */
export const ENTRY_POINTS = Object.entries(MANIFEST.exports)
  .filter(([path]) => !path.endsWith('.json'))
  .map(([path, target]) => ({
    name: MANIFEST.name + path.slice(1),
    types: join(ROOT, (target.import ?? target).types),
    language: /^\.\/locales\/(.+)/.exec(path)?.[1],
  }));

/** The tags of the language tables, such as `pt-BR`. */
export const LANGUAGES = ENTRY_POINTS.flatMap(({ language }) => language ?? []);
