// Replacing a file so that a kill or a full disk leaves the old one or the new one.
import type { Stats } from 'node:fs';
import { builtin, errorCode } from '../../plugin.js';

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

/**
 * Puts `bytes` in a file's place, and its old bytes in a `.bak` beside it. A new file that `isPrivate` is
 * for its owner alone. Throws the system's error.
 */
export function replaceFile(
  { path, stats }: Destination,
  bytes: Buffer,
  keepsBackup: boolean,
  isPrivate: boolean,
): void {
  const fs = builtin('fs');
  const folder = builtin('path').dirname(path);
  // A rename asks only the folder, and would replace a file that is read-only.
  if (stats) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(folder, { recursive: true });

  const stem = builtin('path').join(folder, `.saving-${Math.random().toString(36).slice(2)}`);
  const writes = [{ draft: `${stem}.new`, target: path, bytes }];
  if (stats && keepsBackup)
    writes.unshift({ draft: `${stem}.old`, target: `${path}.bak`, bytes: fs.readFileSync(path) });
  try {
    for (const write of writes) writeDraft(write.draft, write.bytes, stats, isPrivate);
    for (const { draft, target } of writes) fs.renameSync(draft, target);
  } finally {
    for (const { draft } of writes) fs.rmSync(draft, { force: true });
  }
}

function writeDraft(path: string, bytes: Buffer, like: Stats | undefined, isPrivate: boolean): void {
  const fs = builtin('fs');
  // Until it has the old file's permissions, nobody else may open it.
  const descriptor = fs.openSync(path, 'wx', like || isPrivate ? 0o600 : 0o666);
  try {
    if (like) {
      if (!changeOwner(descriptor, like.uid, like.gid)) changeOwner(descriptor, -1, like.gid);
      fs.fchmodSync(descriptor, like.mode & 0o7777);
    }
    fs.writeFileSync(descriptor, bytes);
    // Otherwise a power cut could leave the new name on an empty file.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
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
