// Naming and showing the odd character in a word that was refused.
import type { Fault, Quote } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { cleaned, isDashLike, isInvisible, isPlain, oddCharacterIn } from '../model/odd-characters.js';
import { type CoreId, say } from './messages/index.js';

const NAMED: Readonly<Record<string, CoreId>> = {
  '\r': 'odd-return',
  '\t': 'odd-tab',
  '\n': 'odd-newline',
  ' ': 'odd-end-space',
  '\xa0': 'odd-no-break-space',
  '\u2013': 'odd-en-dash',
  '\u2014': 'odd-em-dash',
  '\u2212': 'odd-minus',
};

/** The faults that an odd character can explain, with the blank that quotes the word. */
const QUOTING: Readonly<Record<string, string>> = {
  'unknown-option': 'option',
  'unknown-command': 'command',
  'invalid-value': 'word',
  'invalid-choice': 'word',
  'unexpected-argument': 'word',
  'unexpected-arguments': 'word',
};

/** The word of a fault, if it has odd characters without which it would be plain, or one of the candidates. */
export function oddWordOf({ id, blanks, candidates }: Fault<string>): Quote | undefined {
  const quote = blanks?.[QUOTING[id] ?? ''];
  if (typeof quote !== 'object' || quote.kind !== 'quote' || oddCharacterIn(quote.text) === undefined)
    return undefined;
  const clean = cleaned(quote.text);
  if (isPlain(clean) || quote.text.endsWith('\r')) return quote;
  const isKnown = quote.arg
    ? quote.arg.declared.choices?.has(clean)
    : [...(candidates?.() ?? [])].includes(clean);
  return isKnown ? quote : undefined;
}

/** The first odd character of a text, in words. */
export function oddCharacterName(model: Model, text: string): string {
  const char = oddCharacterIn(text)!;
  return say(model, NAMED[char] ?? kindOf(char), { code: codeOf(char).toUpperCase() });
}

function kindOf(char: string): CoreId {
  if (char >= '\uff01' && char <= '\uff5e') return 'odd-full-width';
  if (isDashLike(char)) return 'odd-dash';
  if (isInvisible(char)) return 'odd-invisible';
  return cleaned(char) === '' ? 'odd-space' : 'odd-look-alike';
}

function codeOf(char: string): string {
  return char.codePointAt(0)!.toString(16).padStart(4, '0');
}

/** Shows special spaces and invisible characters as escapes. */
export function reveal(text: string): string {
  return text.replace(/[^\0-\x9f]/gu, (char) =>
    cleaned(char) !== '' ? char : char.length > 1 ? `\\u{${codeOf(char)}}` : `\\u${codeOf(char)}`,
  );
}
