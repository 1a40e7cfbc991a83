import { expect } from 'chai';
import { codesOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

describe('defaultsFrom', () => {
  const site = () =>
    prog()
      .addArgument('root')
      .defaults('.')
      .addArgument('--out')
      .defaultsFrom(({ root }) => `${root}/dist`, 'ROOT/dist')
      .env('OUT')
      .addArgument('log')
      .defaultsFrom(({ out }) => `${out}/log`);

  it('works a default out from the arguments before it, in order', () => {
    expect(site().parseArgs('a', { env: {} })).to.eql({ root: 'a', out: 'a/dist', log: 'a/dist/log' });
    expect(site().parseArgs([], { env: { OUT: 'o' } })).to.eql({ root: '.', out: 'o', log: 'o/log' });
    expect(successOf(site(), []).source('out')).to.eql({ kind: 'default' });
  });

  it('is called only where nothing gives the value, and never for help or a bad line', () => {
    const parser = prog()
      .addArgument('--a')
      .type('int')
      .addArgument('--b')
      .defaultsFrom(() => expect.fail('called'), 'twice A');
    expect(parser.parseArgs('--b 1').b).to.equal('1');
    expect(textOf(parser, '--help')).to.include('(default: twice A)');
    expect(codesOf(parser, '--a x')).to.eql(['invalid-value']);
  });

  it('leaves the usual absent value for undefined, and yields to a later defaults()', () => {
    expect(
      prog()
        .addArgument('--a')
        .action('append')
        .defaultsFrom(() => undefined)
        .parseArgs([]).a,
    ).to.eql([]);
    expect(
      prog()
        .addArgument('--a')
        .defaultsFrom(() => 'x')
        .defaults('y')
        .parseArgs([]).a,
    ).to.equal('y');
  });

  it('sees a default that a command has changed', () => {
    const parser = prog()
      .addArgument('--tags')
      .nargs('+')
      .defaults(['a'])
      .addArgument('--first')
      .defaultsFrom(({ tags }) => tags[0])
      .addCommand('x', (x) => x.addArgument('--tags').nargs('+').defaults(['b']));
    expect(parser.parseArgs('x').first).to.equal('b');
  });

  it('sees a derived default that a command has declared again', () => {
    const lean = prog()
      .addArgument('--out')
      .defaultsFrom(() => 'o')
      .addArgument('--log')
      .defaultsFrom(({ out }) => `${out}/log`);
    expect(lean.addCommand('x', (x) => x.addArgument('--out').help('where to')).parseArgs('x').log).to.equal(
      'o/log',
    );
  });

  it('counts where a variable switches a constant off', () => {
    const parser = prog()
      .addArgument('--fast')
      .action('storeConst')
      .constant(9)
      .env('FAST')
      .defaultsFrom(() => 1);
    expect(parser.parseArgs([], { env: { FAST: 'false' } }).fast).to.equal(1);
  });

  it('is refused for an action that starts from the default', () => {
    const parser = prog()
      .addArgument('-v')
      .action('count')
      .defaultsFrom(() => 2);
    expect(mistakeOf(() => parser.parseArgs('-v'))).to.contain('use defaults()');
  });
});

describe('context.argv', () => {
  it('holds the words as they were given', async () => {
    let seen;
    await prog()
      .addArgument('--a')
      .handler((_, { argv }) => (seen = argv))
      .run('--a "b c"');
    expect(seen).to.eql(['--a', 'b c']);
  });
});
