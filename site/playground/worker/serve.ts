// The worker's side of the sandbox.
import type { Question } from '../protocol.js';
import { answer } from './answer.js';
import { Problem } from './program.js';

/** Waits for the page's port, says that it is ready, and answers each question that comes through it. */
export function serve(entryPoints: Record<string, () => unknown>): void {
  function load<Module>(name: string): Module {
    if (Object.hasOwn(entryPoints, name)) return entryPoints[name]!() as Module;
    throw new Problem(
      `The playground cannot import '${name}'. It has ${Object.keys(entryPoints).join(', ')}.`,
    );
  }

  self.onmessage = ({ ports }) => {
    const port = ports[0]!;
    const send = port.postMessage.bind(port);
    port.onmessage = async ({ data }: MessageEvent<Question>) => send(await answer(data, load));
    send({});
  };
  // In a loop, this would keep the frame too busy to be removed.
  self.postMessage = () => {};
}
