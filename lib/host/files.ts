// Reading files, and finding the folders that hold config files.
import { builtin } from './load.js';
import { type Environment, variable } from './process.js';
import { errorCode, pause } from './system.js';

const FIRST_READ = 2 ** 16;

/** Whether a path leads to what a read could wait on for ever: a pipe, a socket or a device. */
export function mayBlock(path: string): boolean {
  const stats = builtin('fs').statSync(path);
  return path === '/dev/stdin' || !(stats.isFile() || stats.isDirectory());
}

/**
 * All of a file, or `undefined` if it holds more than `most` bytes. It reads until the end instead of
 * asking for the size, because a pipe or a device has none. Throws the system's error.
 */
export function readBytes(path: string, most: number): Buffer | undefined {
  const fs = builtin('fs');
  // Standard input cannot be opened by name where it is a socket, nor on Windows.
  if (path === '/dev/stdin') return readToEnd(0, most);
  const descriptor = fs.openSync(path, 'r');
  try {
    return readToEnd(descriptor, most);
  } finally {
    fs.closeSync(descriptor);
  }
}

function readToEnd(descriptor: number, most: number): Buffer | undefined {
  let bytes = Buffer.allocUnsafe(FIRST_READ);
  for (let size = 0; size <= most;) {
    if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(size * 4, most + 1));
    const count = readSome(descriptor, bytes, size);
    if (count === 0) return bytes.subarray(0, size);
    size += count;
  }
  return undefined;
}

function readSome(descriptor: number, bytes: Buffer, offset: number): number {
  for (;;) {
    try {
      return builtin('fs').readSync(descriptor, bytes, offset, bytes.length - offset, null);
    } catch (error) {
      // Windows reports the end of a pipe as an error, and an inherited pipe may not block.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** A path with a leading `~`, `$HOME` or `$XDG_CONFIG_HOME` replaced by that folder. */
export function expandPath(path: string, env?: Environment): string {
  const start = /^(?:~|\$(?:XDG_CONFIG_)?HOME|\$\{(?:XDG_CONFIG_)?HOME\})(?=[\\/]|$)/.exec(path)?.[0];
  if (start === undefined) return path;
  const paths = builtin('path');
  const rest = path.slice(start.length);
  const isHome = !start.includes('XDG');
  const xdg = isHome ? undefined : variable('XDG_CONFIG_HOME', env);
  // The XDG specification has a relative folder ignored.
  if (xdg && paths.isAbsolute(xdg)) return paths.join(xdg, rest);
  const home = variable('HOME', env) ?? variable('USERPROFILE', env) ?? builtin('os').homedir();
  return paths.join(home, isHome ? '' : '.config', rest);
}
