import { expect } from 'chai';
import { HelpError, VersionError } from '../../lib/index.js';
import { codesOf, issueOf, prog, successOf, textOf } from '../support/parse.js';

const base = (settings = {}) =>
  prog(settings)
    .addArgument('-a')
    .action('storeTrue')
    .addArgument('-b')
    .action('storeTrue')
    .addArgument('-n', '--name')
    .addArgument('--list')
    .nargs('*')
    .addArgument('--maybe')
    .nargs('?')
    .addArgument('--pair')
    .nargs(2)
    .addArgument('data')
    .nargs('*');

/** The values that differ from those of an empty line. */
function given(line, parser = base()) {
  const { values, source } = successOf(parser, line);
  return Object.fromEntries(Object.entries(values).filter(([key]) => source(key).kind === 'argv'));
}

describe('how words are read', () => {
  describe('1: forms', () => {
    for (const line of ['--name v', '--name=v', '-n v', '-nv', '-n=v']) {
      it(line, () => expect(given(line)).to.eql({ name: 'v' }));
    }
    for (const line of ['-abn v', '-abnv', '-abn=v']) {
      it(line, () => expect(given(line)).to.eql({ a: true, b: true, name: 'v' }));
    }

    it('cuts at the first = only', () => {
      expect(['--name=a=b', '-n==', '-nk=v', '-nab'].map((line) => given(line).name)).to.eql([
        'a=b',
        '=',
        'k=v',
        'ab',
      ]);
    });

    it('prefers a declared name to a bundle, a negation and an abbreviation', () => {
      const parser = base({ syntax: { allowAbbrev: true } })
        .addArgument('-ab')
        .addArgument('--verify')
        .negatable()
        .addArgument('--no-verify')
        .addArgument('--nam');
      expect(given('-ab=1 --no-verify 2 --nam 3', parser)).to.eql({ ab: '1', noVerify: '2', nam: '3' });
    });

    it('bundles letters from any script', () => {
      const parser = prog().addArgument('-é').action('count').addArgument('-🙂').action('count');
      expect(parser.parseArgs('-é🙂🙂é🙂')).to.eql({ é: 2, '🙂': 3 });
    });

    it('applies no letter of a word with an unknown one', () => {
      expect(base().parseKnownArgs('-abz')).to.deep.nested.include({ 'values.a': false, rest: ['-abz'] });
      expect(issueOf(base(), '-abz').message).to.equal("unknown option '-z' in '-abz'");
      expect(codesOf(base(), '-host')).to.eql(['unknown-option']);
    });
  });

  it('2: the first -- ends options; - and the empty word are data', () => {
    expect(given(['-', '', '--', '-a', '--', '--help'])).to.eql({ data: ['-', '', '-a', '--', '--help'] });
  });

  it('3: numbers, words with white space, /x and +x are data', () => {
    const data = ['-5', '-.5', '-1e3', '-0x1F', '- a list item', '--a b=c', '-a is on', '/x', '+x'];
    expect(given(data)).to.eql({ data });
    for (const word of ['-5x', '--a=b c', '--5', '---'])
      expect(codesOf(base(), [word]), word).to.eql(['unknown-option']);
    expect(given('-1 -2', base().addArgument('-1').action('storeTrue'))).to.eql({ 1: true, data: ['-2'] });
    expect(given(['--name=a b'])).to.eql({ name: 'a b' });
  });

  it('4: a needed value is the next word, unless that is -- or a declared option', () => {
    expect(given('--name -O2 --pair --x -y')).to.eql({ name: '-O2', pair: ['--x', '-y'] });
    for (const line of ['-n -a', '-n -ab', '-n --list=a', '-n -- a']) {
      expect(issueOf(base(), line), line).to.include({ code: 'missing-value', index: 0, key: 'name' });
      expect(issueOf(base(), line).message).to.include('--name=VALUE');
    }
    const eager = base().addArgument('-e').allowDashValue().addArgument('-f').nargs('*').allowDashValue();
    expect(given('-e --help -f -a -b', eager)).to.eql({ e: '--help', f: ['-a'], b: true });
    expect(codesOf(eager, '-e --')).to.eql(['missing-value']);
  });

  it('5: an optional value is the next word only if that is data', () => {
    expect(given('--maybe -5 --list a - -1 -a')).to.eql({ maybe: '-5', list: ['a', '-', '-1'], a: true });
    expect(given('--maybe -- x')).to.eql({ maybe: true, data: ['x'] });
    expect(codesOf(base(), '--maybe -O2')).to.eql(['unknown-option']);
    expect(given('--list a /x b', base().addArgument('/x'))).to.eql({ list: ['a'], x: 'b' });
  });

  it('6: after an attached value an option takes only what it needs', () => {
    expect(given('--list=a b --pair=c d e')).to.eql({ list: ['a'], pair: ['c', 'd'], data: ['b', 'e'] });
  });

  it('7: a boolean flag takes an attached boolean, never the next word', () => {
    expect(given('-a false -b=false')).to.eql({ a: true, b: false, data: ['false'] });
    expect(given('-ab=off')).to.eql({ a: true, b: false });
    expect(codesOf(base(), '-a=maybe')).to.eql(['invalid-value']);
  });

  describe('8: positionals are dealt out at the end', () => {
    const dealt = (nargs, line) =>
      Object.values(
        nargs
          .reduce((parser, n, place) => parser.addArgument(`p${place}`).nargs(...[n].flat()), prog())
          .parseArgs(line),
      );
    const rows = [
      [['+', 1], 'a b c', [['a', 'b'], 'c']],
      [['?', 1], 'a', [undefined, 'a']],
      [['*', '*'], 'a b', [['a', 'b'], []]],
      [['*', 2, '+'], 'a b c d', [['a'], ['b', 'c'], ['d']]],
      [[[1, 2], '*'], 'a b c', [['a', 'b'], ['c']]],
    ];
    for (const [nargs, line, values] of rows)
      it(`${nargs.join(' ')}: ${line}`, () => expect(dealt(nargs, line)).to.eql(values));

    it('blames the last ones for too few words', () => {
      expect(issueOf(prog().addArgument('src').nargs('+').addArgument('dst'), 'a')).to.include({
        code: 'missing-argument',
        key: 'dst',
      });
      expect(issueOf(prog().addArgument('xy').nargs(2), 'a')).to.include({ code: 'missing-value', index: 0 });
    });

    it('passes over an optional tuple that cannot be filled', () => {
      const parser = prog().addArgument('xy').nargs(2).required(false).addArgument('rest').nargs('*');
      expect(parser.parseArgs('a')).to.eql({ xy: undefined, rest: ['a'] });
    });

    it('deals in lots to a positional that appends', () => {
      const parser = prog().addArgument('pairs').nargs(2).action('append');
      expect(parser.parseArgs('a b c d').pairs).to.eql([
        ['a', 'b'],
        ['c', 'd'],
      ]);
      expect(issueOf(parser, 'a b c')).to.include({ code: 'missing-value', index: 2 });
    });
  });

  it('9: a remainder is verbatim from its first data word on', () => {
    const parser = prog()
      .addArgument('-v')
      .action('storeTrue')
      .addArgument('tool')
      .addArgument('rest')
      .nargs('remainder');
    expect(parser.parseArgs('git -v log -v -- --help')).to.eql({
      v: true,
      tool: 'git',
      rest: ['log', '-v', '--', '--help'],
    });
    expect(parser.parseArgs('git').rest).to.eql([]);
  });

  it('10: a list that leaves a positional empty says what it took', () => {
    const parser = prog()
      .addArgument('--ids')
      .nargs('+')
      .type('int')
      .addArgument('input')
      .addArgument('output');
    expect(issueOf(parser, 'in --ids 1 2 out')).to.eql({
      code: 'missing-argument',
      key: 'output',
      index: 4,
      message: "missing output: --ids took '1' '2' 'out'; put '--' before output",
    });
    expect(parser.tryParse('--ids 1 2 3 4 5').error.issues.map(({ message }) => message)).to.eql([
      "missing input: --ids took ... '2' '3' '4' '5'; put '--' before input",
      'missing output',
    ]);
    expect(parser.parseArgs('--ids 1 2 -- in out')).to.eql({ ids: [1, 2], input: 'in', output: 'out' });
  });

  it('11: help and version win over every error, and no callback runs', () => {
    const never = () => expect.fail('ran');
    const parser = prog({ version: '1.0' })
      .addArgument('-n')
      .type(never)
      .validate(never)
      .action(never)
      .defaults(never)
      .notify(never)
      .requiredIf(never)
      .addArgument('-v')
      .action('count')
      .addArgument('input')
      .check(never);
    for (const line of ['-n 1 --nope -h', '-n --help', 'a b c --help=x', '-vhv', "--help 'open"]) {
      expect(() => parser.parseArgs(line), line).to.throw(HelpError);
    }
    expect(() => parser.parseArgs('-n 1 --nope --version --help')).to.throw(VersionError, /^1\.0$/);
  });

  it('gives way to flags that the program declares itself', () => {
    const parser = prog({ version: '1' })
      .addArgument('-h', '--host')
      .addArgument('--version')
      .addArgument('-V')
      .action('version');
    expect(parser.parseArgs('-h a --version 2')).to.eql({ host: 'a', version: '2' });
    expect(textOf(parser, '-V')).to.equal('1');
    expect(textOf(parser, '--help')).to.match(/^ {2}--help +show/m);
    expect(codesOf(prog({ helpFlags: [] }), 'help -h')).to.eql(['unexpected-argument', 'unknown-option']);
    expect(textOf(prog({ helpFlags: ['/?'] }), '/?')).to.include('usage: prog [/?]');
  });

  it('reads a million words', () => {
    const words = Array.from({ length: 1e6 }, (_, index) => (index % 4 === 0 ? '-a' : 'w'));
    expect(base().parseArgs(words).data).to.have.length(750_000);
    const list = prog().addArgument('-x').nargs('+').action('extend').split();
    expect(list.parseArgs(['-x'].concat(Array(1e6).fill('w'))).x).to.have.length(1e6);
  });

  describe('match', () => {
    const parser = prog()
      .addArgument('vars')
      .nargs('*')
      .match((word) => word.includes('='))
      .addArgument('level')
      .match((word) => /^-O\d$/.test(word))
      .defaults('-O0')
      .addArgument('--name')
      .addArgument('--list')
      .nargs('+')
      .addArgument('files')
      .nargs('*');

    it('claims words wherever they stand, but not a needed value', () => {
      expect(parser.parseArgs('a=1 f -O1 --name=k=v --list x=0 y b=2 g -O2 -- c=3')).to.eql({
        vars: ['a=1', 'b=2', 'c=3'],
        level: '-O2',
        name: 'k=v',
        list: ['x=0', 'y'],
        files: ['f', 'g'],
      });
    });
  });

  describe('positional()', () => {
    it('takes the value by flag or by position', () => {
      const parser = prog().addArgument('--input').positional().required().addArgument('output').nargs('?');
      for (const line of ['a b', '--input a b', 'b --input a'])
        expect(parser.parseArgs(line)).to.eql({ input: 'a', output: 'b' });
      expect(codesOf(parser, '')).to.eql(['missing-argument']);
    });

    it('joins both for a list, in word order', () => {
      expect(prog().addArgument('-i').action('append').positional().parseArgs('a -i b c').i).to.eql([
        'a',
        'b',
        'c',
      ]);
    });

    it('moves the start of a remainder', () => {
      const parser = prog().addArgument('--tool').positional().addArgument('rest').nargs('remainder');
      expect(parser.parseArgs('--tool a --tool git log -x')).to.eql({ tool: 'git', rest: ['log', '-x'] });
    });
  });
});
