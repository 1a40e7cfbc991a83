// Making users' text safe to print.

/** Stands for a secret's value. */
export const MASK = '***';

/** Stands for what is left out of a word or a line. */
export const CUT = '...';

const LONGEST_ECHO = 64;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// eslint-disable-next-line no-control-regex -- C0 and C1 controls, line separators and direction overrides
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Shows control characters as escapes, so that a terminal does not act on them. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (char) => {
    const hex = char.charCodeAt(0).toString(16);
    return NAMED[char] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
  });
}

/** Cuts a text that is longer than `most` code units, never inside a surrogate pair. */
export function clip(text: string, most = LONGEST_ECHO): string {
  return text.length <= most ? text : `${text.slice(0, most - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}

/** A user's word, as a message may hold it. */
export function echo(word: string): string {
  return escapeControls(clip(word));
}

/** The first dozen items. */
export function listOf(items: Iterable<string>, comma = ', '): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === 12) return shown.join(comma) + comma + CUT;
    shown.push(echo(item));
  }
  return shown.join(comma);
}
