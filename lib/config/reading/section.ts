// The part of a file that holds the program's settings.
import { baseName, isPackageFile, isToolFile } from '../file-names.js';
import type { ConfigOptions } from '../options.js';
import { type Entry, type Table, isNull, table } from './tree.js';

/** The names that lead to the settings in a file. None where the whole file is the program's. */
export function sectionIn(file: string, section: ConfigOptions['section'], packageKey?: string): string[] {
  const name = baseName(file);
  if (typeof section === 'object' && Object.hasOwn(section, name)) return section[name]!.split('.');
  if (isPackageFile(file) && packageKey !== undefined) return [packageKey];
  return typeof section === 'string' ? section.split('.') : [];
}

/** Whether a file may hold other tools' keys. */
export function isSharedFile(
  file: string,
  section: readonly string[],
  { unknownKeys = 'error' }: ConfigOptions,
): boolean {
  return section.length > 0 || unknownKeys !== 'error' || isToolFile(file);
}

/** The entries under a path, which is matched exactly. Else the entry that has a value there, if any. */
export function tableAt(root: Table, section: readonly string[]): Table | Entry | undefined {
  if (section.length === 0) return root;
  let found: Table | undefined;
  let value: Entry | undefined;
  const visit = ({ entries }: Table, rest: readonly string[]): void => {
    for (const entry of entries) {
      const { path } = entry;
      if (!rest.every((name, place) => (path[place] ?? name) === name)) continue;
      if (path.length > rest.length) {
        (found ??= table('borrowed', -1)).entries.push({ ...entry, path: path.slice(rest.length) });
      } else if (entry.value.kind === 'table') {
        if (path.length === rest.length) found ??= table('borrowed', -1);
        visit(entry.value, rest.slice(path.length));
      } else if (path.length === rest.length) {
        if (isNull(entry.value)) found ??= table('borrowed', -1);
        else value = entry;
      }
    }
  };
  visit(root, section);
  return found ?? value;
}
