// Nushell inserts a candidate as it is, so the program quotes it.
import { lazyPattern } from '../../plugin.js';

const SPECIAL = lazyPattern(String.raw`[^\p{L}\p{M}\p{N}_=:,./+@-]|\.{3}`);

/** A text as a string in which nothing is expanded. */
export function nushellText(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A candidate as one word. Bare, three dots would become `../..`. */
export function forNushell(value: string): string {
  return SPECIAL().test(value) ? nushellText(value) : value;
}
