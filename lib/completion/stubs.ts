// The scripts that users source. Each calls the program on Tab and reads the reply that `reply.ts` writes.
// They hold nothing of the definition but the program's name, so they do not go stale. Users save them, so
// the call and the reply of a released script must stay as they are. None runs a path that is typed where a different
// program of that name is on the PATH: it may be anybody's script, and one that ignores its words.
import { bashScript } from './scripts/bash.js';
import { fishScript } from './scripts/fish.js';
import { nushellScript } from './scripts/nushell.js';
import { powershellScript } from './scripts/powershell.js';
import { compdefLine, zshScript } from './scripts/zsh.js';

/** The shells, as `prog completion SHELL` names them. */
export const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell'] as const;

/** One of `SHELLS`. */
export type Shell = (typeof SHELLS)[number];

/** Whether a word names a shell. */
export function isShell(word: string): word is Shell {
  return (SHELLS as readonly string[]).includes(word);
}

/** The script that gives the command `name` completion in a shell. It starts with `comment`. */
export function stubFor(shell: Shell, name: string, comment: string): string {
  const script = {
    bash: bashScript,
    zsh: zshScript,
    fish: fishScript,
    powershell: powershellScript,
    nushell: nushellScript,
  }[shell](name);
  return `${shell === 'zsh' ? compdefLine(name) : ''}${comment}\n${script}`;
}
