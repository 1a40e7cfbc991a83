// PowerShell's script sends the source text of each word. Here it loses its quotes; nothing is expanded.
import type { Unfinished } from '../question.js';
import { decodedWords } from './encoded.js';

const SINGLE = "'\u2018\u2019\u201a\u201b";
const DOUBLE = '"\u201c\u201d\u201e';
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The question of PowerShell's script. */
export function fromPowerShell([encoded, mode]: readonly string[]): Unfinished {
  const passing = mode === 'legacy' || mode === 'batch' ? mode : 'standard';
  const words = decodedWords(encoded).map(unquoted);
  const { text, kept } = words.pop() ?? { text: '', kept: 0 };
  // Under the old rules, `\"` is how a quote is typed for the program.
  const asPassed = (word: string): string =>
    passing === 'standard' ? word : word.replace(/(\\*)\1\\"/g, '$1"');
  return {
    shell: 'powershell',
    before: words.map((word) => asPassed(word.text)),
    word: asPassed(text),
    kept,
    passing,
    listsNoPaths: true,
  };
}

/** `kept` is what PowerShell leaves in place: all up to a bare comma, or the `-name:` of a parameter. */
function unquoted(source: string): { text: string; kept: number } {
  let text = '';
  let kept = /^-[a-z_?][^\s'"`:]*:/i.exec(source)?.[0].length ?? 0;
  let open: string | undefined;
  for (let at = 0; at < source.length; at++) {
    const char = source[at]!;
    const next = source[at + 1];
    if (char === '`' && open !== SINGLE) {
      text += next === undefined ? '' : (ESCAPES[next] ?? next);
      at++;
    } else if (open?.includes(char)) {
      if (next !== undefined && open.includes(next)) text += source[++at]!;
      else open = undefined;
    } else if (open) {
      text += char;
    } else {
      open = [SINGLE, DOUBLE].find((quotes) => quotes.includes(char));
      if (!open) text += char;
      if (char === ',') kept = text.length;
    }
  }
  return { text, kept };
}
