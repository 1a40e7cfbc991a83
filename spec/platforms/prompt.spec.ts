// The built-in asker, in a real terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { cleanEnv, project } from '../support/project.js';
import { needsCommand } from '../support/tools.js';

const PROGRAM = `
import { Parser } from 'argwright';
import { prompting } from 'argwright/prompt';
await new Parser({ name: 'login', color: false })
  .use(prompting())
  .addArgument('--region').choices('europe', 'us').required().help('where')
  .addArgument('--port').type('int').required()
  .addArgument('--password').secret().required()
  .handler(({ region, port, password }) => console.log('got', region, String(port), [...password].reverse().join('')))
  .run();`;

/** The prompt as it is drawn, which the error about the port does not hold. */
const PORT = '\x1b[0J--port: ';

describe('the built-in asker', () => {
  let cwd: string;
  before(function () {
    needsCommand(this, 'script');
    cwd = project({ 'login.js': PROGRAM });
  });

  /** Types each answer once its prompt shows. Gives what the screen got, and checks that the terminal is as before. */
  async function session(line: string, ...steps: [prompt: string, keys: string][]) {
    const command = `stty cols 80; before=$(stty -g); node login.js ${line}; echo "code $?"; [ "$before" = "$(stty -g)" ] && echo intact`;
    const child = spawn('script', ['-qec', command, '/dev/null'], {
      cwd,
      timeout: 50_000,
      env: cleanEnv({ CI: '', TERM: 'xterm', SHELL: '/bin/sh' }),
    });
    let screen = '';
    let seen = 0;
    child.stdout.setEncoding('utf8').on('data', (text) => {
      screen += text;
      if (steps.length === 0 || !screen.includes(steps[0][0], seen)) return;
      seen = screen.length;
      child.stdin.write(steps.shift()[1]);
    });
    await once(child.stdout, 'end');
    child.stdin.end();
    expect([steps, screen.endsWith('intact\r\n')], screen).to.eql([[], true]);
    return screen;
  }

  it('lists choices, asks again after a wrong answer, and hides a secret', async () => {
    const screen = await session(
      '',
      ['--region (where) [europe, us]: ', 'eu\r'],
      [PORT, 'x\r'],
      [PORT, '\r'],
      [PORT, '80\r'],
      ['--password: ', 'hunter3\x7f2\r'],
    );
    expect(screen).to.include("error: 'x' is not valid for --port: expected an integer\r\n");
    expect(screen).to.include('--password: \r\ngot europe 80 2retnuh\r\ncode 0').and.not.include('hunter');
  });

  for (const [prompt, line] of [
    [PORT, '--region us'],
    ['--password: ', '--region us --port 1'],
  ]) {
    it(`ends with 130 at Ctrl-C, after ${line}`, async () => {
      expect(await session(line, [prompt, 'ab\x03']))
        .to.include('\r\ncode 130')
        .and.not.include('error');
    });

    it(`gives the usual error at Ctrl-D, after ${line}`, async () => {
      expect(await session(line, [prompt, '\x04']))
        .to.include('\r\nerror: missing --password')
        .and.include('code 2');
    });
  }

  it('does not ask where either stream is no terminal', async () => {
    for (const redirection of ['</dev/null', '2>/dev/null'])
      expect(await session(redirection))
        .to.include('code 2')
        .and.not.include('[europe');
  });
});
