// Which files get no backup, and which `.bak` a save may replace: only one that a save made, and that nobody has changed
// since. The mark is the fraction of a second in its time of change, which is computed from its bytes. Any write or
// copy undoes that.
import { type Command, MOST_BYTES, type Model, builtin, foldKey } from '../../plugin.js';
import { levelsFrom } from '../levels.js';
import { bind } from '../reading/bind.js';
import { tableAt } from '../reading/section.js';
import type { Version } from './apply.js';
import { hashOf } from './lock.js';

const ENDINGS = ['', '.1', '.2', '.3', '.4', '.5', '.6', '.7', '.8', '.9'];
const STEPS = 100_000;

/** Whether a file holds a secret of the parser. So it may, if it names a command that is still to be loaded. */
export function holdsSecret({ text, tree }: Version, root: Model, section: readonly string[]): boolean {
  const settings = tableAt(tree.root, section);
  if (!settings || 'path' in settings) return false;
  const folded = foldKey(text);
  const isNamed = ({ name, aliases = [] }: Command): boolean =>
    [name, ...aliases].some((each) => folded.includes(foldKey(each.split('.')[0]!)));
  for (const level of levelsFrom(root, isNamed)) {
    if (!level) return true;
    const slots = new Set(level.active.flatMap(({ slot, extras }) => (extras.secret ? slot : [])));
    if (
      slots.size > 0 &&
      bind(settings, level, root).found.some(({ spelling }) => slots.has(spelling.arg.slot))
    )
      return true;
  }
  return false;
}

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
  return ENDINGS.map((ending) => `${path}.bak${ending}`).filter(
    (each) => builtin('fs').existsSync(each) && isMarked(each),
  );
}

/** Where the next backup goes, unless every name is taken. A folder is never replaced: the rename fails. */
export function backupPath(path: string): string | undefined {
  const isFree = (each: string): boolean =>
    builtin('fs').lstatSync(each, { throwIfNoEntry: false })?.isDirectory() ?? true;
  return ownBackups(path)[0] ?? ENDINGS.map((ending) => `${path}.bak${ending}`).find(isFree);
}
