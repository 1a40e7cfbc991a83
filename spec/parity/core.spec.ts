// What other parsers offer, one capability a spec. Those that need another entry point are beside this file.
import { expect } from 'chai';
import { HelpError, ParseError, Parser, VersionError, option, positional } from '../../lib/index.js';
import { codesOf, errorOf, issueOf, mistakeOf, prog, recorder, successOf, textOf } from '../support/parse.js';

const flag = (parser, ...names) => parser.addArgument(...names).action('storeTrue');

describe('parity: blet::Args', () => {
  it('reads short and bundled forms', () => {
    const parser = flag(prog(), '-b').addArgument('-s');
    expect(
      ['-b', '-s x', '-sx', '-s=x', '-bsx', '-bs=x'].map((line) => Object.values(parser.parseArgs(line))),
    ).to.eql([
      [true, undefined],
      [false, 'x'],
      [false, 'x'],
      [false, 'x'],
      [true, 'x'],
      [true, 'x'],
    ]);
  });

  it('takes a fixed number of values', () => {
    const parser = prog().addArgument('-l').type('int').addArgument('-o', '--option').nargs(2);
    expect(parser.parseArgs('-l7 -o A B')).to.eql({ l: 7, option: ['A', 'B'] });
    expect(codesOf(parser, '--option A')).to.eql(['missing-value']);
  });

  it('reads a long flag with one dash', () => {
    expect(
      prog({ syntax: { singleDashLong: true } })
        .addArgument('-l', '--log-level')
        .parseArgs('-log-level X').logLevel,
    ).to.equal('X');
  });

  it('appends pairs, and takes an open-ended list', () => {
    const parser = prog().addArgument('-p').action('append').nargs(2).addArgument('-m').nargs('+');
    expect(parser.parseArgs('-p a b -m 1 2 3 -p c d')).to.eql({
      p: [
        ['a', 'b'],
        ['c', 'd'],
      ],
      m: ['1', '2', '3'],
    });
  });

  it('adds, updates and removes an argument between parses', () => {
    const parser = prog();
    parser.addArgument('-n').dest('size');
    expect(parser.parseArgs('-n 1')).to.eql({ size: '1' });
    parser
      .getArgument('-n')
      .type('int')
      .validate((n) => n < 5);
    expect([parser.parseArgs('-n 1'), codesOf(parser, '-n 5')]).to.eql([{ size: 1 }, ['invalid-value']]);
    parser.removeArgument('-n');
    expect([parser.hasArgument('-n'), parser.parseKnownArgs('-n 1').rest]).to.eql([false, ['-n', '1']]);
  });

  it('throws help and version, with custom usage, description, epilog and width', () => {
    const parser = prog({
      version: '3',
      usage: 'mine',
      description: 'one two three four five six seven',
      epilog: 'bye',
      width: 24,
    });
    expect(() => parser.parseArgs('-h')).to.throw(
      HelpError,
      /^usage: mine\n\none two three four five\nsix seven\n.*\nbye$/s,
    );
    expect(() => parser.parseArgs('--version')).to.throw(VersionError, '3');
  });
});

describe('parity: YesChief', () => {
  it('gives a result or a typed fault', () => {
    const parser = prog().addArgument('--file').positional().group('input');
    expect(parser.tryParse('a').values).to.eql({ file: 'a' });
    expect(parser.tryParse('a b').error.issues[0].code).to.equal('unexpected-argument');
    expect(parser.formatHelp()).to.include('input:\n  --file FILE');
  });

  it('has commands as separate units, and a help command', async () => {
    const { seen, output } = recorder();
    const parser = prog({ output }).addCommand('build', { load: () => import('./fixtures/build.js') });
    expect(await parser.run('build --code 3')).to.equal(3);
    expect(await parser.run('help build')).to.equal(0);
    expect(seen.stdout).to.match(/^usage: prog build \[-h\] \[--code CODE\]/);
  });
});

describe('parity: Yagol', () => {
  const heard = [];
  const parser = flag(
    prog({ syntax: { allowAbbrev: true, endMarkers: true }, helpOnError: true }),
    '--recursive',
  )
    .addArgument('--user')
    .defaults('nobody')
    .env('WHO')
    .notify((user) => heard.push(user))
    .addArgument('--dim')
    .nargs('+')
    .type('int')
    .addArgument('--headers')
    .nargs('+')
    .addArgument('--size')
    .addArgument('--size-max')
    .addArgument('files')
    .nargs('*');

  it('abbreviates, ends lists and calls back', () => {
    expect(parser.parseArgs('--u ann --r --dim 1 2 --end-of-dim')).to.deep.include({
      user: 'ann',
      recursive: true,
      dim: [1, 2],
    });
    expect(heard.at(-1)).to.equal('ann');
    expect(parser.parseArgs('--headers a.h b.h --end x')).to.deep.include({
      headers: ['a.h', 'b.h'],
      files: ['x'],
    });
    expect(parser.parseArgs('--size 1', { env: { WHO: 'root' } })).to.include({ size: '1', user: 'root' });
  });

  it('negates with any prefix', () => {
    expect(prog().addArgument('--readonly').negatable('no').parseArgs('--noreadonly').readonly).to.equal(
      false,
    );
  });

  it('shows help, with defaults, on an error', () => {
    expect(errorOf(parser, '--nope').format()).to.include('(default: nobody');
  });
});

