/**
 * Rising places in a line. While they are all neighbours, as the names from a shell's glob are, only the first and their
 * number are kept. An array would add a half to the benchmark's "100,000 positionals".
 */
export class Places {
  length = 0;
  private first = 0;
  private scattered: number[] | undefined = undefined;

  static of(places: readonly number[]): Places {
    const made = new Places();
    for (const index of places) made.push(index);
    return made;
  }

  push(index: number): void {
    if (this.length === 0) this.first = index;
    else if (index !== this.first + this.length) (this.scattered ??= this.list()).push(index);
    this.length++;
  }

  /** The first of the places from `start` to `end` if they are neighbours, else all of them. */
  range(start: number, end: number): number | number[] {
    return this.scattered ? this.scattered.slice(start, end) : this.first + start;
  }

  list(): number[] {
    return this.scattered ?? Array.from({ length: this.length }, (_, count) => this.first + count);
  }
}

/** The places, less some. */
export function without(places: Places, gone: readonly number[]): Places {
  const set = new Set(gone);
  return Places.of(places.list().filter((index) => !set.has(index)));
}
