// Lets a synchronous call wait: the program is stopped by a throw, and the process lives on without it.

const EVENTS = ['uncaughtException', 'unhandledRejection'];

type Listener = (...details: unknown[]) => void;

/** Stops the calling program, and calls `finish` with the result of `work`, which must not reject. */
export function stopUntil<T>(work: Promise<T>, finish: (result: T) => void, until: string): never {
  const stop = new Error(`the program stops here until ${until}`);
  const events: NodeJS.EventEmitter = process;
  const ignore = (): void => undefined;

  // The program's own handlers would report a crash, or exit before there is an answer.
  const displaced = EVENTS.map((event) => {
    const listeners = events.rawListeners(event) as Listener[];
    events.removeAllListeners(event).on(event, ignore);
    return { event, listeners };
  });

  // So would `main().catch(() => process.exit(1))`. The throw has run its course by the next turn of the loop.
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is put back, not called
  const { exit } = process;
  process.exit = () => {
    throw stop;
  };
  setImmediate(() => {
    process.exit = exit;
    void work.then((result) => {
      for (const { event, listeners } of displaced) {
        events.off(event, ignore);
        for (const listener of listeners) events.on(event, listener);
      }
      finish(result);
    });
  });
  throw stop;
}
