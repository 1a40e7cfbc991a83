// PowerShell inserts a candidate as it is, so the program quotes it.
import { lazyPattern } from '../../plugin.js';

/** How PowerShell hands words to the program: as they are, as 5.1 does, or to cmd.exe for a `.cmd` file. */
export type Passing = 'standard' | 'legacy' | 'batch';

const SPECIAL = lazyPattern(String.raw`[^\p{L}\p{M}\p{N}_=:./\\+@-]`, 'gu');
/** Bare, these are a splat, the end of a script's parameters, and a parameter that is cut in two. */
const SPECIAL_START = /^(?:@|--$|-(?!-).*[.:])/;

/** Whether a text is one word without quotes. */
export function isBare(text: string): boolean {
  return text.search(SPECIAL()) < 0 && !SPECIAL_START.test(text);
}

/** A text as a string in which nothing is expanded. PowerShell takes typographic quotes for quotes too. */
export function powershellText(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/** A candidate as one word, or `undefined` if no spelling would bring it to the program whole. */
export function forPowerShell(value: string, isPartial: boolean, passing: Passing): string | undefined {
  if (value === '--%' || (passing === 'batch' && /["%&<>^|]/.test(value))) return undefined;
  const text = passing === 'standard' ? value : forLegacy(value);
  if (text === undefined || isBare(text)) return text;
  if (!isPartial) return powershellText(text);
  // What is typed after a closing quote would be a word of its own. In a parameter, a backtick escapes nothing.
  return (/^[@-]/.test(text) ? '`' : '') + text.replace(SPECIAL(), '`$&');
}

/**
 * 5.1 escapes nothing. It puts a word in quotes if a blank follows an even number of quotes, even where a
 * backslash at the end then escapes the closing one.
 */
function forLegacy(value: string): string | undefined {
  const isWrapped = value.split('"').some((part, place) => place % 2 === 0 && /\s/.test(part));
  if (/\s/.test(value) && (!isWrapped || value.endsWith('\\'))) return undefined;
  return value.replace(/(\\*)"/g, '$1$1\\"');
}

/** A text in ASCII, as `[regex]::Unescape` reads it. */
export function asciiOnly(text: string): string {
  return text.replace(/[^ -[\]-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
