// One save of a file at a time, across processes. Each puts a claim of its own beside the file, and goes ahead only if
// it then sees no other. So nobody ever has to take over a lock, which two could do at once.
import { builtin, errorCode, isRunning, ownId } from '../../plugin.js';
import { fileFault } from '../reading/tree.js';

/** A claim this old is abandoned, even if its process cannot be asked or its number has been given out again. */
const STALE_MS = 10_000;
const PATIENCE_MS = 20_000;

export interface Lock {
  /** The start of the names of this save's temporary files. */
  readonly stem: string;
  /** False once another process has taken this one for dead. */
  isHeld(): boolean;
}

/** The last save of each file that is waiting in this process, so that saves keep their order. */
const waiting = new Map<string, Promise<void>>();

/** FNV-1a */
export function hashOf(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

const tagOf = (text: string): string => hashOf(Buffer.from(text)).toString(36);

export function isAwaited(path: string): boolean {
  return waiting.has(path);
}

/**
 * Runs `work` while no other save of this file does, at once if that can be. `work` returns false to be run again.
 * Rejects with a `FileFault` when the time is up, or with the system's error.
 */
export async function withLock(
  path: string,
  work: (lock: Lock) => boolean,
  patience = PATIENCE_MS,
): Promise<void> {
  const before = waiting.get(path);
  if (!before && attempt(path, work)) return;
  const deadline = Date.now() + patience;
  const wait = async (): Promise<void> => {
    await before?.catch(() => undefined);
    for (let most = 4; !attempt(path, work); most = Math.min(most * 2, 100)) {
      if (Date.now() > deadline) throw fileFault('save-busy', -1, { seconds: patience / 1000 });
      await new Promise((resolve) => setTimeout(resolve, Math.random() * most));
    }
  };
  const own = wait();
  waiting.set(path, own);
  try {
    await own;
  } finally {
    if (waiting.get(path) === own) waiting.delete(path);
  }
}

function attempt(path: string, work: (lock: Lock) => boolean): boolean {
  const [fs, paths] = [builtin('fs'), builtin('path')];
  const folder = paths.dirname(path);
  const prefix = `.saving-${tagOf(paths.basename(path).toLowerCase())}-`;
  const host = tagOf(hostName());
  const name = `${prefix}${host}-${ownId()}-${Math.random().toString(36).slice(2)}`;
  const stem = paths.join(folder, name);
  fs.closeSync(fs.openSync(`${stem}.lock`, 'wx'));
  try {
    // The folder's own clock, which on a network drive is not this machine's.
    const now = fs.statSync(`${stem}.lock`).mtimeMs;
    const others = fs
      .readdirSync(folder)
      .filter((each) => each.startsWith(prefix) && each.endsWith('.lock') && each !== `${name}.lock`);
    const isLive = (claim: string): boolean => {
      const [itsHost, pid] = claim.slice(prefix.length).split('-');
      const file = paths.join(folder, claim);
      let made: number | undefined;
      try {
        made = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      } catch (error) {
        // Windows lists a file that is being removed, and refuses to look at it. The next attempt will tell.
        if (errorCode(error) === 'EPERM') return true;
        throw error;
      }
      if (made === undefined) return false;
      if (Math.abs(now - made) < STALE_MS && (itsHost !== host || isRunning(Number(pid)))) return true;
      clear(file.slice(0, -'.lock'.length));
      return false;
    };
    return !others.some(isLive) && work({ stem, isHeld: () => fs.existsSync(`${stem}.lock`) });
  } finally {
    clear(stem);
  }
}

/** Removes a save's drafts, which may hold secrets, and then its claim. */
function clear(stem: string): void {
  for (const ending of ['.new', '.old', '.lock']) {
    try {
      builtin('fs').unlinkSync(stem + ending);
    } catch {
      // It was never made, or it is another user's. A claim that stays is passed over once it is stale.
    }
  }
}

function hostName(): string {
  try {
    return builtin('os').hostname();
  } catch {
    // Deno may forbid asking. Then no other claim is taken for one of this machine.
    return String(Math.random());
  }
}
