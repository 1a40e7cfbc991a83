// What the synchronous system calls have in common.

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return String((error as { code?: string }).code ?? error);
}

/** Blocks for a moment, before another try at a pipe that was not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
