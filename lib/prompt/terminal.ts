// The built-in asker.
import {
  type BaseSettings,
  escapeControls,
  formatFailure,
  ownProcess,
  promptMessages,
  say,
  sayFrom,
  screenOf,
} from '../plugin.js';
import { LineReader } from './line-reader.js';
import type { Question } from './prompting.js';

/** Whether there is someone to ask. */
export function hasTerminal(): boolean {
  const own = ownProcess();
  return own?.stdin?.isTTY === true && own.stderr.isTTY;
}

const readers = new WeakMap<object, LineReader>();

/** Asks on standard error until the line is not empty. Ctrl-D gives up, and Ctrl-C throws an `ExitError`. */
export async function askInTerminal(
  run: object,
  settings: BaseSettings,
  { message, choices, secret, problem }: Question,
): Promise<string | undefined> {
  const { stdin, stderr } = ownProcess()!;
  const reader = readers.get(run) ?? new LineReader(stdin, stderr);
  readers.set(run, reader);
  if (problem) {
    // The lines that were pasted after a refused one were meant for other questions, and one may be a secret.
    reader.discard();
    stderr.write(`${formatFailure(settings, screenOf(settings, 'stderr'), problem)}\n`);
  }
  const prompt = sayFrom(promptMessages, settings.messages, choices ? 'prompt-choices' : 'prompt-question', {
    question: message,
    choices: choices?.map(escapeControls).join(say({ settings }, 'comma')) ?? '',
  });
  for (;;) {
    const line = await reader.read({ prompt, isSecret: secret, choices: choices ?? [] });
    const answer = secret ? line : line?.trim();
    if (answer !== '') return answer;
  }
}
