// A path as the program writes it --> the files that it stands for.
import { type Request, builtin, errorCode, homeFolder, isWindows, variable } from '../../plugin.js';

/** A place where a config file was looked for. `searched` is still to be tried, and `empty` is a folder. */
export interface Look {
  readonly path: string;
  readonly result: 'found' | 'searched' | 'absent' | 'empty' | 'unset' | 'skipped';
}

const START = /^(?:~|\$(\w+)|\$\{(\w+)\}|%([\w()]+)%)(?=[\\/]|$)/;
/** What editors, package managers and `saveConfig` leave beside a file. */
const LEFTOVER = /(?:~|\.(?:bak(?:\.\d)?|orig|swp|rpm(?:new|save)|dpkg-\w+))$/;

/** A path with a leading `~`, `$NAME` or `%NAME%` replaced, or `undefined` where that is not set. */
export function expandPath(
  path: string,
  env?: Request['env'],
  valueOf = (name: string): string | undefined => variable(name, env),
): string | undefined {
  const start = START.exec(path);
  if (!start) return path;
  const name = start[1] ?? start[2] ?? start[3] ?? 'HOME';
  const folder =
    name === 'HOME' ? homeFolder(env) : name === 'XDG_CONFIG_HOME' ? xdgFolder(env) : valueOf(name);
  return folder && builtin('path').join(folder, path.slice(start[0].length));
}

/** A user's path has passed their shell, so only the folders that `search` has always known are replaced. */
export function expandNamed(path: string, env?: Request['env']): string {
  return (/^(?:~|\$\{?(?:XDG_CONFIG_)?HOME\b)/.test(path) && expandPath(path, env)) || path;
}

function xdgFolder(env: Request['env']): string | undefined {
  const paths = builtin('path');
  const folder = variable('XDG_CONFIG_HOME', env);
  // The XDG specification has a relative folder ignored.
  if (folder && paths.isAbsolute(folder)) return folder;
  const home = homeFolder(env);
  return home && paths.join(home, '.config');
}

/** The files that a `*` in the last part matches, in name order. Any other path stands for itself. */
export function matchesOf(path: string): string[] {
  if (!path.includes('*')) return [path];
  const [fs, paths] = [builtin('fs'), builtin('path')];
  const [folder, pattern] = [paths.dirname(path), paths.basename(path)];
  if (!pattern.includes('*')) return [path];
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch (error) {
    // A folder that cannot be listed is left to the reader, which says why.
    return ['ENOENT', 'ENOTDIR'].includes(errorCode(error)) ? [] : [folder];
  }
  const isMeant = (name: string): boolean =>
    (name[0] !== '.' || pattern[0] === '.') && !(pattern.endsWith('*') && LEFTOVER.test(name));
  return names
    .filter((name) => isMeant(name) && fits(compared(name), compared(pattern).split('*')))
    .sort()
    .map((name) => paths.join(folder, name))
    .filter(isFile);
}

/** A name or a path as the system compares it. */
export function compared(path: string): string {
  return isWindows() ? path.toLowerCase() : path;
}

/** Whether a name is these pieces with anything between them. */
function fits(name: string, [first, ...pieces]: string[]): boolean {
  const last = pieces.pop()!;
  let at = first!.length;
  for (const piece of pieces) {
    at = name.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return name.startsWith(first!) && name.endsWith(last) && at <= name.length - last.length;
}

/** Whether a path leads to a regular file. */
export function isFile(path: string): boolean {
  try {
    return builtin('fs').statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** A path past its links, or as it is where it leads to nothing. */
export function realPath(path: string): string {
  try {
    return builtin('fs').realpathSync.native(path);
  } catch {
    return absolutePath(path) ?? path;
  }
}

/** `undefined` for a relative path where the working folder has been removed. */
export function absolutePath(path: string): string | undefined {
  try {
    return builtin('path').resolve(path);
  } catch {
    return undefined;
  }
}
