import { builtin } from './load.js';
import { errorCode, pause } from './system.js';

export type StreamName = 'stdout' | 'stderr';

/** The width of the terminal behind a stream: 0 if it does not say, `undefined` if there is no terminal. */
export function terminalColumns(name: StreamName): number | undefined {
  const stream = process[name];
  return stream.isTTY ? stream.columns || 0 : undefined;
}

/**
 * Writes all of a text before it returns, so that an exit cannot cut it short. `stream.write` would
 * queue whatever a full pipe does not take. A reader that has gone away is no error.
 */
export function write(name: StreamName, text: string): void {
  const stream = process[name];
  // A Windows console needs the stream's own conversion, and a worker thread has no descriptor.
  if (stream.isTTY || stream.fd === undefined) return void stream.write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += builtin('fs').writeSync(stream.fd, bytes, done);
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return;
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}
