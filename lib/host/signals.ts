// Ctrl-C and SIGTERM, for a handler that wants to finish cleanly.
import { exitCode } from './exit.js';
import { builtin } from './load.js';
import { isForbidden, isWindows, ownProcess } from './process.js';

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;

const EXIT_CODES = { SIGINT: INTERRUPTED, SIGTERM: 143 } as const;

/** Listens from the moment that it is made until `stop`. */
export class Interruption {
  /** Set once a signal has come. */
  exitCode: number | undefined = undefined;
  private readonly controller = new AbortController();
  private readonly listener = (name: keyof typeof EXIT_CODES): void => {
    if (name === 'SIGINT') endByInterrupt(process.pid);
    if (this.exitCode !== undefined) {
      this.stop();
      process.exit(EXIT_CODES[name]);
    }
    this.exitCode = EXIT_CODES[name];
    this.controller.abort();
  };

  constructor() {
    for (const name of Object.keys(EXIT_CODES)) ownProcess()?.on?.(name, this.listener);
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Whether something was thrown only because the signal came. */
  explains(error: unknown): boolean {
    return this.exitCode !== undefined && (error as Error | undefined)?.name === 'AbortError';
  }

  /** Lets in a signal that came during synchronous work. Only two turns of the loop are sure to have a poll between them. */
  async catchUp(): Promise<void> {
    if (!ownProcess()?.getBuiltinModule) return;
    // Fake timers replace `setImmediate`, and would never let the run end.
    const { scheduler } = builtin('timers/promises');
    await scheduler.yield();
    await scheduler.yield();
  }

  stop(): void {
    for (const name of Object.keys(EXIT_CODES)) ownProcess()?.off?.(name, this.listener);
  }
}

/** Whether the process can send a signal, without asking for permission. */
export function canSignal(): boolean {
  return !isWindows() && !isForbidden({ name: 'run' });
}

let target: number | undefined;

/**
 * Turns an exit with 130 into an end by SIGINT: a shell takes any exit code to mean that the program has dealt with
 * Ctrl-C, and goes on with its script. The signal goes to `pid`, where 0 is the whole process group.
 */
export function endByInterrupt(pid: number): void {
  if (!canSignal()) return;
  if (target === undefined) process.on('exit', atExit);
  target = pid;
}

function atExit(code: number): void {
  // The signal would cut off the listeners that were added after this one, so they run from here.
  const listeners = process.rawListeners('exit');
  const later = listeners.slice(listeners.indexOf(atExit) + 1);
  for (const listener of later) listener.call(process, code);
  if (exitCode() === INTERRUPTED && process.listenerCount('SIGINT') === 0) process.kill(target!, 'SIGINT');
  if (later.length > 0) process.exit();
}