describe('parity: optionslib, libyaarg, cmd_line_parser', () => {
  const network = (parser) => parser.addArgument('--port').type('int').defaults(80);
  const parser = prog()
    .use(network)
    .use((next) => flag(next, '-q'));

  it('lets modules add options, and reads several vectors', () => {
    expect(['--port 1', '-q'].map((line) => parser.parseArgs(line))).to.eql([
      { port: 1, q: false },
      { port: 80, q: true },
    ]);
  });

  it('tells a set value from a default', () => {
    expect(['--port 80', ''].map((line) => successOf(parser, line).source('port').kind)).to.eql([
      'argv',
      'default',
    ]);
    expect(['-q -q', ''].map((line) => successOf(parser, line).count('q'))).to.eql([2, 0]);
  });

  it('throws for an unknown name', () => {
    expect(mistakeOf(() => successOf(parser, '').source('nope'))).to.include('nope');
  });
});

describe('parity: advgetopt', () => {
  const { seen, output } = recorder();
  const parser = prog({ envArgs: 'OPTS', output })
    .addArgument('--copyright')
    .prints('(c) 2026')
    .addArgument('--license')
    .prints('MIT')
    .addArgument('--count')
    .type('int')
    .advanced()
    .addArgument('--id')
    .validate(/^[a-z]+$/)
    .hidden();

  it('reads arguments from one variable', () =>
    expect(parser.parseArgs([], { env: { OPTS: '--count 2' } }).count).to.equal(2));
  it('has standard flags', () =>
    expect(['--copyright', '--license'].map((line) => textOf(parser, line))).to.eql(['(c) 2026', 'MIT']));
  it('validates', () =>
    expect(codesOf(parser, '--count x --id 1')).to.eql(['invalid-value', 'invalid-value']));

  it('has levels of visibility', () => {
    expect(textOf(parser, '--help')).not.to.match(/--count|--id/);
    expect(textOf(parser, '--help-all')).to.include('--count').and.not.include('--id');
  });

  it('sends errors to its output', () => {
    expect(() => parser.parseOrExit('--nope')).to.throw(ParseError);
    expect([seen.stderr.split('\n')[0], seen.code]).to.eql(["error: unknown option '--nope'", 2]);
  });
});

describe('parity: argagg, ArgsParser, Flags-Template', () => {
  it('keeps every occurrence', () => {
    const { values, occurrences } = successOf(prog().addArgument('-n').type('int'), '-n 1 -n 2');
    expect([values.n, occurrences.map(({ value }) => value)]).to.eql([2, [1, 2]]);
  });

  it('splits lists at any separator, and converts strictly', () => {
    const parser = prog().addArgument('--ids').split().type('int').addArgument('--dirs').split(';');
    expect(parser.parseArgs(['--ids=2,4,89', '--dirs', 'a,b;c'])).to.eql({
      ids: [2, 4, 89],
      dirs: ['a,b', 'c'],
    });
    expect(codesOf(parser, '--ids 60m')).to.eql(['invalid-value']);
  });

  it('has a typed error for each fault, and checks definitions', () => {
    expect(codesOf(prog().addArgument('--count').action('count'), '--count=x')).to.eql(['unexpected-value']);
    expect(mistakeOf(() => prog().addArgument('--a b'))).to.include('not a flag');
  });

  it('has lists of each type, and free words', () => {
    const parser = prog()
      .addArgument('--choice')
      .type('boolean')
      .nargs('+')
      .addArgument('--ids')
      .type('int')
      .nargs('+')
      .addArgument('words')
      .nargs('+');
    expect(parser.parseArgs('a b --choice true false true --ids 12 34')).to.eql({
      choice: [true, false, true],
      ids: [12, 34],
      words: ['a', 'b'],
    });
    expect(codesOf(parser, '')).to.eql(['missing-argument']);
  });
});

