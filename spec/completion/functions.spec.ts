import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { recorder } from '../support/parse.js';
import { execute, project } from '../support/project.js';
import { TAB, offers, offersIn, recordsOf, replyTo, tabbed } from './ask.js';

const later = async () => (await setImmediate(), ['late']);

describe('completion: what a function is given', () => {
  /** The word and the values at the end of a line, for the function that `define` is handed. */
  function givenAt(line: string, define: (parser, spy) => unknown, env = {}) {
    const calls: unknown[] = [];
    const parser = tabbed();
    define(parser, (word, values) => (calls.push([word, values]), []));
    expect(offers(parser, line, env)).to.eql([]);
    expect(calls).to.have.length(1);
    return calls[0];
  }

  it('has the converted values so far, with variables and defaults', () => {
    const define = (parser, spy) =>
      parser
        .addArgument('--jobs')
        .type('int')
        .addArgument('--zone')
        .env('ZONE')
        .addArgument('--mode')
        .defaults('fast')
        .addArgument('-v')
        .action('count')
        .addCommand('go', (c) => c.addArgument('--to').complete(spy));
    expect(givenAt('--jobs 3 -vv go --to=ho', define, { ZONE: 'eu' })).to.eql([
      'ho',
      { jobs: 3, zone: 'eu', mode: 'fast', v: 2, command: 'go', to: undefined },
    ]);
  });

  it('leaves out values that would be refused', () => {
    const define = (parser, spy) =>
      parser
        .addArgument('--jobs')
        .type('int')
        .defaults(1)
        .addArgument('--size')
        .nargs(2)
        .addArgument('--to')
        .complete(spy);
    expect(givenAt('--jobs x --size 1 --to ', define)).to.eql([
      '',
      { jobs: 1, size: undefined, to: undefined },
    ]);
  });

  it('has its own list or tuple as far as it goes', () => {
    expect(
      givenAt('--at 1 b', (p, spy) => p.addArgument('--at').type(['int', 'string']).complete(spy)),
    ).to.eql(['b', { at: [1] }]);
    expect(
      givenAt('--ids 1,2,3', (p, spy) => p.addArgument('--ids').split().type('int').complete(spy)),
    ).to.eql(['3', { ids: [1, 2] }]);
    expect(givenAt('--t a --t ', (p, spy) => p.addArgument('--t').action('append').complete(spy))).to.eql([
      '',
      { t: ['a'] },
    ]);
  });

  it('has the positionals as they are dealt if the word is its own', () => {
    const from = (p, spy) => p.addArgument('from').nargs('+').complete(spy).addArgument('to').type('int');
    const to = (p, spy) => p.addArgument('from').nargs('+').type('int').addArgument('to').complete(spy);
    expect(givenAt('1 2 ', from)).to.eql(['', { from: ['1', '2'], to: undefined }]);
    expect(givenAt('1 2 ', to)).to.eql(['', { from: [1, 2], to: undefined }]);
  });

  it('has the home folder for a tilde', () => {
    const define = (p, spy) => p.addArgument('all').nargs('*').complete(spy);
    expect(givenAt('~/a ~ ~b ~/', define, { HOME: '/h$&' })).to.eql([
      '~/',
      { all: ['/h$&/a', '/h$&', '~b'] },
    ]);
    expect(givenAt('~/a ', define)).to.eql(['', { all: ['~/a'] }]);
  });

  it('runs no handler, action, check, bind or notify', async () => {
    const ran: string[] = [];
    const bound = {};
    const { seen, output } = recorder();
    await tabbed({ output })
      .addArgument('--a')
      .action(() => ran.push('action'))
      .addArgument('--b')
      .bind(bound, 'b')
      .notify(() => ran.push('notify'))
      .addArgument('--c')
      .complete((_, { b }) => [b])
      .check(() => (ran.push('check'), true))
      .handler(() => ran.push('handler'))
      .run([TAB, 'fish', '--a', '1', '--b', '2', '--c', '']);
    expect(offersIn(recordsOf(seen.stdout))).to.eql(['2']);
    expect([ran, bound]).to.eql([[], {}]);
  });
});

describe('completion: what a function returns', () => {
  const returning = (complete) => tabbed().addArgument('x').complete(complete);

  it('is filtered by the word, without repeats', () => {
    const parser = returning(() => [
      'ab',
      'b',
      { value: 'ac', description: 'see' },
      'ab',
      'a/',
      { value: 'ad' },
    ]);
    expect(replyTo(parser, 'a').slice(0, -1)).to.eql([
      ['word', 'ab'],
      ['word', 'ac', 'see'],
      ['part', 'a/'],
      ['word', 'ad'],
    ]);
    expect(
      offers(
        returning(() => [8080]),
        '8',
      ),
    ).to.eql(['8080']);
  });

  it('is not asked for when the word is a flag', () => {
    expect(
      offers(
        returning(() => expect.fail('called')),
        '--',
      ),
    ).to.eql(['--help']);
  });

  it('leaves the other candidates if it throws', () => {
    const parser = tabbed()
      .addArgument('a')
      .nargs('?')
      .choices('ok')
      .addArgument('b')
      .complete(() => {
        throw 'no\nway';
      });
    expect(offers(parser, '')).to.eql(['ok', '<error: no way>']);
  });
});

