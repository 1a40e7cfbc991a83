/**
 * Rising places in a line. While they are all neighbours, as the names from a shell's glob are, only the first
 * and their number are kept.
 */
export class Places {
  length = 0;
  private first = 0;
  private scattered: number[] | undefined = undefined;

  push(index: number): void {
    if (this.length === 0) this.first = index;
    else if (index !== this.first + this.length) (this.scattered ??= this.list()).push(index);
    this.length++;
  }

  /** The first of `count` places if they are neighbours, else all of them. */
  range(from: number, count: number): number | number[] {
    return this.scattered ? this.scattered.slice(from, from + count) : this.first + from;
  }

  list(): number[] {
    return this.scattered ?? Array.from({ length: this.length }, (_, count) => this.first + count);
  }
}
