// What Tab does to the command line.
import type { Candidate } from './protocol.js';

/** The text that replaces a word for a candidate, quoted for a shell. */
export function insertionOf({ value, isPartial }: Pick<Candidate, 'value' | 'isPartial'>): string {
  return value.replace(/[\s\\'"`$&|;<>()*?#!]/g, '\\$&') + (isPartial ? '' : ' ');
}

/** The start that all candidates share. */
export function commonStart(candidates: readonly Candidate[]): string {
  let start = '';
  for (const char of candidates[0]?.value ?? '') {
    if (!candidates.every(({ value }) => value.startsWith(start + char))) break;
    start += char;
  }
  return start;
}
