import { expect } from 'chai';
import { cleanEnv, execute, project } from '../support/project.js';
import { needsCommand } from '../support/tools.js';

const PROGRAM = `
import { Parser } from 'argwright';
const parser = new Parser({ description: 'word '.repeat(30) });
console.log(JSON.stringify(parser.addArgument('words').nargs('*').parseOrExit().words));`;

describe('on a terminal, a program', () => {
  let cwd: string;
  const shell = (command, env = {}) =>
    execute('bash', ['-c', `set -o pipefail; ${command}`], { cwd, env: cleanEnv(env) });
  before(() => (cwd = project({ 'tool.js': PROGRAM })));

  it('uses colour and the width of a terminal only', function () {
    needsCommand(this, 'script');
    const onTerminal = (words, env = {}) =>
      shell(`script -qec 'stty cols 30; node tool.js ${words}' /dev/null`, { TERM: 'xterm', ...env }).stdout;
    expect(onTerminal('-h'))
      .to.include('\x1b[1musage:')
      .and.include(`\n${'word '.repeat(5)}word\r\n`);
    expect(onTerminal('-h', { NO_COLOR: '1' }) + onTerminal('-h', { TERM: 'dumb' })).not.to.include('\x1b');
    expect(onTerminal('-h', { NODE_DISABLE_COLORS: '1' }))
      .to.include('usage:')
      .and.not.include('\x1b');
    expect(onTerminal('--a-long-option', { NO_COLOR: '1' })).to.include(
      "error: unknown option\r\n       '--a-long-option'",
    );
    expect(shell('node tool.js -h').stdout).not.to.include('\x1b');
    expect(shell('node tool.js -h', { FORCE_COLOR: '1' }).stdout).to.include('\x1b[1musage:');
  });
});
