// How the program ends.
import { ownProcess } from './process.js';
import { stopUntil } from './stop.js';
import { backlog, unlessLost } from './streams.js';

/** Ends the process once all of its output is written. Without a process it returns, and the caller throws. */
export function exit(code: number): void {
  const pending = backlog();
  if (pending) stopUntil(pending, () => process.exit(code), 'its output is written');
  ownProcess()?.exit?.(code);
}

export function setExitCode(code: number): number {
  const own = ownProcess();
  if (own) own.exitCode = unlessLost(code);
  return unlessLost(code);
}

/** The code that the process would end with now. */
export function exitCode(): number {
  return unlessLost(Number(ownProcess()?.exitCode ?? 0));
}
