// The files that a Windows path with wildcards stands for.
import { builtin, errorCode, faultError, typeMessages } from '../plugin.js';
import { kindOfPath } from './path-kind.js';
import { foldCase, wildcard } from './wildcard.js';

/** A drive, which needs no separator after it, or the `\\?\` whose `?` is no wildcard. */
const ROOT = /^(?:[\\/]{2}\?[\\/]|[a-z]:)?/i;

/** Whether a path has a wildcard and names nothing as it stands. */
export function isPattern(path: string): boolean {
  if (!/[*?]/.test(path.replace(ROOT, ''))) return false;
  const kind = kindOfPath(path);
  return kind === 'missing' || typeof kind === 'object';
}

/** The files that match, in name order, with all but the wildcards as typed. Throws a `FaultError` if there is none. */
export function matchingFiles(pattern: string): string[] {
  // Only a folder's path ends so, though Windows would find a file by it.
  if (/[\\/]$/.test(pattern)) throw faultError(typeMessages, 'not-file');
  const root = ROOT.exec(pattern)![0];
  const failures: string[] = [];
  let paths = [root];
  let fixed = '';
  for (const part of pattern.slice(root.length).split(/([\\/])/)) {
    if (/[*?]/.test(part)) {
      const matches = wildcard(part);
      paths = paths.flatMap((path) =>
        inOrder(namesIn(path + fixed, failures).filter(matches)).map((name) => path + fixed + name),
      );
      fixed = '';
    } else fixed += part;
  }

  const files = paths.map((path) => path + fixed).filter((path) => isFile(path, failures));
  // On their own, these two names would mean standard input and the home folder.
  if (files.length > 0) return files.map((path) => (path === '-' || path === '~' ? `./${path}` : path));
  throw failures.length > 0
    ? faultError(typeMessages, 'path-unreachable', { code: failures[0]! })
    : faultError(typeMessages, 'no-matching-file');
}

function namesIn(folder: string, failures: string[]): string[] {
  try {
    return builtin('fs').readdirSync(folder || '.');
  } catch (error) {
    const code = errorCode(error);
    if (code !== 'ENOENT' && code !== 'ENOTDIR') failures.push(code);
    return [];
  }
}

function isFile(path: string, failures: string[]): boolean {
  const kind = kindOfPath(path);
  if (typeof kind === 'object') failures.push(kind.code);
  return kind === 'file';
}

function inOrder(names: readonly string[]): string[] {
  const keys = names.map((name) => `${foldCase(name)}\0${name}`);
  return keys.sort().map((key) => key.slice(key.indexOf('\0') + 1));
}
