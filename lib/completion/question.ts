// What a stub sends on Tab, read into plain words. Nothing in it is ever evaluated.
import { type Request, split, variable } from '../plugin.js';
import { type Shell, TAB_FLAG, isShell } from './stubs.js';

export interface Question {
  readonly shell: Shell;
  /** The finished words, without the program's name. */
  readonly before: readonly string[];
  /** The word at the cursor, up to the cursor. */
  readonly word: string;
  /** Whether that word names the file of a redirection, and so is not the program's. */
  readonly isRedirected?: boolean;
  /** How much of the word bash will leave in place: it replaces only what follows `=`, `:` or a quote. */
  readonly kept?: number;
  /** The quote that is open where bash will insert. */
  readonly quote?: string | undefined;
}

const REDIRECTION = /^(?:\d*|&)[<>][<>&|]*/;

/** The question that the words put, unless they are no call from a stub. */
export function questionOf({ typed, env }: Request): Question | undefined {
  if (typed[0] !== TAB_FLAG) return undefined;
  const [, shell = '', ...words] = typed;
  if (!isShell(shell)) return undefined;
  const question =
    shell === 'bash'
      ? fromLine(words[0] ?? '', words[1])
      : { shell, before: words.slice(0, -1), word: words.at(-1) ?? '' };

  // A `complete` function should see the path that the program will be given.
  const home = variable('HOME', env) ?? '~';
  return { ...question, before: question.before.map((word) => word.replace(/^~(?=\/|$)/, () => home)) };
}

/** bash's own words are cut at `=` and `:`, so it sends the line, and the end of it that it will replace. */
function fromLine(line: string, replaced: string | undefined): Question {
  const { words, starts } = splitUnfinished(line);
  const attached = REDIRECTION.exec(line.slice(starts.at(-1)))?.[0] ?? '';
  const start = starts.at(-1)! + attached.length;
  const end = replaced === undefined ? start : Math.max(start, line.length - replaced.length);
  const kept = splitUnfinished(line.slice(start, end));

  const before: string[] = [];
  let isRedirected = false;
  for (let place = 1; place < words.length - 1; place++) {
    const operator = REDIRECTION.exec(line.slice(starts[place], starts[place + 1]))?.[0];
    if (operator === undefined && !isRedirected) before.push(words[place]!);
    isRedirected = operator === words[place];
  }
  return {
    shell: 'bash',
    before,
    word: words.at(-1)!.slice(attached.length),
    isRedirected: isRedirected || attached !== '',
    kept: kept.words[0]!.length,
    quote: kept.quote,
  };
}

/** Splits a text whose last word may be empty, inside a quote, or cut off after a backslash. */
function splitUnfinished(text: string): { words: string[]; starts: number[]; quote: string | undefined } {
  // One more character makes an empty word visible, and uses up a backslash at the end.
  const { words, starts, open } = split(`${text}$`);
  words.push(words.pop()!.slice(0, -1));
  return { words, starts, quote: open?.quote };
}