describe('parity: cpp_cli', () => {
  it('sets one variable from several flags, and counts', () => {
    const level = (parser, name, value) =>
      parser.addArgument(name).dest('level').action('storeConst').constant(value);
    expect(
      level(level(prog(), '--low', 1), '--high', 9)
        .addArgument('-v')
        .action('count')
        .parseArgs('--low --high -vvvv'),
    ).to.eql({ level: 9, v: 4 });
  });

  it('keeps the order of options and positionals', () => {
    const { occurrences } = successOf(
      prog().addArgument('-l').action('append').addArgument('files').nargs('*'),
      '-lm a.o -lz b.o',
    );
    expect(occurrences.map(({ key, value }) => `${key} ${value}`)).to.eql([
      'l m',
      'files a.o',
      'l z',
      'files b.o',
    ]);
  });

  it('gives one flag different meanings in parent and command', () => {
    const parser = flag(prog(), '-f', '--force').addCommand('log', (log) =>
      log.addArgument('-f', '--format'),
    );
    expect(parser.parseArgs('-f log -f short')).to.eql({ force: true, command: 'log', format: 'short' });
  });
});

describe('parity: Hazelnupp', () => {
  const parser = prog()
    .addArgument('-lp', '--port')
    .type('int')
    .required()
    .help('where to listen')
    .addArgument('--a')
    .addArgument('--b')
    .conflicts('a');

  it('has multi-letter short flags', () => expect(parser.parseArgs('-lp 1234').port).to.equal(1234));
  it('has incompatible options', () => expect(codesOf(parser, '-lp 1 --a x --b y')).to.eql(['conflict']));
  it("quotes a missing option's help", () =>
    expect(issueOf(parser, '').message).to.equal('missing --port (where to listen)'));
});

describe('parity: structopt, clap', () => {
  it("takes an object's shape, with automatic short flags and loose spellings", () => {
    const syntax = { autoShort: true, separators: ['=', ':'], singleDashLong: true, looseNames: true };
    const parser = Parser.from({ bind_address: option() }, { syntax });
    for (const line of ['-b:x', '-bind_address=x', '--bind-address x'])
      expect(parser.parseArgs(line)).to.eql({ bind_address: 'x' });
  });

  it('reads a mixed tuple, and bundles with following values', () => {
    expect(Parser.from({ sum: positional().type(['string', 'int', 'int']) }).parseArgs('add 1 2').sum).to.eql(
      ['add', 1, 2],
    );
    const parser = Parser.from({
      a: option('-a').action('storeTrue'),
      c: option('-c').nargs(2).type('float'),
    });
    expect(parser.parseArgs('-ac 3.14 2.718')).to.eql({ a: true, c: [3.14, 2.718] });
  });

  it('reads number literals', () => {
    const numbers = (type, line) =>
      Parser.from({ all: positional().nargs('+').type(type) }).parseArgs(line).all;
    expect([numbers('int', '0x5B 0b0101 -35 +98'), numbers('float', '-.3 2E-4')]).to.eql([
      [91, 5, -35, 98],
      [-0.3, 0.0002],
    ]);
  });

  it('fills a list and two more positionals', () => {
    const line = '--trace X=1 Y=2 -- s/a/b/ f';
    const rest = { script: positional(), file: positional() };
    expect(Parser.from({ trace: false, vars: positional().nargs('*'), ...rest }).parseArgs(line)).to.eql({
      trace: true,
      vars: ['X=1', 'Y=2'],
      script: 's/a/b/',
      file: 'f',
    });
    expect(Parser.from({ trace: [], ...rest }).parseArgs(line)).to.eql({
      trace: ['X=1', 'Y=2'],
      script: 's/a/b/',
      file: 'f',
    });
  });

  it('nests commands, refuses a second one, and takes custom help', () => {
    const parser = Parser.from({
      init: new Parser(),
      config: Parser.from({ get: new Parser({ helpText: 'mine' }) }),
    });
    expect([parser.parseArgs('config get').command, textOf(parser, 'config get -h')]).to.eql([
      'config get',
      'mine',
    ]);
    expect(codesOf(parser, 'init config')).to.eql(['unexpected-argument']);
  });

  it('names flags in kebab case, reads the environment, and shows type and default', () => {
    const parser = Parser.from(
      {
        listen_port: option('-p').type('int').defaults(80),
        enableTls: false,
        CheckOnly: false,
        user: option().env('WHO'),
      },
      { syntax: { autoShort: true }, width: 80, color: false },
    );
    expect(parser.parseArgs('-p 8080 -ec', { env: { WHO: 'a' } })).to.eql({
      listen_port: 8080,
      enableTls: true,
      CheckOnly: true,
      user: 'a',
    });
    expect(parser.formatHelp()).to.match(
      /--listen-port LISTEN_PORT +\(int; default: 80\).*--enable-tls.*--check-only/s,
    );
  });
});

