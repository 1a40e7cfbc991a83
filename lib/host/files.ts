// Reading files, and finding the folders that hold config files.
import { builtin } from './load.js';
import { type Environment, isWindows, variable } from './process.js';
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

/** The number by which files name this process's user as their owner. Windows has none. */
export function ownUser(): number | undefined {
  return isWindows() ? undefined : process.geteuid?.();
}

export function ownId(): number {
  return process.pid;
}

export function isRunning(id: number): boolean {
  try {
    // The signal 0 only asks.
    return process.kill(id, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

export function loadsTypeScript(): boolean {
  const { features, versions } = process as { features: { typescript?: unknown }; versions: object };
  return Boolean(features.typescript) || 'bun' in versions || 'deno' in versions;
}

/** The home folder. Where `env` is given and names none, it is the account's, and the process's variables are not read. */
export function homeFolder(env?: Environment): string | undefined {
  try {
    return variable('HOME', env) ?? variable('USERPROFILE', env) ?? builtin('os').userInfo().homedir;
  } catch {
    // A container may run as a user who has no account.
    return undefined;
  }
}
