import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { printFatal } from '../../lib/console/index.js';
import { ExitError, ParseError, Parser } from '../../lib/index.js';
import { invoke } from '../../lib/testing/index.js';
import { errorOf, mistakeOf, prog, recorder, textOf } from '../support/parse.js';
import { project } from '../support/project.js';
import { needsPosix } from '../support/tools.js';

// prettier-ignore
const ship = (handler, settings = {}) => prog(settings)
  .addArgument('--profile').env('PROFILE').defaults('dev').global()
  .addCommand('deploy', { help: 'roll out' }, (deploy) => deploy
    .addArgument('-v').action('count')
    .addArgument('--token').secret()
    .addArgument('app')
    .handler((values, context) => handler(values, context, deploy)));
const rejectionOf = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.fail('it resolved'),
    (error) => error,
  );

describe("a handler's context", () => {
  it('tells what tryParse does', async () => {
    let seen;
    const parser = ship((_, { command, source, count, occurrences, data }) => {
      seen = [command, source('profile'), count('v'), occurrences.map(({ key }) => key), data];
    });
    await invoke(parser, 'deploy -vv shop', { env: { PROFILE: 'x' } });
    expect(seen).to.eql(['deploy', { kind: 'env', name: 'PROFILE' }, 2, ['profile', 'v', 'v', 'app'], {}]);
  });

  it('tells what was given, also after the handler has emptied a list', async () => {
    for (const define of [
      (files) => files,
      (files) => files.type('int'),
      (files) => files.action('extend'),
    ]) {
      let seen;
      const parser = define(prog().addArgument('files').nargs('+')).handler(({ files }, context) => {
        files.length = 0;
        seen = [context.count('files'), context.occurrences.map(({ words, value }) => `${words}=${value}`)];
      });
      await invoke(parser, '1 2');
      expect(seen).to.eql([2, ['1=1', '2=2']]);
    }
  });

  it("gives the command's help, as the command itself does", async () => {
    const help = textOf(
      ship(() => {}),
      'deploy --help',
    );
    const parser = ship((_, { formatHelp, formatUsage, stdout, stderr }, deploy) => {
      stdout(formatHelp() + deploy.formatHelp());
      stderr(formatUsage());
    });
    expect(help).to.include('usage: prog deploy').and.include('roll out').and.include('--profile');
    expect(await invoke(parser, 'deploy shop')).to.eql({
      exitCode: 0,
      stdout: help + help,
      stderr: help.split('\n')[0],
    });
  });

  it('makes a parser of its own a command only while it runs', async () => {
    const list = new Parser({ name: 'alone' }).handler((_, { stdout }) => stdout(list.formatUsage()));
    expect((await invoke(Parser.from({ list }, { name: 'prog' }), 'list')).stdout).to.equal(
      'usage: prog list [-h]',
    );
    expect(list.formatUsage()).to.equal('usage: alone [-h]');
  });

  it('writes through the output setting', async () => {
    const { seen, output } = recorder();
    let answers;
    await ship((_, { stdout, stderr }) => (answers = [stdout('a'), stderr('b\n')]), { output }).run(
      'deploy shop',
    );
    expect(answers).to.eql([true, true]);
    expect(seen).to.include({ stdout: 'a', stderr: 'b\n' });
  });

  describe('fail', () => {
    const failing = (key?: string, settings = {}) =>
      ship((_, { fail }) => fail('it is frozen', key), settings);
    const USAGE = "usage: prog deploy [-h] [-v] [--token TOKEN] app\nrun 'prog deploy --help' for more\n";

    it("points at the key's word, with secrets masked", async () => {
      expect(await invoke(failing('app'), 'deploy --token x shop')).to.eql({
        exitCode: 2,
        stdout: '',
        stderr: `error: it is frozen\n  prog deploy --token *** shop\n                          ^^^^\n${USAGE}`,
      });
    });

    it('names a variable, and needs no key', async () => {
      const { stderr } = await invoke(failing('profile'), 'deploy shop', { env: { PROFILE: 'x' } });
      expect(stderr).to.equal(`error: it is frozen (from PROFILE)\n${USAGE}`);
      for (const key of [undefined, 'profile'])
        expect((await invoke(failing(key), 'deploy shop')).stderr).to.equal(`error: it is frozen\n${USAGE}`);
      expect((await invoke(failing('command'), 'deploy shop')).stderr).to.include('\n       ^^^^^^\n');
    });

    it('refuses an unknown key', async () => {
      expect((await rejectionOf(invoke(failing('nope'), 'deploy shop'))).message).to.include(
        "fail(): no argument is called 'nope'",
      );
    });

    it('ends with usageExitCode, as every mistake does', async () => {
      const parser = failing('app', { usageExitCode: 64 });
      expect([
        (await invoke(parser, 'deploy shop')).exitCode,
        (await invoke(parser, 'nope')).exitCode,
      ]).to.eql([64, 64]);
      expect(errorOf(parser, 'nope').exitCode).to.equal(64);
      expect(mistakeOf(() => prog({ usageExitCode: 0 }))).to.include('1 to 255');
    });
  });
});

