// `prog completion SHELL`: when the words are that request, and what is said when they almost are.
import {
  DefinitionError,
  type IssueCode,
  type Model,
  ParseError,
  type Request,
  completionMessages,
  echo,
  findCommand,
  formatFailure,
  hasFlagPrefix,
  readBare,
  rootName,
  sayFrom,
  screenFor,
} from '../plugin.js';
import { SHELLS, isShell, stubFor } from './stubs.js';

export const COMMAND = 'completion';

type Id = keyof typeof completionMessages;

function sentence({ settings }: Model, id: Id, word = ''): string {
  return sayFrom(completionMessages, settings.messages, id, { shells: SHELLS.join(', '), word: echo(word) });
}

export function checkCommandIsFree(root: Model): void {
  if (!findCommand(root, COMMAND)) return;
  throw new DefinitionError(`completion() adds the command '${COMMAND}': rename the program's own`);
}

/** The command's row in help. */
export function listing(root: Model): { label: string; help: string } {
  checkCommandIsFree(root);
  return {
    label: `${COMMAND} ${sentence(root, 'completion-shell')}`,
    help: sentence(root, 'completion-command'),
  };
}

/** A word as it is compared with the names of commands and choices. */
export function folded({ settings }: Model, word = ''): string {
  return settings.syntax?.ignoreCase ? word.toLowerCase() : word;
}

/** The script that the words ask for, or `undefined` if they are the program's to read. */
export function scriptFor(request: Request): string | undefined {
  const { root, typed } = request;
  if (folded(root, typed[0]) !== COMMAND) return undefined;
  const shell = folded(root, typed[1]);
  if (isShell(shell) && typed.length === 2) return stubFor(shell, rootName(root));
  if (request.verb === 'parseKnown' || hasOtherMeaning(root, typed)) return undefined;

  // Only a word in the shell's place is quoted: an option's may hold a secret.
  if (typed.length === 1 || hasFlagPrefix(typed[1]!))
    throw commandError(request, 'missing-argument', 'completion-missing-shell');
  if (isShell(shell)) throw commandError(request, 'unexpected-argument', 'completion-extra-word', 2);
  throw commandError(request, 'invalid-choice', 'completion-unknown-shell', 1);
}

/** Whether the words ask for help, or the program has a place for the first two. */
export function hasOtherMeaning(root: Model, words: readonly string[]): boolean {
  const scan = readBare(root, words);
  // Where they reach a command that is still to be loaded, only the parse can tell.
  if (!scan || scan.asked) return true;
  return !scan.faults.some(
    ({ code, index }) => (code === 'unknown-command' || code === 'unexpected-argument') && index! < 2,
  );
}

function commandError(request: Request, code: IssueCode, id: Id, index?: number): ParseError {
  const { root, typed } = request;
  const message = sentence(root, id, index === 1 ? typed[index] : '');
  return new ParseError(
    [index === undefined ? { code, message } : { code, message, index }],
    () => formatFailure(root.settings, screenFor(request, root, 'stderr'), message),
    root.settings.usageExitCode,
  );
}
