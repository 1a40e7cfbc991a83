import { expect } from 'chai';
import { codesOf, errorOf, issueOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

const x = () => prog().addArgument('--x').env('X');
const read = (parser, text, line = '') => parser.parseArgs(line, { env: { X: text } }).x;

describe('the environment', () => {
  const rows = [
    ['a scalar keeps its commas', x(), 'a, b', 'a, b'],
    ['an empty variable is unset', x().defaults('d'), '', 'd'],
    ['a flag takes a boolean', x().action('storeTrue').defaults(true), 'false', false],
    ['storeFalse holds the value', x().action('storeFalse'), 'false', false],
    ['a count takes a number', x().action('count').defaults(1), '3', 3],
    ['a count takes a boolean', x().action('count'), 'yes', 1],
    ['a list splits at commas', x().nargs('+').type('int'), '1, 2', [1, 2]],
    ['append splits too', x().action('append').defaults(['d']), 'a,b', ['a', 'b']],
    [
      'pairs are cut in twos',
      x().nargs(2).action('append'),
      'a,b,c,d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    ['open lists make one lot', x().nargs('+').action('append'), 'a,b', [['a', 'b']]],
    ['split uses its own separator', x().split(':'), 'a,b:c', ['a,b', 'c']],
    ['storeConst takes a boolean', x().action('storeConst').constant(7), 'on', 7],
    ['storeConst can be off', x().action('storeConst').constant(7), 'off', undefined],
    ['a custom action runs', x().action((value) => `<${value}>`), 'a', '<a>'],
  ];
  for (const [name, parser, text, value] of rows) it(name, () => expect(read(parser, text)).to.eql(value));

  it('passes the same checks, and names the variable', () => {
    expect(issueOf(x().type('int'), '', { X: 'a' })).to.eql({
      code: 'invalid-value',
      key: 'x',
      source: { kind: 'env', name: 'X' },
      message: "'a' is not valid for --x: expected an integer (from X)",
    });
    expect(codesOf(x().nargs(2), '', { X: 'a' })).to.eql(['missing-value']);
    expect(codesOf(x().nargs(2), '', { X: 'a,b,c' })).to.eql(['unexpected-value']);
    for (const parser of [x().action('count'), x().negatable(), x().action('storeConst').constant(1)]) {
      expect(codesOf(parser, '', { X: '-1' })).to.eql(['invalid-value']);
    }
    expect(errorOf(x().choices('fast'), '', { X: 'fsat' }).format()).to.include(
      "(from X)\n  did you mean 'fast'?\n",
    );
  });

  it('is not checked where argv replaces it', () => {
    expect(read(x().type('int'), 'junk', '--x 1')).to.equal(1);
    expect(read(x().nargs(2), 'junk', '--x a b')).to.eql(['a', 'b']);
  });

  it('meets required, for a positional too', () => {
    expect(read(x().required(), 'a')).to.equal('a');
    expect(read(prog().addArgument('x').env('X'), 'a')).to.equal('a');
  });

  it('reads a variable that is named after a negative flag as that flag', () => {
    const parser = prog()
      .addArgument('--no-cache')
      .dest('cache')
      .action('storeFalse')
      .env('APP_NO_CACHE')
      .addArgument('--color')
      .negatable()
      .env('NO_COLOR');
    expect(parser.parseArgs('', { env: { APP_NO_CACHE: '1', NO_COLOR: '1' } })).to.eql({
      cache: false,
      color: false,
    });
  });

  it('reads any other variable of a storeFalse flag as that flag, unless it is named after the key', () => {
    const verify = (name) =>
      prog()
        .addArgument('--no-verify')
        .dest('verify')
        .action('storeFalse')
        .env(name)
        .parseArgs('', { env: { [name]: '1' } }).verify;
    expect(['SKIP_CHECKS', 'APP_VERIFY'].map(verify)).to.eql([false, true]);
  });

  it('reads NO_X as the flag --no-x, whatever the key', () => {
    const parser = prog({ envPrefix: 'A' }).addArgument('--no-cache').action('storeFalse');
    expect(parser.parseArgs('', { env: { A_NO_CACHE: '1' } })).to.eql(parser.parseArgs('--no-cache'));
  });

  it('does not read the envArgs variable for a key too', () => {
    const parser = prog({ envPrefix: 'A', envArgs: 'A_OPTS' }).addArgument('--opts').addArgument('-n');
    expect(parser.parseArgs('', { env: { A_OPTS: '-n 1' } })).to.eql({ opts: undefined, n: '1' });
  });

  it('reads a shared key as one of its constants, or as a value', () => {
    const parser = prog({ envPrefix: 'P' })
      .addArgument('--fast')
      .dest('mode')
      .action('storeConst')
      .constant('fast')
      .addArgument('--slow')
      .dest('mode')
      .action('storeConst')
      .constant('slow');
    expect(parser.parseArgs('', { env: { P_MODE: 'slow' } }).mode).to.equal('slow');
    expect(issueOf(parser, '', { P_MODE: 'slo' })).to.deep.include({
      code: 'invalid-choice',
      suggestions: ['slow'],
    });
    expect(parser.addArgument('--mode').parseArgs('', { env: { P_MODE: 'other' } }).mode).to.equal('other');
  });

  it('names variables by prefix or by function, unless env() does', () => {
    const define = (envPrefix) =>
      prog({ envPrefix }).addArgument('--dry-run').addArgument('--own').env('OWN');
    const env = { APP_DRY_RUN: 'a', APP_OWN: 'no', OWN: 'b', 'my.dryRun': 'c' };
    for (const prefix of ['APP', 'APP_'])
      expect(define(prefix).parseArgs('', { env })).to.eql({ dryRun: 'a', own: 'b' });
    expect(define((key) => `my.${key}`).parseArgs('', { env }).dryRun).to.equal('c');
    expect(define(() => undefined).parseArgs('', { env }).dryRun).to.equal(undefined);
    expect(define(() => 'constructor').parseArgs('', { env }).dryRun).to.equal(undefined);
  });

  it('reads only the variables of active arguments', () => {
    const asked = new Set();
    const env = new Proxy({}, { get: (_, name) => void asked.add(name) });
    prog({ envPrefix: 'P' })
      .addArgument('-a')
      .addCommand('one', (c) => c.addArgument('-b'))
      .addCommand('two', (c) => c.addArgument('-c'))
      .parseArgs('one', { env });
    expect([...asked]).to.eql(['P_A', 'P_B']);
  });

  it("is the process's own by default", () => {
    expect(prog().addArgument('--path').env('PATH').parseArgs([]).path).to.equal(process.env.PATH);
  });

  it('joins composing lists, weakest first', () => {
    const env = { X: 'a,b', OPTS: '--x c --x d' };
    const define = () => prog({ envArgs: 'OPTS' }).addArgument('--x').env('X').composing();
    expect(define().action('append').defaults(['z']).parseArgs('--x e', { env }).x).to.eql([
      'a',
      'b',
      'c',
      'd',
      'e',
    ]);
    expect(define().nargs('+').parseArgs('--x y --x e', { env }).x).to.eql(['a', 'b', 'd', 'e']);
  });

  describe('conflicts', () => {
    const parser = prog({ envPrefix: 'P', envArgs: 'OPTS' })
      .addArgument('-a')
      .conflicts('b')
      .addArgument('-b')
      .conflicts('c')
      .addArgument('-c');

    it('drops the weaker, which then drops no other', () => {
      expect(parser.parseArgs('-a 1', { env: { OPTS: '-b 2', P_C: '3' } })).to.eql({
        a: '1',
        b: undefined,
        c: '3',
      });
    });

    it('never drops a required option', () => {
      expect(codesOf(x().required().conflicts('y').addArgument('-y'), '-y 1', { X: '1' })).to.eql([
        'conflict',
      ]);
    });

    it('is an error within one source, unless a flag is off', () => {
      expect(issueOf(parser, '', { P_A: '1', P_B: '2' })).to.deep.include({
        code: 'conflict',
        source: { kind: 'env', name: 'P_B' },
      });
      const flags = prog({ envPrefix: 'P' })
        .addArgument('-a')
        .action('storeTrue')
        .addArgument('-b')
        .action('storeTrue')
        .addArgument('-c')
        .action('count')
        .atMostOne('a', 'b', 'c');
      expect(flags.parseArgs('', { env: { P_A: '0', P_B: '1', P_C: '0' } })).to.eql({
        a: false,
        b: true,
        c: 0,
      });
    });
  });

  describe('envArgs', () => {
    const parser = prog({ envArgs: 'OPTS', syntax: { allowAbbrev: true } })
      .addArgument('--name')
      .env('NAME')
      .addCommand('go', (c) => c.addArgument('--fast').action('storeTrue').addArgument('target'));

    it('ranks between argv and a variable, for any level', () => {
      const env = { OPTS: "--fa --name 'a b' here", NAME: 'weak' };
      expect(parser.parseArgs('go', { env })).to.eql({
        name: 'a b',
        fast: true,
        target: 'here',
        command: 'go',
      });
      expect(parser.parseArgs('--name strong go there', { env })).to.include({
        name: 'strong',
        target: 'there',
      });
      expect(successOf(parser, 'go', env).source('name')).to.eql({ kind: 'env', name: 'OPTS' });
    });

    it('names the variable in its errors, and takes no word from argv', () => {
      expect(issueOf(parser, 'go x', { OPTS: '--fsat' }).message).to.equal(
        "unknown option '--fsat' (from OPTS)",
      );
      expect(codesOf(parser, 'go x', { OPTS: '--name' })).to.eql(['missing-value']);
      expect(issueOf(parser, 'go', { OPTS: '"open' }).message).to.equal(
        'a " quote is never closed (from OPTS)',
      );
    });

    it('is named in help, and can ask for it', () => {
      expect(textOf(parser, 'go', { OPTS: '-h' })).to.include('the variable OPTS');
    });
  });
});

describe('several variables', () => {
  it('are tried in order, those of a later call first', () => {
    const parser = prog().addArgument('--token').env('APP_TOKEN', 'TOKEN').env('NEW_TOKEN');
    const nameOf = (env) => successOf(parser, [], env).source('token').name;
    expect(
      [
        { TOKEN: 'a', APP_TOKEN: '' },
        { TOKEN: 'a', APP_TOKEN: 'b' },
        { APP_TOKEN: 'b', NEW_TOKEN: 'c' },
      ].map(nameOf),
    ).to.eql(['TOKEN', 'APP_TOKEN', 'NEW_TOKEN']);
    expect(parser.formatHelp()).to.include('(env: NEW_TOKEN, APP_TOKEN, TOKEN)');
  });

  it('each have their own separator, or none', () => {
    for (const list of [(path) => path.action('append'), (path) => path.split()]) {
      const parser = list(prog().addArgument('--path'))
        .env('PATHS', { split: ':' })
        .env('ONE', { split: false });
      const pathOf = (env) => parser.parseArgs([], { env }).path;
      expect([pathOf({ PATHS: 'a,b:c' }), pathOf({ ONE: 'a,b:c' })]).to.eql([['a,b', 'c'], ['a,b:c']]);
    }
    expect(mistakeOf(() => prog().addArgument('--a').env('A', { split: '' }))).to.include('not empty');
  });
});
