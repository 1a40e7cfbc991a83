// A place in a text, for the formats that are walked by hand.
import { type Extent, checkCount, lineEnd, matchAt } from '../tree.js';

const BLANKS = /[^\S\n]*/y;
const SPACE = /\s*/y;

export class Cursor {
  at = 0;
  private counted = 0;
  readonly comments: Extent[] = [];

  /** `comment` is a sticky pattern for the start of a comment. */
  constructor(
    readonly text: string,
    private readonly comment: RegExp,
  ) {}

  /** The next character, or the empty text at the end. */
  get char(): string {
    return this.text.charAt(this.at);
  }

  /** Counts one key, value or comment. */
  count(): void {
    checkCount(++this.counted, this.at);
  }

  /** A function that goes back to this place, and forgets what was read since. */
  mark(): () => void {
    const { at, counted, comments } = this;
    const { length } = comments;
    return () => void ([this.at, this.counted, comments.length] = [at, counted, length]);
  }

  peek(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at);
  }

  take(pattern: RegExp): string | undefined {
    const match = this.peek(pattern);
    this.at += match?.length ?? 0;
    return match;
  }

  protected isComment(): boolean {
    return this.peek(this.comment) !== undefined;
  }

  skipBlanks(): void {
    this.take(BLANKS);
  }

  /** Moves past white space, line ends and comments. Says whether any text is left. */
  skipVoid(): boolean {
    for (this.take(SPACE); this.isComment(); this.take(SPACE)) {
      this.count();
      const start = this.at;
      this.at = lineEnd(this.text, start);
      this.comments.push({ start, end: this.at });
    }
    return this.at < this.text.length;
  }

  /** Moves past blanks. Says whether at most a comment is left on the line. */
  endsLine(): boolean {
    this.skipBlanks();
    return this.char === '' || this.char === '\n' || this.isComment();
  }
}
