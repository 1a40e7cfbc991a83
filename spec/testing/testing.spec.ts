import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { completion } from '../../lib/completion/index.js';
import { DefinitionError, Parser } from '../../lib/index.js';
import { invoke, verify } from '../../lib/testing/index.js';
import { prog } from '../support/parse.js';

describe('invoke', () => {
  // prettier-ignore
  const parser = new Parser({ name: 'prog', description: 'word '.repeat(30), output: { stdout: () => expect.fail('it printed') } })
    .addArgument('--path').env('PATH')
    .addArgument('--old').deprecated()
    .handler(async ({ path }, { stdout }) => {
      await new Promise(setImmediate);
      stdout(String(path));
    });

  it('runs side by side, each with its own environment and text', async () => {
    expect(await Promise.all([invoke(parser), invoke(parser, ['--old=1'], { env: { PATH: 'x' } })])).to.eql([
      { exitCode: 0, stdout: 'undefined', stderr: '' },
      { exitCode: 0, stdout: 'x', stderr: 'warning: --old is deprecated\n' },
    ]);
  });

  it('reads and changes nothing of the process', async () => {
    const [env, exitCode] = [process.env, process.exitCode];
    const help = (await invoke(parser, '-h')).stdout;
    try {
      process.env = { ...env, COLUMNS: '30', FORCE_COLOR: '1' };
      process.exitCode = 7;
      expect((await invoke(parser, '-h')).stdout).to.equal(help);
      expect([
        (await invoke(parser)).exitCode,
        (await invoke(parser, '-x')).exitCode,
        process.exitCode,
      ]).to.eql([0, 2, 7]);
    } finally {
      Object.assign(process, { env, exitCode });
    }
  });
});

describe('verify', () => {
  const mistakesOf = (parser) =>
    verify(parser).then(
      () => [],
      (error) =>
        error instanceof DefinitionError ? error.message.split('\n  ').slice(1) : Promise.reject(error),
    );
  // prettier-ignore
  const copy = (parser) => parser
    .addArgument('-j').type('int')
    .addArgument('--token').env('TOKEN').required()
    .addArgument('file').type(() => expect.fail('a type ran'));

  it('lists every mistake, in loaded commands too', async () => {
    const parser = prog()
      .addCommand('a', (a) => a.addArgument('-n').addArgument('-n'))
      .addCommand('b', {
        load: async () => ({ default: (b) => b.addCommand('c', (c) => c.addArgument('--x').requires('y')) }),
      })
      .addCommand('gone', { load: () => Promise.reject(new Error('no such module')) })
      .addCommand('copy', (command) =>
        copy(command).example('prog copy -j x --jbos').example('other copy a').example("prog 'a"),
      );
    expect(await mistakesOf(parser)).to.eql([
      'prog a: -n is declared twice: rename one, or change the first with getArgument()',
      'prog gone: no such module',
      "prog b c: --x: requires(): no argument is called 'y': use a declared key or flag",
      "the example 'prog copy -j x --jbos': unknown option '--jbos'",
      "the example 'prog copy -j x --jbos': 'x' is not valid for -j: expected an integer",
      "the example 'prog copy -j x --jbos': missing file",
      "the example 'other copy a': it does not start with 'prog'",
      "the example 'prog 'a': a quote is never closed",
    ]);
    expect(await mistakesOf(prog().addArgument('-a').requires('b'))).to.have.length(1);
  });

  it('reads an example as a shell would, and runs nothing', async () => {
    const parser = copy(prog()).use(responseFiles()).use(completion());
    for (const line of [
      'prog a.txt # a comment',
      '$ TOKEN=x npx prog -j 2 <file> > out.txt 2>&1',
      'cat list | ./bin/prog a >out && prog b; echo done',
      'prog -j 1 \\\n  a\nprog b',
      'prog @args',
      'sudo -u prog prog -j $(nproc --all) a',
      'prog -j <number> "$FILE"',
      'prog --help',
      'prog completion zsh',
    ])
      parser.example(line);
    expect(await mistakesOf(parser)).to.eql([]);
    expect(await mistakesOf(copy(new Parser()).example('any a').example('any a b'))).to.have.length(1);
  });

  it('ends for a command that adds itself', async () => {
    const again = (parser) => parser.addCommand('again', again);
    expect(await mistakesOf(again(prog()))).to.eql([]);
  });
});
