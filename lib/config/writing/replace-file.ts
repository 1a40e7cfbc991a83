// Replacing a file so that a kill or a full disk leaves the old one or the new one.
import type { Stats } from 'node:fs';
import { builtin, errorCode, isWindows, pause } from '../../plugin.js';
import { backupPath, markFor, ownBackups } from './backup.js';
import type { Lock } from './lock.js';

/** Each is 2 ms. Windows refuses a rename while a virus scanner, an indexer or a reader has the file open. */
const MOST_PAUSES = 1000;
const BUSY = ['EPERM', 'EACCES', 'EBUSY'];

export interface Destination {
  /** Past every symbolic link. */
  readonly path: string;
  /** Missing if there is no such file yet. */
  readonly stats: Stats | undefined;
}

/** The file that a write to this path would reach. Throws the system's error. */
export function destinationOf(path: string): Destination {
  const fs = builtin('fs');
  const paths = builtin('path');
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats) return { path: stats.isFile() ? fs.realpathSync.native(path) : path, stats };
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return { path, stats };
  // A link to a file that is still to be made. A loop of links has failed above.
  return destinationOf(paths.resolve(fs.realpathSync.native(paths.dirname(path)), fs.readlinkSync(path)));
}

export interface Replacement {
  readonly bytes: Buffer;
  /** What becomes of the old bytes. `erase` keeps none, and removes the backups of earlier saves too. */
  readonly backup: 'keep' | 'none' | 'erase';
  /** Whether the file is for its owner alone from now on. */
  readonly isPrivate: boolean;
}

/** Puts new bytes in a file's place. It does nothing, and says so, if the lock has been lost. Throws the system's error. */
export function replaceFile(
  { path, stats }: Destination,
  { bytes, backup, isPrivate }: Replacement,
  lock: Lock,
): boolean {
  const fs = builtin('fs');
  // A rename asks only the folder, and would replace a file that is read-only.
  if (stats) fs.accessSync(path, fs.constants.W_OK);
  const [draft, oldDraft] = [`${lock.stem}.new`, `${lock.stem}.old`];
  const kept = stats && backup === 'keep' ? backupPath(path) : undefined;
  if (kept) {
    const old = fs.readFileSync(path);
    writeDraft(oldDraft, old, { path, stats }, isPrivate);
    stamp(oldDraft, markFor(old));
  }
  writeDraft(draft, bytes, { path, stats }, isPrivate);
  if (!lock.isHeld()) return false;
  if (kept) rename(oldDraft, kept);
  if (backup === 'erase') for (const each of ownBackups(path)) fs.unlinkSync(each);
  rename(draft, path);
  syncFolder(builtin('path').dirname(path));
  return true;
}

/** Makes the folders on the way to an absolute path. Throws the system's error. */
export function makeFolders(path: string, isPrivate: boolean): void {
  const dirname = (each: string): string => builtin('path').dirname(each);
  const first = builtin('fs').mkdirSync(dirname(path), { recursive: true, mode: isPrivate ? 0o700 : 0o777 });
  for (let made = dirname(path); first && made.length >= first.length; made = dirname(made))
    syncFolder(dirname(made));
}

/** Until then, a power cut could undo a rename or a new folder. */
function syncFolder(folder: string): void {
  const fs = builtin('fs');
  let descriptor: number | undefined;
  try {
    fs.fsyncSync((descriptor = fs.openSync(folder, 'r')));
  } catch {
    // Windows and some drives cannot, and the file is saved all the same.
  }
  if (descriptor !== undefined) fs.closeSync(descriptor);
}

function stamp(path: string, time: number): void {
  try {
    builtin('fs').utimesSync(path, time, time);
  } catch {
    // Some drives set no times. The backup is then never replaced.
  }
}

function rename(from: string, to: string): void {
  for (let paused = 0, wait = 4; ; paused += wait, wait = Math.min(wait * 2, 100)) {
    try {
      return builtin('fs').renameSync(from, to);
    } catch (error) {
      if (paused >= MOST_PAUSES || !BUSY.includes(errorCode(error))) throw error;
      for (let count = 0; count < wait; count++) pause();
    }
  }
}

function writeDraft(
  draft: string,
  bytes: Buffer,
  { path, stats: like }: Destination,
  isPrivate: boolean,
): void {
  const fs = builtin('fs');
  // Until it has the old file's permissions, nobody else may open it.
  const descriptor = fs.openSync(draft, 'wx', like || isPrivate ? 0o600 : 0o666);
  try {
    if (like) {
      const hasGroup = changeOwner(descriptor, like.uid, like.gid) || changeOwner(descriptor, -1, like.gid);
      // Another group gets no more than everybody has.
      const mode = like.mode & (isPrivate ? 0o700 : hasGroup ? 0o7777 : 0o7707 | (like.mode << 3));
      if ((mode >> 3) & ~mode & 0o7 && !isWindows()) copyAccessList(path, descriptor);
      fs.fchmodSync(descriptor, mode);
    }
    fs.writeFileSync(descriptor, bytes);
    // Otherwise a power cut could leave the new name on an empty file.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * On Linux, the group's bits of a file with an access list are the most that the list gives anybody. Without the list,
 * the group would get them. Node can neither see nor copy one, but GNU's `cp` can.
 */
function copyAccessList(from: string, descriptor: number): void {
  try {
    builtin('child_process').execFileSync(
      '/bin/cp',
      ['--attributes-only', '--preserve=mode', '--', from, '/dev/fd/3'],
      {
        stdio: ['ignore', 'ignore', 'ignore', descriptor],
      },
    );
  } catch {
    // There is no such `cp`, or the runtime forbids other programs. Nothing then tells that the file has a list.
  }
}

/** Only root may give a file away, so a refusal is no error. */
function changeOwner(descriptor: number, user: number, group: number): boolean {
  try {
    builtin('fs').fchownSync(descriptor, user, group);
    return true;
  } catch (error) {
    if (['EPERM', 'EINVAL', 'ENOTSUP'].includes(errorCode(error))) return false;
    throw error;
  }
}