describe('ExitError', () => {
  const throwing = (error: unknown) => ship(() => Promise.reject(error));

  it('is printed without a stack, and gives its code', async () => {
    expect(await invoke(throwing(new ExitError('it failed\x1b', 3)), 'deploy a')).to.eql({
      exitCode: 3,
      stdout: '',
      stderr: 'error: it failed\\x1b\n',
    });
    expect(await invoke(throwing(new ExitError('')), 'deploy a')).to.eql({
      exitCode: 1,
      stdout: '',
      stderr: '',
    });
    expect([0, 256, 257].map((code) => new ExitError('a', code).exitCode)).to.eql([0, 255, 257]);
    expect(mistakeOf(() => new ExitError('a', 1.5))).to.include('whole number');
  });

  it('gives its code to printFatal', () => {
    const { seen, output } = recorder();
    expect(() => printFatal(new ExitError('no', 4), { output, color: false })).to.throw('no');
    expect(seen).to.include({ stderr: 'error: no\n', code: 4 });
  });

  it("is unlike a ParseError of the program's own, which reaches the caller", async () => {
    const error = new ParseError('bad');
    expect([error.issues, error.format()]).to.eql([[{ code: 'failed-check', message: 'bad' }], 'error: bad']);
    expect(await rejectionOf(invoke(throwing(error), 'deploy a'))).to.equal(error);
  });
});

describe('hooks', () => {
  /** Each step notes its name, and throws what `errors` has for it. */
  function hooked(errors = {}) {
    const calls: string[] = [];
    const step = (name: string, data?: object) => async (_, context) => {
      await new Promise(setImmediate);
      calls.push(name === 'handler' ? `handler ${JSON.stringify(context.data)}` : name);
      if (errors[name]) throw errors[name];
      return data;
    };
    // prettier-ignore
    const parser = prog()
      .before(step('before 1', { a: 1, b: 1 })).before(step('before 2')).after(step('after 1')).after(step('after 2'))
      .addCommand('go', (go) => go.before(step('before 3', { b: 2 })).after(step('after 3')).handler(step('handler')));
    return { calls, parser };
  }
  const BEFORE = ['before 1', 'before 2', 'before 3'];
  const ALL = [...BEFORE, 'handler {"a":1,"b":2}', 'after 3', 'after 2', 'after 1'];

  it('run from the program down and back, and merge their data', async () => {
    const { calls, parser } = hooked();
    await invoke(parser, 'go');
    expect(calls).to.eql(ALL);
  });

  it('do not run for help, a mistake or another verb', async () => {
    const { calls, parser } = hooked();
    await Promise.all([invoke(parser, 'go -h'), invoke(parser, 'go x'), parser.parseAsync('go')]);
    expect(calls).to.eql([]);
  });

  it('clean up only the levels that were set up', async () => {
    const { calls, parser } = hooked({ 'before 3': new ExitError('no', 5) });
    expect((await invoke(parser, 'go')).exitCode).to.equal(5);
    expect(calls).to.eql([...BEFORE, 'after 2', 'after 1']);
  });

  it('all run after a failure, and lose no error', async () => {
    const errors = {
      handler: new Error('first'),
      'after 3': new Error('second'),
      'after 1': new ExitError('third'),
    };
    const { calls, parser } = hooked(errors);
    const { seen, output } = recorder();
    const outer = prog({ output }).addCommand('in', () => parser);
    expect(await rejectionOf(outer.run('in go'))).to.equal(errors.handler);
    expect([calls, seen.stderr]).to.eql([ALL, 'error: second\nerror: third\n']);
  });

  it('leave the exit code to an ExitError that came first, unless that is 0', async () => {
    const late = new Error('second');
    expect(await invoke(hooked({ handler: new ExitError('first', 3), 'after 3': late }).parser, 'go')).to.eql(
      {
        exitCode: 3,
        stdout: '',
        stderr: 'error: first\nerror: second\n',
      },
    );
    const { parser } = hooked({ handler: new ExitError('', 0), 'after 3': late });
    expect(await rejectionOf(invoke(parser, 'go'))).to.equal(late);
  });

  it("give an instance's methods as data too", async () => {
    class Counter {
      #count = 0;
      name = 'c';
      add() {
        this.#count++;
      }
      get count() {
        return this.#count;
      }
    }
    const parser = prog().before(() => new (class extends Counter {})());
    parser.handler((_, { data, stdout }) => stdout(`${data.name} ${data.add() ?? data.count}`));
    expect((await invoke(parser)).stdout).to.equal('c 1');
  });

  it('must be functions', () => {
    expect(mistakeOf(() => prog().before({}))).to.equal('before() takes a function');
  });
});

describe('signal', () => {
  const listeners = () => process.listenerCount('SIGINT') + process.listenerCount('SIGTERM');

  it('listens only from when it is read until run ends, and never under invoke', async () => {
    const counts = [];
    const start = listeners();
    const parser = prog().handler((_, context) => {
      counts.push(listeners() - start, context.signal === context.signal && listeners() - start);
    });
    await parser.run([]);
    await invoke(parser);
    expect([counts, listeners()]).to.eql([[0, 2, 0, 0], start]);
  });

  for (const [signals, word, code, output] of [
    [['SIGINT'], 'polite', 'SIGINT', 'ready\nafter\n'],
    [['SIGTERM'], 'polite', 143, 'ready\nafter\n'],
    [['SIGINT', 'SIGINT'], 'deaf', 'SIGINT', 'ready\naborted\n'],
  ]) {
    it(`ends a ${word} handler with ${code} after ${signals.join(' and ')}`, async function () {
      needsPosix(this);
      const cwd = project({
        'wait.js': `
          import { setTimeout } from 'node:timers/promises';
          import { Parser } from 'argwright';
          await new Parser().addArgument('how').after(() => console.log('after')).handler(({ how }, { signal }) => {
            if (how === 'deaf') signal.onabort = () => console.log('aborted');
            console.log('ready');
            return setTimeout(50_000, 0, how === 'deaf' ? {} : { signal });
          }).run();`,
      });
      const child = spawn(process.execPath, ['wait.js', word], { cwd });
      const left = [...signals];
      let printed = '';
      child.stdout.on('data', (text) => {
        printed += text;
        if (left.length > 0) child.kill(left.shift());
      });
      const [status, signal] = await once(child, 'close');
      expect([status ?? signal, printed]).to.eql([code, output]);
    });
  }
});
