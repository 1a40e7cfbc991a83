// `.env` files. Node's own reader gives each value. It gets one assignment at a time, because it keeps no lines, and
// because in Node 20 a line that is no assignment spoils the name on the next.
import { builtin } from '../../../plugin.js';
import { type ConfigId, checkCount, lineEnd, matchAt } from '../tree.js';

/** A line that starts with a variable's name. It has a value as written, or else a problem. */
export interface Assignment {
  readonly name: string;
  readonly offset: number;
  /** Where its value starts. */
  readonly start: number;
  readonly written: string;
  readonly problem?: ConfigId | undefined;
}

const START = /[^\S\n]*(?:(export|set|setenv)[^\S\n]+|(\$env:))?([\w.-]+)[^\S\n]*(=|:(?!\S))?[^\S\n]*/iy;
const AFTER_QUOTE = /[^\S\n]*(?:#|\n|$)/y;

/** Throws a `FileFault` past the limit, where a variable counts as a key and a value. */
export function assignmentsIn(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (let offset = 0, end; offset < text.length; offset = lineEnd(text, end) + 1) {
    end = START.lastIndex = offset;
    const [head, verb = 'export', prefix, name, sign] = START.exec(text) ?? [];
    if (name === undefined) continue;
    checkCount(2 * (assignments.length + 1), offset);
    const start = offset + head!.length;
    if (!sign || prefix || verb !== 'export') {
      // A name alone passes a variable on, in a shell and in Docker.
      if (matchAt(AFTER_QUOTE, text, start) === undefined)
        assignments.push({ name, offset, start, written: '', problem: 'env-not-assignment' });
      continue;
    }
    const quote = text.charAt(start);
    if (!/["'`]/.test(quote)) {
      assignments.push({ name, offset, start, written: text.slice(start, lineEnd(text, start)).trimEnd() });
      continue;
    }

    const first = text.indexOf(quote, start + 1);
    let close = first;
    const endsLine = (): boolean => matchAt(AFTER_QUOTE, text, close + 1) !== undefined;
    while (close >= 0 && text[close - 1] === '\\' && !endsLine()) close = text.indexOf(quote, close + 1);
    const isClosed = close >= 0 && endsLine();
    if (isClosed) end = close;
    // Node would end the value at the first such quote, dotenv at the last, and a shell at neither.
    const isInner = first >= 0 && (isClosed ? close > first : first < lineEnd(text, start));
    const problem = isInner ? 'env-inner-quote' : isClosed ? undefined : 'env-unclosed';
    assignments.push({ name, offset, start, written: problem ? '' : text.slice(start, close + 1), problem });
  }
  return assignments;
}

export function valueOf({ written }: Assignment): string {
  const { VALUE = '' } = builtin('util').parseEnv(`VALUE=${written}\n`) as Record<string, string | undefined>;
  // Node 20 keeps a tab before a comment.
  return /^["'`]/.test(written) ? VALUE : VALUE.trim();
}