describe('parity: GetOptC++, deCiPPher, CGetOpt', () => {
  it('has many aliases and returns unparsed words', () => {
    const parser = flag(prog(), '-b')
      .addArgument('-i', '--int', '--integer', '-n')
      .type('int')
      .addArgument('--string');
    expect(parser.parseKnownArgs('-bi 100 x --string=s')).to.eql({
      values: { b: true, int: 100, string: 's' },
      rest: ['x'],
    });
  });

  it('can insist on strict value forms', () => {
    const parser = prog({ syntax: { valueForms: 'strict' } })
      .addArgument('-a')
      .addArgument('--bee');
    expect(codesOf(parser, '-a=0 --bee x')).to.eql(['unexpected-value', 'missing-value']);
    expect(parser.parseArgs('-a 0 --bee=x')).to.eql({ a: '0', bee: 'x' });
  });

  it('hands the following values to a bundle in order, and binds them', () => {
    const bound = {};
    prog({ syntax: { bundleValues: 'following' } })
      .addArgument('-n')
      .type('int')
      .bind(bound, 'n')
      .addArgument('-d')
      .type('float')
      .bind(bound, 'd')
      .addArgument('-s')
      .bind(bound, 's')
      .addArgument('-f')
      .action('storeTrue')
      .bind(bound, 'f')
      .parseArgs('-ndsf 10 3.14 word');
    expect(bound).to.eql({ n: 10, d: 3.14, s: 'word', f: true });
  });

  it('parses one string in any case, walks the results and refuses repeats', () => {
    const parser = flag(prog({ syntax: { ignoreCase: true, repeats: 'error' } }), '-log')
      .addArgument('-boolTest')
      .type('boolean')
      .addArgument('-url');
    expect(
      successOf(parser, '-booltest 1 -log -URL "a b"').occurrences.map(({ flag, value }) => [flag, value]),
    ).to.eql([
      ['-boolTest', true],
      ['-log', true],
      ['-url', 'a b'],
    ]);
    expect(codesOf(parser, '-url a -URL b')).to.eql(['repeated-option']);
  });
});

describe('parity: Boost', () => {
  it('has implicit values, and options by position', () => {
    const parser = prog()
      .addArgument('--verbose')
      .nargs('?')
      .type('int')
      .constant(1)
      .addArgument('--input')
      .metavar('FILE')
      .positional()
      .required();
    expect(parser.parseArgs('f --verbose')).to.eql({ verbose: 1, input: 'f' });
    expect(parser.formatUsage()).to.equal('usage: prog [-h] [--verbose [VERBOSE]] [--input] FILE');
  });

  it('maps keys to variables by a function, and composes lists', () => {
    const parser = prog({ envPrefix: (key) => `my_${key}` })
      .addArgument('-I')
      .action('append')
      .composing();
    expect(parser.parseArgs('-I b', { env: { my_I: 'a' } }).I).to.eql(['a', 'b']);
  });

  it('formats descriptions', () => {
    const help = prog({ width: 44 })
      .addArgument('-m')
      .help('the mode:\n  fast: \tskips every check that it can skip')
      .formatHelp();
    expect(help).to.include(
      '  -m M        the mode:\n                fast: skips every check that\n                      it can skip',
    );
  });

  it('converts and then validates', () => {
    const parser = prog()
      .addArgument('-n')
      .validate((n) => n > 9 || `${typeof n} too small`)
      .type('int');
    expect(errorOf(parser, '-n x -n 1').issues.map(({ message }) => message.split(': ')[1])).to.eql([
      'expected an integer',
      'number too small',
    ]);
  });

  it('calls custom actions in the order typed', () => {
    const calls = [];
    const note = (name) => (value) => calls.push(`${name} ${value}`);
    const parser = prog()
      .addArgument('--time')
      .action(note('time'))
      .addArgument('--memory')
      .action(note('memory'))
      .addArgument('job')
      .action(note('job'));
    parser.parseArgs('--time 1 --memory 2 a');
    parser.parseArgs('--memory 2 b --time 1');
    expect(calls).to.eql(['time 1', 'memory 2', 'job a', 'memory 2', 'job b', 'time 1']);
  });

  it('mixes styles in one line, in several passes', () => {
    const first = flag(prog(), '/h').addArgument('--long').parseKnownArgs('/h --other 2 --long 1 -z');
    expect(first.values).to.eql({ h: true, long: '1' });
    expect(prog().addArgument('--other').parseKnownArgs(first.rest)).to.eql({
      values: { other: '2' },
      rest: ['-z'],
    });
  });

  it('claims words of any shape', () => {
    const parser = prog()
      .addArgument('point')
      .match((word) => /^\(.*\)$/.test(word))
      .addArgument('pairs')
      .nargs('*')
      .match((word) => word.includes('='))
      .addArgument('file');
    expect(parser.parseArgs(['k=v', 'f', '(1,2)', 'a=b'])).to.eql({
      point: '(1,2)',
      pairs: ['k=v', 'a=b'],
      file: 'f',
    });
  });
});
