// `prog completion [SHELL]`: when the words are that request, and what is said when they almost are.
import {
  DefinitionError,
  type IssueCode,
  type Model,
  ParseError,
  type Request,
  echo,
  findCommand,
  formatFailure,
  hasFlagPrefix,
  readBare,
  rootName,
  say,
  screenFor,
} from '../plugin.js';
import { guide, guideComment } from './guide.js';
import { folded } from './matching.js';
import { type Id, sentence } from './sentence.js';
import { SHELLS, isShell, stubFor } from './stubs.js';

export const COMMAND = 'completion';

export function checkCommandIsFree(root: Model): void {
  if (!findCommand(root, COMMAND)) return;
  throw new DefinitionError(`completion() adds the command '${COMMAND}': rename the program's own`);
}

/** The command's row in help. */
export function listing(root: Model): { label: string; help: string } {
  checkCommandIsFree(root);
  return {
    label: `${COMMAND} ${sentence(root, 'completion-shell')}`,
    help: sentence(root, 'completion-command', { shells: SHELLS.join(say(root, 'comma')) }),
  };
}

/** The script or the guide that the words ask for, or `undefined` if they are the program's to read. */
export function textFor(request: Request): string | undefined {
  const { root, typed } = request;
  const [first, second = ''] = typed.slice(0, 2).map((word) => folded(root, word));
  if (first === 'help' && second === COMMAND) return asksForHelp(root, typed) ? guide(request) : undefined;
  if (first !== COMMAND) return undefined;
  const shell = isShell(second) ? second : undefined;
  if (shell && typed.length === 2) return stubFor(shell, rootName(root), guideComment(root, shell));
  if (asksForHelp(root, typed)) return guide(request, shell);
  if (request.verb === 'parseKnown' || hasOtherMeaning(root, typed)) return undefined;
  if (typed.length === 1) return guide(request);

  // Only a word in the shell's place is quoted: an option's may hold a secret.
  if (hasFlagPrefix(typed[1]!)) throw commandError(request, 'missing-argument', 'completion-missing-shell');
  if (shell) throw commandError(request, 'unexpected-argument', 'completion-extra-word', 2);
  throw commandError(request, 'invalid-choice', 'completion-unknown-shell', 1);
}

function asksForHelp(root: Model, words: readonly string[]): boolean {
  const asked = readBare(root, words)?.asked;
  return asked === 'help' || asked?.action === 'help';
}

/** Whether the words ask for a text, or the program has a place for the first two. */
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
  const message = sentence(root, id, {
    shells: SHELLS.join(say(root, 'comma')),
    word: index === 1 ? echo(typed[index]!) : '',
  });
  return new ParseError(
    [index === undefined ? { code, message } : { code, message, index }],
    () => formatFailure(root.settings, screenFor(request, root, 'stderr'), message),
    root.settings.usageExitCode,
  );
}
