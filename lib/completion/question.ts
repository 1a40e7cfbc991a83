// What a script sends on Tab, read into plain words. Nothing in it is ever evaluated.
import type { Request } from '../plugin.js';
import { fromBash } from './lines/bash.js';
import { fromNushell } from './lines/nushell.js';
import { fromPowerShell } from './lines/powershell.js';
import { type Matching, matchingOf } from './matching.js';
import { homeFolder, withHome } from './paths.js';
import type { Passing } from './quoting/powershell.js';
import { TAB_FLAG } from './scripts/common.js';
import { type Shell, isShell } from './stubs.js';

/** An unfinished line, and what the reply must know of the shell. */
export interface Unfinished {
  readonly shell: Shell;
  /** The finished words, without the program's name. */
  readonly before: readonly string[];
  /** The word at the cursor, up to the cursor. */
  readonly word: string;
  /** Whether that word is the shell's to read, as the file of a redirection is. */
  readonly isRedirected?: boolean;
  /** How much of the word the shell will leave in place: bash replaces only what follows `=`, `:` or a quote. */
  readonly kept?: number;
  /** The quote that is open where bash will insert. */
  readonly quote?: string | undefined;
  /** Where the word ends in a variable of bash: the start of its name, and the text that bash replaces before it. */
  readonly variable?: { readonly lead: string; readonly start: string } | undefined;
  /** Whether the script cannot have its shell list paths. */
  readonly listsNoPaths?: boolean;
  readonly passing?: Passing;
}

/** The line, with what the script's environment adds to it. */
export interface Question extends Unfinished {
  readonly matching: Matching;
  /** What `~` stands for. */
  readonly home: string | undefined;
}

/** The question that the words put, unless they are no call from a script. */
export function questionOf({ typed, env }: Request): Question | undefined {
  if (typed[0] !== TAB_FLAG) return undefined;
  const [, shell = '', ...words] = typed;
  if (!isShell(shell)) return undefined;
  const question = read(shell, words);
  const home = homeFolder(env);
  const matching = matchingOf(env, shell === 'powershell' || shell === 'nushell');
  // A `complete` function should see the path that the program will be given.
  return { ...question, matching, home, before: question.before.map((word) => withHome(word, home)) };
}

function read(shell: Shell, words: readonly string[]): Unfinished {
  if (shell === 'bash') return fromBash(words);
  if (shell === 'powershell') return fromPowerShell(words);
  if (shell === 'nushell') return fromNushell(words);
  return { shell, before: words.slice(0, -1), word: words.at(-1) ?? '' };
}
