import { inspect } from 'node:util';
import { expect } from 'chai';
import { codesOf, errorOf, issueOf, prog } from '../support/parse.js';

const enc = (settings = {}) =>
  prog({ name: 'enc', version: '1.2.0', ...settings })
    .addArgument('input')
    .help('file to encode')
    .addArgument('-j', '--jobs')
    .type('int')
    .range(1, 64)
    .defaults(4)
    .addArgument('--size')
    .nargs(2)
    .type('int')
    .metavar('W', 'H')
    .addArgument('-c', '--codec')
    .choices(['h264', 'vp9'])
    .defaults('h264')
    .addArgument('-v', '--verbose')
    .action('count');

/** The echoed line and the caret of the first issue. */
const pointer = (parser, argv) => errorOf(parser, argv).format().split('\n').slice(1, 3);

describe('errors', () => {
  it('point at each mistake', () => {
    expect(errorOf(enc(), 'in.mp4 --jbos 4 --codec h246').format().split('\n')).to.eql([
      "error: unknown option '--jbos'",
      '  enc in.mp4 --jbos 4 --codec h246',
      "             ^^^^^^ did you mean '--jobs'?",
      "error: 'h246' is not a choice for --codec (h264, vp9)",
      '  enc in.mp4 --jbos 4 --codec h246',
      "                              ^^^^ did you mean 'h264'?",
      'usage: enc [-h] [--version] [-j JOBS] [--size W H] [-c {h264,vp9}] [-v] input',
      "run 'enc --help' for more",
    ]);
  });

  it('are data, in word order, with those that have no word last', () => {
    const { issues, message } = errorOf(enc(), '-j x --verbos -v=1 --size 1');
    expect(issues.map(({ code, index }) => [code, index])).to.eql([
      ['invalid-value', 1],
      ['unknown-option', 2],
      ['unexpected-value', 3],
      ['missing-value', 4],
      ['missing-argument', undefined],
    ]);
    expect(message.split('\n')).to.eql(issues.map((issue) => issue.message));
  });

  it('give one issue for one mistake', () => {
    const lines = [
      'f --szie 1 2',
      'f --szie=1 2',
      'f --zzz 1',
      'f --zzz a b',
      '--zzz f',
      '--zzz 1 f',
      'f -jobs',
      'f a b c',
      'f --jbos',
      'f --jbos -v',
    ];
    for (const line of lines) expect(codesOf(enc(), line), line).to.have.length(1);
    expect(codesOf(enc().addArgument('--token').required(), 'f --tokne x')).to.eql(['unknown-option']);
    expect(codesOf(enc().addArgument('--tags').nargs('+'), '--tgas a f')).to.eql(['unknown-option']);
    expect(codesOf(prog().addArgument('n').nargs('*').type('int'), '--zzz bob 1')).to.eql(['unknown-option']);
  });

  it('still report a second mistake beside an unknown option', () => {
    expect(codesOf(enc(), 'f --verbos extra')).to.eql(['unknown-option', 'unexpected-argument']);
    expect(codesOf(enc(), '--jbos 4')).to.eql(['unknown-option', 'missing-argument']);
  });

  it('suggest only what is near and visible', () => {
    const parser = enc()
      .addArgument('--secret-door')
      .hidden()
      .addArgument('--dry-run')
      .addArgument('--verbosa');
    const near = (word) => issueOf(parser, ['f', word]).suggestions;
    expect(['--dryRun', '-size', '--cod', '-V', '--verbos'].map(near)).to.eql([
      ['--dry-run'],
      ['--size'],
      ['--codec'],
      ['--version'],
      ['--verbose', '--verbosa'],
    ]);
    expect(['-x', '--no-dry-run', '--secret-doo', `--${'j'.repeat(99)}`].map(near)).to.eql(
      Array(4).fill(undefined),
    );
  });

  it('underline an attached value, a piece, a wide word and the end', () => {
    expect(pointer(enc(), 'f --jobs=99')).to.eql(['  enc f --jobs=99', '               ^^']);
    expect(pointer(prog().addArgument('-x').split().type('int'), '-x=1,x,22')).to.eql([
      '  prog -x=1,x,22',
      '            ^',
    ]);
    expect(pointer(enc(), '日本 -j 四つ')).to.eql(['  enc 日本 -j 四つ', '              ^^^^']);
    expect(pointer(enc(), ['a b', '-j', ''])).to.eql(["  enc 'a b' -j ''", '               ^^']);
    expect(pointer(enc(), '-v')).to.eql(['  enc -v', '         ^']);
  });

  it('escape control characters', () => {
    const error = errorOf(enc(), ['f', '-j', '\x1b[2J\n', '--\x07']);
    expect(error.issues[0].message).to.include("'\\x1b[2J\\n'");
    expect(error.format().replaceAll('\n', '')).to.match(/^[ -~]+$/);
  });

  it('cut a long line around the caret', () => {
    const words = Array(500).fill('-v');
    expect(pointer(enc({ width: 40 }), ['f', ...words, '--jbos', ...words])).to.eql([
      '  ... -v -v -v -v --jbos -v -v -v -v ...',
      '                  ^^^^^^',
    ]);
    const report = errorOf(enc({ width: 40 }), ['f', '-j', '長'.repeat(1e5)]).format();
    expect(report).to.have.length.below(400);
    expect(report).to.include(`\n  enc f -j ${'長'.repeat(13)}...\n`);
  });

  it('print at most 20 issues, and keep them all', () => {
    const error = errorOf(enc(), ['f', ...Array(150).fill('--jbos=1')]);
    expect(error.issues).to.have.length(150);
    expect(error.format().match(/^error:/gm)).to.have.length(20);
    expect(error.format()).to.include('... and 130 more');
  });

  it('name the help flag, if there is one', () => {
    expect(errorOf(enc({ usage: 'enc FILE' }), '').format()).to.match(
      /\nusage: enc FILE\nrun 'enc --help' for more$/,
    );
    expect(errorOf(enc({ usage: 'enc FILE', helpFlags: [] }), '').format()).to.match(/\nusage: enc FILE$/);
  });

  it('list only the first of many choices', () => {
    const parser = prog()
      .addArgument('-x')
      .choices(Array.from({ length: 1000 }, (_, n) => n));
    expect(issueOf(parser, '-x a').message).to.match(/10, 11, \.\.\.\)$/);
  });

  it('can end in the whole help, be coloured and be reworded', () => {
    expect(errorOf(enc({ helpOnError: true }), '').format()).to.include(`\n\n${enc().formatHelp()}`);
    expect(errorOf(enc({ color: true }), '').format()).to.include('\x1b[31merror:\x1b[39m');
    const messages = {
      'invalid-because': '{name}: {reason} {nope}',
      'not-int': 'keine Zahl',
      'unknown-option': ({ option }) => `${option}?`,
    };
    expect(errorOf(enc({ messages }), 'f -j x --zzz').message).to.equal('--jobs: keine Zahl {nope}\n--zzz?');
  });

  describe('never show a secret', () => {
    const leak = (word) => {
      throw new Error(`bad ${word}`);
    };
    const login = (modify = (token) => token, settings = {}) =>
      modify(
        prog(settings)
          .addArgument('-v')
          .action('storeTrue')
          .addArgument('-t', '--token')
          .secret()
          .env('TOKEN'),
      );
    const inCommand = prog().addCommand('login', (c) => c.addArgument('--token').secret());
    const withDefault = prog()
      .addCommand('login', (c) => c.addArgument('--token').secret())
      .addCommand('list', { isDefault: true }, (c) => c.addArgument('f').nargs('*'));
    const rows = [
      [login(), '--token hunter2 --nope'],
      [login(), '--token=hunter2 -vthunter2 x'],
      [login(), '--tokne hunter2'],
      [login(), '--tokne=hunter2'],
      [login(), '--zzz hunter2'],
      [login(), '-zthunter2'],
      ...[
        '--tokne -hunter2',
        '--token= hunter2',
        '-token hunter2',
        '--token:hunter2',
        '-- --token=hunter2',
        "'--token hunter2'",
      ].map((line) => [login(), line]),
      [
        prog().addArgument('-t').nargs('+').addArgument('user').addArgument('password').secret(),
        '-t a b hunter2',
      ],
      [prog().addArgument('-t').addCommand('login'), '-t login hunter2'],
      [login((token) => token.type('int')), '-t hunter2'],
      [login((token) => token.type(leak)), '-t hunter2'],
      [login((token) => token.type(leak)), '', { TOKEN: 'hunter2' }],
      [login((token) => token.validate((word) => `bad ${word}`)), '-t hunter2'],
      [login((token) => token.choices('hunter2x')), '-t hunter2'],
      [login((token) => token.nargs('+').addArgument('file')), '-t a hunter2'],
      [login(undefined, { syntax: { valueForms: 'strict' } }), '--token hunter2'],
      [login(), "--token 'hunter2"],
      [prog().addArgument('password').secret().type('int'), 'hunter2'],
      [withDefault, '--token=hunter2 login'],
      [withDefault, 'logni --token hunter2'],
      [
        prog({ syntax: { ignoreCase: true } })
          .addArgument('-t')
          .addCommand('login'),
        '-t LOGIN hunter2',
      ],
      [inCommand, 'logni --token hunter2'],
      [inCommand, '--token hunter2 login'],
    ];
    for (const [parser, line, env] of rows) {
      it(line || 'from a variable', () => {
        const error = errorOf(parser, line, env);
        expect(error.format() + inspect(error, { depth: null, showHidden: true })).not.to.include('hunter2');
      });
    }

    it('but keep the caret in place', () => {
      expect(pointer(login(), '--token=hunter2 x')).to.eql([
        '  prog --token=*** ***',
        '                   ^^^',
      ]);
    });
  });
});

describe('an unknown letter', () => {
  it('is told by the level at which it was read', () => {
    const parser = prog().addArgument('-a').action('storeTrue').addCommand('go');
    expect(errorOf(parser, '-az go').message).to.equal("unknown option '-z' in '-az'");
  });
});
