// Ctrl-C and SIGTERM, for a handler that wants to finish cleanly.
import { ownProcess } from './process.js';

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Listens from the moment that it is made until `stop`. */
export class Interruption {
  /** Set once a signal has come. */
  exitCode: number | undefined = undefined;
  private readonly controller = new AbortController();
  private readonly listener = (name: keyof typeof EXIT_CODES): void => {
    if (this.exitCode !== undefined) process.exit(EXIT_CODES[name]);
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

  stop(): void {
    for (const name of Object.keys(EXIT_CODES)) ownProcess()?.off?.(name, this.listener);
  }
}
