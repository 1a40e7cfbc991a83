// Standard output and standard error.
import { queued, writeUnderBun } from './bun.js';
import { ownProcess } from './process.js';
import { errorCode } from './system.js';

export type StreamName = 'stdout' | 'stderr';

type Stream = NodeJS.WriteStream & { readonly _handle?: { setBlocking?(isBlocking: boolean): void } };

const CLOSED = ['EPIPE', 'EOF', 'ECONNRESET'];

/** The streams that we have written to. Opening another just to look at it would cost a millisecond. */
const written = new Set<Stream>();

/** The streams that take no more text. Node forgets that of its standard streams. */
const broken = new Set<Stream>();

let isLost = false;

/** The width of the terminal behind a stream: 0 if it does not say, `undefined` if there is no terminal. */
export function terminalColumns(name: StreamName): number | undefined {
  const stream = ownProcess()?.[name];
  return stream?.isTTY ? stream.columns || 0 : undefined;
}

/**
 * Writes through the stream, so that the text keeps its order with the program's own. Returns whether the stream still
 * takes text. A reader that has gone is no error. Any other failure goes to `complain`, once, and fails the process.
 */
export function write(name: StreamName, text: string, complain: (reason: string) => void): boolean {
  const stream: Stream | undefined = ownProcess()?.[name];
  if (!stream) {
    console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
    return true;
  }
  if (broken.has(stream)) return false;
  const fail = (error: unknown): void => giveUp(stream, errorCode(error), complain);
  // A pipe would queue what it cannot take at once, and an exit would drop that.
  if (!stream.writableLength) stream._handle?.setBlocking?.(true);
  if (!written.has(stream)) stream.on?.('error', fail);
  written.add(stream);
  try {
    if (ownProcess()?.versions?.bun) writeUnderBun(stream, text);
    else stream.write(text);
    // The event comes a tick later, which a loop that never waits does not reach.
    if (stream.errored) fail(stream.errored);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    fail(error);
  }
  return !broken.has(stream);
}

function giveUp(stream: Stream, reason: string, complain: (reason: string) => void): void {
  if (broken.has(stream)) return;
  broken.add(stream);
  if (CLOSED.includes(reason)) return;
  isLost = true;
  process.on('exit', () => (process.exitCode = unlessLost(Number(process.exitCode ?? 0))));
  complain(reason);
}

/** The exit code, but 1 for 0 where text could not be written. */
export function unlessLost(code: number): number {
  return code || Number(isLost);
}

/** Settles once all that we wrote has left the process. It is `undefined` if it has, as it nearly always does at once. */
export function backlog(): Promise<unknown> | undefined {
  const waiting = [...written].filter((stream) => stream.writableLength > 0 && !broken.has(stream));
  if (waiting.length + queued.size === 0) return undefined;
  return Promise.all([
    ...queued,
    ...waiting.map((stream) => new Promise((resolve) => stream.write('', resolve))),
  ]);
}