describe('completion: waiting', () => {
  const define = (complete, output?) =>
    tabbed({ output }).addArgument('a').nargs('?').choices('now').addArgument('b').complete(complete);
  const loading = (load, output?) =>
    tabbed({ output })
      .addCommand('far', { load })
      .addCommand('unused', { load: () => expect.fail('loaded') });
  const far = async () => ({ default: (c) => c.addArgument('x').complete(later) });
  const refuse = () => Promise.reject(new Error('offline'));

  async function underRun(make, ...words: string[]) {
    const { seen, output } = recorder();
    expect(await make(output).run([TAB, 'fish', ...words])).to.equal(0);
    expect(seen.stderr).to.equal('');
    return offersIn(recordsOf(seen.stdout));
  }

  it('run waits for functions and for commands that load', async () => {
    expect(await underRun((output) => define(later, output), '')).to.eql(['late', 'now']);
    expect(await underRun((output) => loading(far, output), 'far', '')).to.eql(['late']);
    expect(await underRun((output) => loading(refuse, output), 'f')).to.eql(['far']);
  });

  it('run turns a rejection into a record', async () => {
    expect(await underRun((output) => define(refuse, output), '')).to.eql(['now', '<error: offline>']);
    expect(await underRun((output) => loading(refuse, output), 'far', '')).to.eql(['<error: offline>']);
  });

  it('parseArgs offers what is known at once', () => {
    expect(offers(define(later), '')).to.eql(['now']);
    expect(offers(loading(far), 'far ')).to.eql([
      "<error: the command 'far' loads on demand: parse with run()>",
    ]);
  });

  it("parseOrExit waits, uses the program's output, and leaves the process as it found it", async () => {
    const state = () => [
      process.exit,
      process.listeners('uncaughtException'),
      process.listeners('unhandledRejection'),
    ];
    const found = state();
    const { seen, output } = recorder();
    const code = await new Promise((exit) => {
      expect(() => define(later, { ...output, exit }).parseOrExit([TAB, 'fish', ''])).to.throw('stops here');
      expect(() => process.exit(1)).to.throw('stops here');
    });
    expect([code, offersIn(recordsOf(seen.stdout))]).to.eql([0, ['late', 'now']]);
    expect(state()).to.eql(found);
  });

  it('parseOrExit answers at once where nothing is async', () => {
    const { seen, output } = recorder();
    expect(() => define(() => ['soon'], output).parseOrExit([TAB, 'fish', ''])).to.throw('soon');
    expect([seen.code, offersIn(recordsOf(seen.stdout))]).to.eql([0, ['soon', 'now']]);
  });

  describe('in a process of its own', () => {
    const PARSER = `
      const parser = new Parser().use(completion()).addArgument('x').complete(async (word) => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        if (word === 'bad') throw new Error('offline');
        return ['late'];
      });
      const main = () => { parser.parseOrExit(); console.log('ran on'); };`;
    const ESM = `import { Parser } from 'argwright'; import { completion } from 'argwright/completion'; ${PARSER}`;
    const PROGRAMS = {
      'plain.js': `${ESM} main();`,
      'common.cjs': `const { Parser } = require('argwright'), { completion } = require('argwright/completion'); ${PARSER} main();`,
      'floating.js': `${ESM} (async () => { await null; main(); })();`,
      'caught.js': `${ESM} (async () => main())().catch(() => { process.exit(1); console.log('ran on'); });`,
      'guarded.js': `${ESM} process.on('uncaughtException', () => { console.log('crash'); process.exit(1); }); main();`,
      'busy.js': `${ESM} setInterval(() => {}, 1000); main();`,
    };
    let cwd: string;
    before(
      () =>
        (cwd = project({ ...PROGRAMS, 'silent.js': `${ESM} console.log(parser.tryParse().error.message);` })),
    );
    const call = (file: string, word: string) =>
      execute(process.execPath, [file, TAB, 'fish', word], { cwd });

    for (const file of Object.keys(PROGRAMS)) {
      it(`parseOrExit stops ${file} and answers`, () => {
        expect(call(file, '')).to.eql({ status: 0, stdout: 'word\tlate\nend\tnone\t0\n', stderr: '' });
      });
    }

    it('a rejection prints no stack', () => {
      expect(call('plain.js', 'bad')).to.eql({
        status: 0,
        stdout: 'error\toffline\nend\tnone\t0\n',
        stderr: '',
      });
      expect(call('silent.js', 'bad')).to.eql({ status: 0, stdout: 'end\tnone\t0\n', stderr: '' });
    });
  });
});
