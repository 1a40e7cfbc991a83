// Paths are left to the shell. These are for the shells and places where it cannot list them, as in `-ofile`.
import { type Request, builtin, isWindows, variable } from '../plugin.js';
import { type Matching, matches } from './matching.js';
import type { Item } from './source.js';

/** What a shell means by `~`. */
export function homeFolder(env: Request['env']): string | undefined {
  return variable('HOME', env) ?? (isWindows() ? variable('USERPROFILE', env) : undefined);
}

/** A word with the home folder in place of a leading `~`. */
export function withHome(word: string, home: string | undefined): string {
  return word.replace(isWindows() ? /^~(?=[\\/]|$)/ : /^~(?=\/|$)/, () => home ?? '~');
}

/** The files and folders that fit `typed`. Dot files only where it asks for them. */
export function pathItems(
  typed: string,
  kind: 'file' | 'directory',
  matching: Matching,
  home?: string,
): Item[] {
  const folder = (isWindows() ? /^(?:.*[\\/]|[a-z]:)/is : /^.*\//s).exec(typed)?.[0] ?? '';
  const start = typed.slice(folder.length);
  const real = withHome(folder, home);
  const names = namesIn(real || '.')
    .filter((name) => start[0] === '.' || name[0] !== '.')
    .sort()
    .map((value) => ({ value }));
  return matches(names, start, matching, isWindows()).flatMap(({ value: name }) => {
    const value = folder + name;
    const path = real + name;
    if (!isFolder(path)) return kind === 'file' ? { value, path } : [];
    // Windows PowerShell cannot pass a word that has a blank and ends in a backslash.
    const slash = folder.endsWith('\\') && !/\s/.test(path) ? '\\' : '/';
    return { value: value + slash, path: path + slash, isPartial: true };
  });
}

function namesIn(folder: string): string[] {
  try {
    return builtin('fs').readdirSync(folder);
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return builtin('fs').statSync(path).isDirectory();
  } catch {
    return false;
  }
}
