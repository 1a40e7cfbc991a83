// Writing under Bun, whose streams queue what a pipe cannot take, and tell of an error only in a later turn of the loop.
import { builtin } from './load.js';
import { errorCode, pause } from './system.js';

type Stream = NodeJS.WriteStream & { readonly fd?: number };

/** The writes that Bun has yet to finish. `writableLength` leaves them out. */
export const queued = new Set<Promise<void>>();

/** Writes at once and throws what goes wrong, as far as that keeps the text in order with the program's own. */
export function writeUnderBun(stream: Stream, text: string): void {
  if (isIdle(stream)) return writeAll(stream.fd!, Buffer.from(text));
  let settle: () => void;
  const sent = new Promise<void>((resolve) => (settle = resolve));
  if (stream.write(text, () => settle()) !== false) return;
  queued.add(sent);
  void sent.then(() => queued.delete(sent));
}

/** Whether nothing is queued, and no spy has replaced `write`. Only Bun's private sink knows: without it, the answer is no. */
function isIdle(stream: Stream): boolean {
  const { write } = stream as { readonly write: { readonly name: string } };
  if (stream.isTTY || write.name !== 'writeFast' || 'mock' in write) return false;
  const key = Object.getOwnPropertySymbols(stream).find(
    (each) => each.description === 'kWriteStreamFastPath',
  );
  const sink = key && (Reflect.get(stream, key) as { flush?(): unknown } | undefined);
  const flushed = sink?.flush?.();
  if (flushed instanceof Promise) flushed.catch(() => undefined);
  return typeof flushed === 'number';
}

function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += builtin('fs').writeSync(fd, bytes, done);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
}
