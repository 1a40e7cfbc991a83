import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { ExitError, Parser } from 'argwright';
import { duration } from 'argwright/types';

const NOT_FOUND = 127;

async function exitCodeOf(command: string, words: string[], signal: AbortSignal): Promise<number> {
  try {
    const [code] = (await once(spawn(command, words, { stdio: 'inherit', signal }), 'close')) as [
      number | null,
    ];
    return code ?? 1;
  } catch (error) {
    throw signal.aborted ? error : new ExitError(`cannot run '${command}'`, NOT_FOUND);
  }
}

// A declared flag is the program's own up to the first other word, so `retry -h` is help and `retry ls -h` is not.
// prettier-ignore
export const program = new Parser({ name: 'retry', description: 'Run a command until it succeeds.' })
  .addArgument('-h', '--help').action('help')
  .addArgument('-n', '--times').type('int').range(1).defaults(3).help('how often to try')
  .addArgument('--wait').type(duration()).defaults(1000).help('the pause between tries')
  .addArgument('words').passThrough().required().metavar('COMMAND').help('what to run, with its own arguments')
  .example('retry -n 5 --wait 2s npm test -- --bail')
  .handler(async ({ times, wait, words }, { fail, signal, stderr }) => {
    const [command, ...rest] = words[0] === '--' ? words.slice(1) : words;
    if (command === undefined || command.startsWith('-')) return fail('expected a command here', 'words');
    for (let tries = 1; ; tries++) {
      const code = await exitCodeOf(command, rest, signal);
      if (code === 0) return;
      if (tries === times) throw new ExitError(`gave up after ${tries} tries`, code);
      stderr(`try ${tries} ended with ${code}\n`);
      await setTimeout(wait, undefined, { signal });
    }
  });
