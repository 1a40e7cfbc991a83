// Paths are left to the shell. These are for the places where it cannot list them, as in `-ofile`.
import { builtin } from '../plugin.js';
import type { Item } from './source.js';

/** The files and folders that start with `typed`. Dot files only where it asks for them. */
export function pathItems(typed: string, kind: 'file' | 'directory'): Item[] {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(folder.length);
  return namesIn(folder || '.')
    .filter((name) => name.startsWith(start) && (start !== '' || name[0] !== '.'))
    .sort()
    .flatMap((name) => {
      const value = folder + name;
      // With the slash, only a folder or a link to one exists.
      if (builtin('fs').existsSync(`${value}/`)) return { value: `${value}/`, isPartial: true };
      return kind === 'file' ? { value } : [];
    });
}

function namesIn(folder: string): string[] {
  try {
    return builtin('fs').readdirSync(folder);
  } catch {
    return [];
  }
}
