import { DefinitionError, durationText } from '../plugin.js';

/** A stopwatch. It runs from the moment that it is made. */
export class Timer {
  readonly #now: () => number;
  #banked = 0;
  #since: number | undefined;

  /** `now` gives the time in milliseconds. The default is not affected by changes to the system's clock. */
  constructor(now: () => number = () => performance.now()) {
    if (typeof now !== 'function')
      throw new DefinitionError('new Timer() takes nothing, or a function that returns milliseconds');
    this.#now = now;
    this.#since = now();
  }

  /** The milliseconds for which it has run. */
  get elapsed(): number {
    return this.#banked + (this.#since === undefined ? 0 : this.#now() - this.#since);
  }

  /** Stops counting. */
  stop(): this {
    this.#banked = this.elapsed;
    this.#since = undefined;
    return this;
  }

  /** Goes on counting after `stop`. */
  start(): this {
    this.#since ??= this.#now();
    return this;
  }

  /** Starts again from zero. */
  reset(): this {
    this.#banked = 0;
    this.#since = this.#now();
    return this;
  }

  /** The elapsed time as `duration()` reads it: `250ms`, `1.5s`, `1h2m3.004s`. */
  format(): string {
    return durationText(Math.round(this.elapsed));
  }

  /** The same as `format`, so that a timer can stand in a template. */
  toString(): string {
    return this.format();
  }
}
