// bash's own words are cut at `=` and `:`, so its script sends the line up to the cursor.
import { split } from '../../plugin.js';
import type { Unfinished } from '../question.js';

const REDIRECTION = /^(?:\d*|&)[<>][<>&|]*/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '`': '`', '"': '"', "'": "'" };

/**
 * The question of bash's script. `breaks` is `COMP_WORDBREAKS`. The script of 0.1.0 sends only `replaced`, the
 * end of the line that bash will replace, which is wrong after `sudo`.
 */
export function fromBash([typed = '', replaced, breaks, lister]: readonly string[]): Unfinished {
  const { line, cut, name } = walk(typed, breaks ?? '');
  const { words, starts } = splitUnfinished(line);
  const attached = REDIRECTION.exec(line.slice(starts.at(-1)))?.[0] ?? '';
  const start = starts.at(-1)! + attached.length;
  const end = Math.max(start, breaks === undefined ? line.length - (replaced ?? line).length : cut);
  const kept = splitUnfinished(line.slice(start, end));

  const before: string[] = [];
  let isRedirected = false;
  for (let place = 1; place < words.length - 1; place++) {
    const operator = REDIRECTION.exec(line.slice(starts[place], starts[place + 1]))?.[0];
    if (operator === undefined && !isRedirected) before.push(words[place]!);
    isRedirected = operator === words[place];
  }
  // Only bash knows what a word with a substitution stands for, so it is left to bash's paths.
  const isSubstituted = !typed.endsWith(line.slice(start));
  // A tab before the name would break the record.
  const hasVariable =
    breaks !== undefined && name !== undefined && !isSubstituted && !line.includes('\t', end);
  return {
    shell: 'bash',
    before,
    word: words.at(-1)!.slice(attached.length),
    isRedirected: isRedirected || attached !== '' || isSubstituted,
    kept: kept.words[0]!.length,
    quote: kept.quote,
    listsNoPaths: lister === 'program',
    variable: hasVariable ? { lead: line.slice(end, name), start: line.slice(name) } : undefined,
  };
}

interface Walk {
  /** The line, with each substitution escaped so that it stays in one word. */
  readonly line: string;
  /** Where readline starts to replace: after the quote that is open, else after the last word break. */
  readonly cut: number;
  /** Where the name of a variable starts, if the line ends in one. */
  readonly name: number | undefined;
}

function walk(typed: string, breaks: string): Walk {
  let line = '';
  let cut = 0;
  let name: number | undefined;
  let open: { quote: string; cut: number } | undefined;

  for (let at = 0; at < typed.length; at++) {
    const char = typed[at]!;
    const expands = open?.quote !== "'";
    const pair = typed.slice(at, at + 2);
    const variable = expands && char === '$' && /^(\$\{?)(?:[a-z_]\w*)?$/i.exec(typed.slice(at));
    if (variable) name = line.length + variable[1]!.length;

    if (expands && char === '\\') {
      line += pair;
      at++;
    } else if (expands && !variable && (open ? /^(?:`|\$[({])/ : /^(?:`|\$[({]|[<>]\()/).test(pair)) {
      const end = endOfNested(typed, char === '`' ? at : at + 1);
      const text = typed.slice(at, end);
      line += text.replace(open ? /["\\]/g : /[^\w]/g, '\\$&');
      at = end - 1;
    } else {
      line += char;
      if (char === open?.quote) open = undefined;
      else if (open) continue;
      else if (char === '"' || char === "'") open = { quote: char, cut: line.length };
      // readline leaves these two in the part that it replaces.
      else if (breaks.includes(char)) cut = line.length - Number(char === '@' || char === '$');
    }
  }
  return { line, cut: open?.cut ?? cut, name };
}

/** The place after what closes the bracket or backtick at `start`. */
function endOfNested(text: string, start: number): number {
  const awaited = [CLOSERS[text[start]!]];
  let at = start + 1;
  for (; at < text.length && awaited.length > 0; at++) {
    const char = text[at]!;
    const closer = awaited.at(-1);
    if (char === closer) awaited.pop();
    else if (closer === "'") continue;
    else if (char === '\\') at++;
    else if (CLOSERS[char] && (closer !== '"' || char === '`' || (char !== "'" && text[at - 1] === '$')))
      awaited.push(CLOSERS[char]);
  }
  return at;
}

/** Splits a text whose last word may be empty, inside a quote, or cut off after a backslash. */
function splitUnfinished(text: string): { words: string[]; starts: number[]; quote: string | undefined } {
  // One more character makes an empty word visible, and uses up a backslash at the end.
  const { words, starts, open } = split(`${text}$`);
  words.push(words.pop()!.slice(0, -1));
  return { words, starts, quote: open?.quote };
}
