import { builtin, errorCode } from '../plugin.js';

/** What a path leads to. Pipes and devices count as files. `code` is why the system would not say. */
export type PathKind = 'file' | 'directory' | 'broken-link' | 'missing' | { readonly code: string };

/** Looks at a path without opening it. */
export function kindOfPath(path: string): PathKind {
  const fs = builtin('fs');
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats) return stats.isDirectory() ? 'directory' : 'file';
    return fs.lstatSync(path, { throwIfNoEntry: false }) ? 'broken-link' : 'missing';
  } catch (error) {
    const code = errorCode(error);
    return code === 'ENOTDIR' ? 'missing' : { code };
  }
}
