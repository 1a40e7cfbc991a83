// In raw mode a terminal sends no signals. These send them in its place, to the calling script too.
import { builtin, canSignal, endByInterrupt, ownProcess } from '../plugin.js';

/** What Ctrl-C does, once the program has cleaned up. */
export function interruptJob(): void {
  if (canSignal()) endByInterrupt(job());
}

/** What Ctrl-Z does. It returns when the job goes on. */
export function suspendJob(): void {
  if (canSignal()) ownProcess()!.kill(job(), 'SIGTSTP');
}

/** The process group, unless the keys come from a terminal that is not the group's, as under some test drivers. */
function job(): number {
  const { pid, platform, versions } = ownProcess()!;
  // Only Linux can tell, and Deno would ask for permission to look.
  if (platform !== 'linux' || versions.deno) return 0;
  try {
    const { fstatSync, readFileSync, statSync } = builtin('fs');
    const status = readFileSync('/proc/self/stat', 'latin1');
    const [, , , , terminal] = status.slice(status.lastIndexOf(')') + 2).split(' ');
    return [Number(terminal), statSync('/dev/tty').rdev].includes(fstatSync(0).rdev) ? 0 : pid;
  } catch {
    return pid;
  }
}
