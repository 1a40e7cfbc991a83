// Nushell's script sends the source text of each token. Here they become words; nothing is expanded.
import type { Unfinished } from '../question.js';
import { decodedWords } from './encoded.js';

/** A raw string, or a quoted one that may still be open. */
const STRING = /^r(#+)'(.*)'\1$|'([^']*)'?|`([^`]*)`?|"((?:\\.?|[^"\\])*)"?/gs;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** The question of Nushell's script. */
export function fromNushell([encoded]: readonly string[]): Unfinished {
  const tokens = decodedWords(encoded);
  const word = unquoted(tokens.pop() ?? '');
  return { shell: 'nushell', before: joined(tokens).map(unquoted), word, listsNoPaths: true };
}

/** An expression comes in pieces, as `(`, `pwd`, `)` or `$env`, `HOME`, and stands for one word. */
function joined(tokens: readonly string[]): string[] {
  const words: string[] = [];
  const awaited: string[] = [];
  let previous = '';
  for (const token of tokens) {
    const mark = token.trim();
    const closer = /^\(\s*\^?$/.test(mark) ? ')' : mark === '[' ? ']' : /^\$(["'])$/.exec(mark)?.[1];
    const isField = /^\$(?:env|nu)$/.test(previous);
    const isAttached = closer ? /=$|^\.{3}$/.test(previous) : previous === ')' && token[0] === '/';
    if (awaited.length > 0 || isField || isAttached) words[words.length - 1] += isField ? `.${token}` : token;
    else words.push(token);
    if (mark === awaited.at(-1)) awaited.pop();
    else if (closer) awaited.push(closer);
    previous = mark;
  }
  return words;
}

function unquoted(source: string): string {
  return source.replace(
    STRING,
    (_all, _hashes, raw?: string, single?: string, backtick?: string, double?: string) =>
      raw ?? single ?? backtick ?? double!.replace(/\\(.?)/gs, (_, char: string) => ESCAPES[char] ?? char),
  );
}
