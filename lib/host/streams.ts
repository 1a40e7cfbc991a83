// Standard output and standard error.
import { ownProcess } from './process.js';
import { errorCode } from './system.js';

export type StreamName = 'stdout' | 'stderr';

type Stream = NodeJS.WriteStream & { readonly _handle?: { setBlocking?(isBlocking: boolean): void } };

const CLOSED = ['EPIPE', 'EOF', 'ECONNRESET'];

/** The streams that we have written to. Opening another just to look at it would cost a millisecond. */
const written = new Set<Stream>();

/** The writes that Bun has yet to finish. */
const queued = new Set<Promise<void>>();

/** The width of the terminal behind a stream: 0 if it does not say, `undefined` if there is no terminal. */
export function terminalColumns(name: StreamName): number | undefined {
  const stream = ownProcess()?.[name];
  return stream?.isTTY ? stream.columns || 0 : undefined;
}

/** Writes through the stream, so that the text keeps its order with the program's own. A reader that has gone is no error. */
export function write(name: StreamName, text: string): void {
  const stream: Stream | undefined = ownProcess()?.[name];
  if (!stream) return console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
  // A pipe would queue what it cannot take at once, and an exit would drop that.
  if (!stream.writableLength) stream._handle?.setBlocking?.(true);
  if (!written.has(stream)) stream.on?.('error', ignoreClosed);
  written.add(stream);
  if (ownProcess()?.versions?.bun) writeUnderBun(stream, text);
  else stream.write(text);
}

/** Bun's pipes do not block, and `writableLength` leaves out their queue. Only a write's own answer tells of it. */
function writeUnderBun(stream: Stream, text: string): void {
  let settle: () => void;
  const sent = new Promise<void>((resolve) => (settle = resolve));
  if (stream.write(text, () => settle()) !== false) return;
  queued.add(sent);
  void sent.then(() => queued.delete(sent));
}

function ignoreClosed(this: Stream, error: Error): void {
  if (!CLOSED.includes(errorCode(error)) && this.listenerCount('error') === 1) throw error;
}

/** Settles once all that we wrote has left the process. It is `undefined` if it has, as it nearly always does at once. */
export function backlog(): Promise<unknown> | undefined {
  const waiting = [...written].filter(({ writableLength, errored }) => writableLength > 0 && !errored);
  if (waiting.length + queued.size === 0) return undefined;
  return Promise.all([
    ...queued,
    ...waiting.map((stream) => new Promise((resolve) => stream.write('', resolve))),
  ]);
}
