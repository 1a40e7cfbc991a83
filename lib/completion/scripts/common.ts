// What the scripts share.

/** Starts a script's call. As an option, it makes a program without completion refuse instead of run. */
export const TAB_FLAG = '--argwright-complete';

/** The name of a script's function. Distinct programs get distinct ones, since `_` is encoded too. */
export function functionName(name: string): string {
  return `_argwright_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

/** A text as one word of bash or zsh. */
export function posixText(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A text as one word of fish. */
export function fishText(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
