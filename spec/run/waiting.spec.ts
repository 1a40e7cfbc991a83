import { expect } from 'chai';
import * as v from 'valibot';
import { z } from 'zod';
import { DefinitionError, ExitError, HelpError } from '../../lib/index.js';
import { invoke } from '../../lib/testing/index.js';
import { failureOf, mistakeOf, prog, textOf } from '../support/parse.js';

const find = async (name: string) =>
  name === 'shop' ? { name } : Promise.reject(new Error(`no app ${name}`));

describe('resolve', () => {
  it('gives the awaited value, after every check and before bind and notify', async () => {
    const seen = [];
    // prettier-ignore
    const parser = prog()
      .addArgument('app').resolve(find).resolve(({ name }) => name.length).notify((app) => seen.push(app))
      .addArgument('--also').action('append').resolve(async (list) => list.length)
      .addArgument('--next').defaults('shop').resolve(find)
      .addArgument('--none').resolve(find)
      .check(({ app }) => seen.push(app) > 0);
    expect(await parser.parseAsync('shop --also a --also b')).to.eql({
      app: 4,
      also: 2,
      next: { name: 'shop' },
      none: undefined,
    });
    expect(seen).to.eql(['shop', 4]);
  });

  it('does not run for a bad line', async () => {
    const parser = prog()
      .addArgument('app')
      .resolve(() => expect.fail('it ran'))
      .check(() => 'no');
    expect((await failureOf(parser, 'shop')).message).to.equal('no');
    expect(await failureOf(parser, '-h')).to.be.instanceOf(HelpError);
  });

  it('makes an issue with a caret of all that is thrown', async () => {
    // prettier-ignore
    const parser = prog()
      .addArgument('--app').resolve(find)
      .addArgument('--apps').nargs('+').resolve(find)
      .addArgument('--next').defaults('x').resolve(find);
    const error = await failureOf(parser, '--app=shoe --apps a b');
    expect(error.issues.map(({ message }) => message)).to.eql([
      "'shoe' is not valid for --app: no app shoe",
      '--apps is not valid: no app a,b',
      '--next is not valid: no app x',
    ]);
    expect(error.format()).to.include('  prog --app=shoe --apps a b\n             ^^^^\n');
  });

  it('lets an ExitError end the run, since that is no mistake of the user', async () => {
    const parser = prog()
      .addArgument('app')
      .resolve(() => Promise.reject(new ExitError('it is down', 7)));
    expect(await invoke(parser, 'shop')).to.eql({ exitCode: 7, stdout: '', stderr: 'error: it is down\n' });
  });

  it('keeps the reason for refusing a secret to itself', async () => {
    for (const [define, line] of [
      [(token) => token, '--token hunter2'],
      [(token) => token.nargs('+'), '--token a hunter2'],
      [(token) => token.defaults('hunter2'), ''],
    ])
      expect(
        (await failureOf(define(prog().addArgument('--token').secret().resolve(find)), line)).format(),
      ).not.to.include('hunter2');
  });

  it('takes an async Standard Schema', async () => {
    const isFree = async (name: string) => name !== 'taken';
    for (const schema of [
      z.string().refine(isFree, 'in use'),
      v.pipeAsync(v.string(), v.checkAsync(isFree, 'in use')),
    ]) {
      const parser = prog().addArgument('name').resolve(schema);
      expect(await parser.parseAsync('free')).to.eql({ name: 'free' });
      expect((await failureOf(parser, 'taken')).message).to.equal("'taken' is not valid for name: in use");
    }
  });

  it('is refused by a verb that cannot wait, but for help and other commands', async () => {
    const parser = prog()
      .addCommand('a', (a) => a.addArgument('--app').resolve(find))
      .addCommand('b');
    for (const verb of ['parseArgs', 'tryParse', 'parseKnownArgs', 'parseOrExit'])
      expect(mistakeOf(() => parser[verb]('a'))).to.include('parse with parseAsync() or run()');
    expect(textOf(parser, 'a -h')).to.include('--app');
    expect(parser.parseArgs('b')).to.eql({ command: 'b' });
    expect(mistakeOf(() => prog().addArgument('a').resolve('x'))).to.include('takes a function');
    const wrong = prog()
      .addArgument('a')
      .resolve(() => Promise.reject(new DefinitionError('wrong')));
    expect(await failureOf(wrong, 'x')).to.be.instanceOf(DefinitionError);
  });
});

describe('parseAsync', () => {
  it("loads a command, also from a CommonJS module's exports, and runs no handler", async () => {
    const build = (gc) => gc.addArgument('--days').handler(() => expect.fail('it ran'));
    for (const module of [{ default: build }, { default: { default: build } }]) {
      const parser = prog().addCommand('gc', { load: async () => module });
      expect(await parser.parseAsync('gc --days 3')).to.eql({ command: 'gc', days: '3' });
    }
  });
});
