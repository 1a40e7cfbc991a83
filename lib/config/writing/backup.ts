// Which `.bak` a save may replace: only one that a save made, and that nobody has changed since. The mark is the
// fraction of a second in its time of change, which is computed from its bytes. Any write or copy undoes that.
import { MOST_BYTES, builtin } from '../../plugin.js';
import { hashOf } from './lock.js';

const ENDINGS = ['.bak', ...[...'123456789'].map((digit) => `.bak.${digit}`)];
const STEPS = 100_000;

/** The time of change, in seconds, for a backup of these bytes. It lies in the second that has just passed. */
export function markFor(bytes: Uint8Array): number {
  return Math.floor(Date.now() / 1000) - 1 + ((hashOf(bytes) % STEPS) + 0.5) / STEPS;
}

function isMarked(path: string): boolean {
  const fs = builtin('fs');
  try {
    const stats = fs.lstatSync(path, { bigint: true });
    if (!stats.isFile() || stats.size > MOST_BYTES) return false;
    const step = Number(stats.mtimeNs % 1_000_000_000n) / (1e9 / STEPS);
    return Math.floor(step) === hashOf(fs.readFileSync(path)) % STEPS;
  } catch {
    return false;
  }
}

/** The backups of a file that saves have made. */
export function ownBackups(path: string): string[] {
  return ENDINGS.map((ending) => path + ending).filter(
    (each) => builtin('fs').existsSync(each) && isMarked(each),
  );
}

/** Where the next backup goes, unless every name is taken. A folder is never replaced: the rename fails. */
export function backupPath(path: string): string | undefined {
  const isFree = (each: string): boolean =>
    builtin('fs').lstatSync(each, { throwIfNoEntry: false })?.isDirectory() ?? true;
  return ownBackups(path)[0] ?? ENDINGS.map((ending) => path + ending).find(isFree);
}
