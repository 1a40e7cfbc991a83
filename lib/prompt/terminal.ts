// The built-in asker: one line from the terminal, which is left as it was found.
import {
  ExitError,
  type Model,
  builtin,
  escapeControls,
  formatFailure,
  ownProcess,
  screenOf,
} from '../plugin.js';
import type { Answer, Question } from './prompting.js';

const INTERRUPTED = 130;

export function hasTerminal(): boolean {
  const own = ownProcess();
  return own?.stdin?.isTTY === true && own.stderr.isTTY;
}

/** An asker that writes to standard error. Ctrl-D gives up, and Ctrl-C throws an `ExitError`. */
export function askInTerminal({ settings }: Model): (question: Question) => Promise<Answer> {
  return async ({ message, choices, secret, problem }) => {
    const { stderr } = ownProcess()!;
    if (problem) stderr.write(`${formatFailure(settings, screenOf(settings, 'stderr'), problem)}\n`);
    const prompt = `${message}${choices ? ` [${choices.map(escapeControls).join(', ')}]` : ''}: `;
    for (;;) {
      const line = await readAnswer(prompt, secret, choices ?? []);
      if (line === undefined) return undefined;
      const answer = secret ? line : line.trim();
      // `y` is `yes`, where it can be nothing else.
      const [choice, other] = choices?.filter((each) => each.startsWith(answer)) ?? [];
      if (answer !== '') return choice !== undefined && other === undefined ? choice : answer;
    }
  };
}

function readAnswer(
  prompt: string,
  isSecret: boolean,
  choices: readonly string[],
): Promise<string | undefined> {
  const { stdin, stderr } = ownProcess()!;
  const [wasRaw, wasFlowing] = [stdin.isRaw, stdin.readableFlowing];
  // Without an output, the line is still edited key by key, but nothing is echoed.
  const reader = builtin('readline').createInterface({
    input: stdin,
    output: isSecret ? undefined : stderr,
    terminal: true,
    prompt,
    completer: isSecret
      ? undefined
      : (typed: string) => [choices.filter((each) => each.startsWith(typed)), typed],
  });
  if (isSecret) stderr.write(prompt);
  else reader.prompt();

  return new Promise((resolve, reject) => {
    let line: string | undefined;
    let isInterrupted = false;
    reader.once('line', (typed) => {
      line = typed;
      reader.close();
    });
    reader.once('SIGINT', () => {
      isInterrupted = true;
      reader.close();
    });
    reader.once('close', () => {
      stdin.setRawMode(wasRaw);
      if (wasFlowing) stdin.resume();
      if (isSecret || line === undefined) stderr.write('\n');
      if (isInterrupted) reject(new ExitError('', INTERRUPTED));
      else resolve(line);
    });
  });
}
