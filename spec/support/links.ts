// Windows makes symbolic links only for an administrator or in developer mode, and junctions only on NTFS.
import { lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './scratch.js';

const known = new Map<string, boolean>();

/** Whether links of this kind can be made in a scratch folder. */
export function canLink(kind: 'dir' | 'junction' = 'dir') {
  if (process.platform !== 'win32') return true;
  if (!known.has(kind)) known.set(kind, tryLink(kind));
  return known.get(kind);
}

function tryLink(kind: 'dir' | 'junction') {
  const link = join(scratch(), 'link');
  try {
    symlinkSync(scratch(), link, kind);
    // Wine reports success and makes nothing.
    return lstatSync(link).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Needs symbolic links. On a Windows without them the spec is skipped, also under CI. */
export function needsLinks(context: Mocha.Context) {
  if (!canLink()) context.skip();
}
