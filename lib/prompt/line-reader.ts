// Reads lines from a terminal, which is the program's own again between them.
import { ExitError, INTERRUPTED, ownProcess } from '../plugin.js';
import { type Editor, type LineRequest, editorFor } from './editors.js';
import { interruptJob, suspendJob } from './job.js';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const CTRL_Z = '\x1a';
/** The keys that the reader acts on. The editor gets all others. */
const OWN_KEY = new RegExp(`[\r\n${CTRL_C}${CTRL_D}${CTRL_Z}]`);

/** Serves all of a run's questions, so that what was pasted beyond one answer is there for the next. */
export class LineReader {
  private ahead = '';
  private lastKey = '';
  private hasEnded = false;
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WritableStream,
  ) {}

  /** Forgets what has been typed ahead. */
  discard(): void {
    this.ahead = '';
  }

  /** Gives `undefined` at Ctrl-D and when the terminal has gone. Throws an `ExitError` at Ctrl-C. */
  async read(request: LineRequest): Promise<string | undefined> {
    const editor = editorFor(request, this.output);
    let wake = (): void => undefined;
    const release = this.hold(editor, () => wake());
    try {
      editor.draw();
      for (;;) {
        const key = this.nextKey(editor);
        if (key === '\r' || key === '\n') return editor.line;
        if (key === CTRL_C) {
          interruptJob();
          throw new ExitError('', INTERRUPTED);
        }
        if (key === CTRL_Z) this.suspend();
        else if (key === CTRL_D && editor.line !== '') editor.type(key);
        else if (key === CTRL_D || this.hasEnded) return undefined;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      editor.close();
      release();
    }
  }

  /** Hands the editor what stands before the reader's next own key, and takes that key, if there is one. */
  private nextKey(editor: Editor): string | undefined {
    const { ahead, lastKey } = this;
    if (ahead === '') return undefined;
    const found = OWN_KEY.exec(ahead);
    const text = ahead.slice(0, found?.index);
    this.ahead = ahead.slice(text.length + 1);
    this.lastKey = found?.[0] ?? '';
    if (text !== '') editor.type(text);
    else if (lastKey + this.lastKey === '\r\n') return this.nextKey(editor);
    return found?.[0];
  }

  /** Takes over the terminal. Returns what gives it back as it was. */
  private hold(editor: Editor, wake: () => void): () => void {
    const { input } = this;
    const own = ownProcess()!;
    const { isRaw, readableFlowing } = input;
    const onData = (chunk: Uint8Array | string): void => {
      this.ahead += typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true });
      wake();
    };
    const onEnd = (): void => {
      this.hasEnded = true;
      wake();
    };
    // While the job was stopped, the shell has set the terminal its own way. Node skips a mode that it believes is set.
    const onContinue = (): void => {
      input.setRawMode(false).setRawMode(true);
      editor.draw();
    };
    input.setRawMode(true).on('data', onData).on('end', onEnd).on('error', onEnd).resume();
    own.on('SIGCONT', onContinue);
    return () => {
      own.off('SIGCONT', onContinue);
      input.setRawMode(isRaw);
      input.off('data', onData).off('end', onEnd).off('error', onEnd);
      if (!readableFlowing) input.pause();
      // A stream that was never paused starts at its first `data` listener, which a handler may rely on.
      if (readableFlowing === null) Reflect.set(input, 'readableFlowing', null);
    };
  }

  private suspend(): void {
    this.input.setRawMode(false);
    suspendJob();
    this.input.setRawMode(true);
  }
}
