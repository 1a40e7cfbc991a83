import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { invoke, verify } from 'argwright/testing';
import { expect } from 'chai';
import { program } from '../../examples/retry/program.js';
import { scratch } from '../support/scratch.js';

/** Notes its words, and succeeds the second time. */
const FLAKY = `
  const fs = require('node:fs');
  fs.appendFileSync(__dirname + '/log', process.argv.slice(2).join(' ') + '\\n');
  process.exitCode = fs.readFileSync(__dirname + '/log', 'utf8').split('\\n').length > 2 ? 0 : 3;`;

describe('examples/retry', () => {
  function flaky(...options: string[]) {
    const folder = scratch({ 'flaky.cjs': FLAKY });
    const words = [
      '--wait',
      '0',
      ...options,
      process.execPath,
      join(folder, 'flaky.cjs'),
      '-n',
      '-h',
      '--',
      'x',
    ];
    return invoke(program, words).then((result) => ({
      ...result,
      log: readFileSync(join(folder, 'log'), 'utf8'),
    }));
  }

  it('has a sound definition', () => verify(program));

  it('hands the words on until the command succeeds, or gives up with its code', async () => {
    expect(await Promise.all([flaky(), flaky('-n', '1', '--')])).to.eql([
      { exitCode: 0, stdout: '', stderr: 'try 1 ended with 3\n', log: '-n -h -- x\n'.repeat(2) },
      { exitCode: 3, stdout: '', stderr: 'error: gave up after 1 tries\n', log: '-n -h -- x\n' },
    ]);
  });

  it('has help of its own, and says what it cannot run', async () => {
    expect((await invoke(program, '-h')).stdout).to.include('usage: retry');
    expect(await invoke(program, 'no-such-program')).to.include({
      exitCode: 127,
      stderr: "error: cannot run 'no-such-program'\n",
    });
    expect((await invoke(program, '--tiems 3 ls')).stderr).to.include(
      'retry --tiems 3 ls\n        ^^^^^^^\n',
    );
    expect((await invoke(program, '')).stderr).to.include('missing COMMAND');
  });
});
