// Runs code that may come from anyone's link. A frame with no origin keeps it from the page and its storage, the
// frame's policy from the network, and a worker in that frame from the page's thread.
import worker from '../generated/worker.txt?raw';
import { type Answer, LONGEST, type Question } from './protocol.js';

const SECONDS_TO_ANSWER = 3;
const SECONDS_TO_START = 30;

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' }))).postMessage(null, ports);
  };
</script>`;

/** One frame and its worker. It serves one definition, so that nothing is left over from the one before. */
class Room {
  private readonly frame = document.createElement('iframe');
  private readonly port: MessagePort;
  private readonly started: Promise<unknown>;
  private interrupt: (() => void) | undefined;
  isClosed = false;

  constructor(readonly code: string) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.started = this.nextMessage(SECONDS_TO_START);
    this.frame.setAttribute('sandbox', 'allow-scripts');
    this.frame.hidden = true;
    this.frame.srcdoc = FRAME;
    this.frame.onload = () => this.frame.contentWindow?.postMessage(worker, '*', [port2]);
    document.body.append(this.frame);
  }

  async ask(question: Question): Promise<Answer> {
    if (!(await this.started)) return { problem: 'The sandbox did not start in this browser.' };
    this.port.postMessage(question);
    const answer = !this.isClosed && (await this.nextMessage(SECONDS_TO_ANSWER));
    return answer || { problem: `Stopped after ${SECONDS_TO_ANSWER} seconds. Is there an endless loop?` };
  }

  close(): void {
    this.isClosed = true;
    this.port.close();
    this.frame.remove();
    this.interrupt?.();
  }

  /** Gives `undefined`, and closes the room, if none comes in time. */
  private nextMessage(seconds: number): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.close(), seconds * 1000);
      const end = (answer?: Answer): void => {
        clearTimeout(timer);
        this.port.onmessage = null;
        resolve(answer);
      };
      this.interrupt = end;
      this.port.onmessage = ({ data }) => end(data);
    });
  }
}

/** Answers questions in turn. */
export class Sandbox {
  private room: Room | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  /** Gives `undefined` for a question that is no longer wanted, when its turn comes or when it is answered. */
  ask(question: Question, isWanted: () => boolean): Promise<Answer | undefined> {
    if (this.room?.code !== question.code) this.room?.close();
    const answered = this.queue.then(async () => {
      if (this.isClosed || !isWanted()) return undefined;
      if (question.code.length > LONGEST) return { problem: `A definition may have ${LONGEST} characters.` };
      if (!this.room || this.room.isClosed || this.room.code !== question.code) {
        this.room?.close();
        this.room = new Room(question.code);
      }
      const answer = await this.room.ask(question);
      return isWanted() ? answer : undefined;
    });
    this.queue = answered;
    return answered;
  }

  close(): void {
    this.isClosed = true;
    this.room?.close();
  }
}
