// A shell waits until the program ends, so a timer or a connection that is left open would hang the prompt.
import { type Request, exit, ownProcess, ownWords } from '../plugin.js';

/** Time for the program to tidy up. One that has nothing left to do ends sooner. */
const GRACE_MILLISECONDS = 50;

/**
 * Ends a process that a script started, once `reply` has been printed. Under some verbs the program prints it, at a
 * time of its own, so stdout is watched for it.
 */
export function leaveAfter(reply: string, { typed, capture, root }: Request): void {
  if (capture || root.settings.output?.exit || ownWords().join('\0') !== typed.join('\0')) return;
  const { stdout } = ownProcess()!;
  const write = stdout.write.bind(stdout);
  const leave = (): void => void write('', () => exit(0));
  stdout.write = (...details: unknown[]): boolean => {
    // Older versions of Deno give a number for a timer.
    if (String(details[0]).includes(reply)) setTimeout(leave, GRACE_MILLISECONDS).unref?.();
    return write(...(details as Parameters<typeof write>));
  };
}
