import { expect } from 'chai';
import stringWidth from 'string-width';
import { prog, textOf } from '../support/parse.js';
import { seeded } from '../support/random.js';

const enc = (settings) =>
  prog({
    name: 'enc',
    version: '1',
    description: 'Encode a video, quickly and with as little loss as the codec allows.',
    epilog: 'See the manual.',
    ...settings,
  })
    .addArgument('input')
    .help('file to encode')
    .addArgument('-j', '--jobs')
    .type('int')
    .range(1, 64)
    .defaults(4)
    .env('ENC_JOBS')
    .help('how many frames to work on at once')
    .addArgument('-c', '--codec')
    .choices(['h264', 'vp9'])
    .defaults('h264')
    .group('video')
    .addArgument('--size')
    .nargs(2)
    .type('int')
    .metavar('W', 'H')
    .group('video:')
    .help('scale the picture');

/** What help shows of one argument, on one line. */
const rowOf = (argument) =>
  argument
    .formatHelp()
    .split('\n')
    .filter((line) => /^ {2}(?!-h,)/.test(line))
    .join(' ')
    .trim()
    .replace(/ {2,}/g, '  ');

describe('help', () => {
  it('has two columns on a wide screen', () => {
    expect(enc().formatHelp().split('\n')).to.eql([
      'usage: enc [-h] [--version] [-j JOBS] [-c {h264,vp9}] [--size W H] input',
      '',
      'Encode a video, quickly and with as little loss as the codec allows.',
      '',
      'arguments:',
      '  input                   file to encode',
      '',
      'options:',
      '  -h, --help              show this help and exit',
      '  --version               show the version and exit',
      '  -j, --jobs JOBS         how many frames to work on at once (int; 1 to 64;',
      '                          default: 4; env: ENC_JOBS)',
      '',
      'video:',
      '  -c, --codec {h264,vp9}  (default: h264)',
      '  --size W H              scale the picture (int)',
      '',
      'See the manual.',
    ]);
  });

  it('is stacked on a narrow one', () => {
    const help = enc({ width: 40 }).formatHelp();
    expect(help).to.include(
      'usage: enc [-h] [--version] [-j JOBS]\n           [-c {h264,vp9}] [--size W H]\n           input\n',
    );
    expect(help).to.include(
      '  -j, --jobs JOBS\n      how many frames to work on at once\n      (int; 1 to 64; default: 4;',
    );
  });

  it('puts only an overlong label on a line of its own', () => {
    const help = prog().addArgument('--a-very-long-option-name').help('text').formatHelp();
    expect(help).to.include(
      '  -h, --help  show this help and exit\n  --a-very-long-option-name A_VERY_LONG_OPTION_NAME\n              text',
    );
  });

  const x = (settings = {}) => prog(settings).addArgument('--x');
  const list = {
    parse: (word) => word.split('+'),
    format: (items) => items.join('+'),
    name: 'sum',
    placeholder: 'SUM',
  };
  const rows = [
    [x().nargs('?').constant('a'), '--x [X]  (alone: a)'],
    [x().nargs('?').attachedOnly().metavar('WHEN'), '--x[=WHEN]'],
    [x().nargs('*').defaults(['a', '']), "--x [X...]  (default: a, '')"],
    [x().nargs('+').defaults([]), '--x X...'],
    [x().nargs(1, 3).metavar('A', 'B'), '--x A [B...]  (1 to 3 values)'],
    [x().nargs(20), '--x X X X X X X X X...'],
    [x().split().type('int').defaults([1, 2]), '--x X,...  (int; default: 1,2)'],
    [x().type(['string', 'int']).split(':').metavar('H', 'P'), '--x H:P  (string int)'],
    [
      x()
        .nargs(2)
        .action('append')
        .defaults([
          ['a', 'b'],
          ['c', 'd'],
        ]),
      '--x X X  (repeatable; default: a b, c d)',
    ],
    [x().action('extend').defaults(['a', 'b']), '--x X  (repeatable; default: a, b)'],
    [x().type(list).defaults(['a', 'b']), '--x SUM  (default: a+b)'],
    [x().type(list).nargs('?').constant('all').defaults([]), '--x [SUM]  (alone: all)'],
    [x().negatable().defaults(false), '--[no-]x  (default: false)'],
    [x().action('storeTrue').defaults(false), '--x'],
    [x().choices('unit tests', 'b').required(), '--x X  (one of: unit tests, b; required)'],
    [x().defaults({ a: 1 }).deprecated(), '--x X  (deprecated)'],
    [
      x()
        .defaults(() => 'late')
        .deprecated('use --y'),
      '--x X  (deprecated: use --y)',
    ],
    [x().secret().defaults('hunter2').env('X'), '--x X  (env: X)'],
    [x().defaults('hunter2').addArgument('--y').dest('x').secret().hidden(), '--x X'],
    [x().hidden(), ''],
    [prog({ syntax: { separators: [':'] } }).addArgument('/out'), '/out:OUT'],
    [prog().addArgument('mode').choices('a', 'b').metavar('MODE'), 'MODE  (one of: a, b)'],
  ];
  for (const [argument, row] of rows)
    it(`shows ${row || 'nothing hidden'}`, () => expect(rowOf(argument)).to.equal(row));

  it('writes positionals in the usage line', () => {
    const parser = prog()
      .addArgument('a')
      .defaults('x')
      .addArgument('b')
      .nargs('*')
      .addArgument('c')
      .action('append')
      .addArgument('--d')
      .required();
    expect(parser.formatUsage()).to.equal('usage: prog [-h] --d D [a] [b...] c...');
  });

  it('sums up many options, but keeps the required ones', () => {
    const parser = prog().addArgument('--need').required();
    for (let n = 0; n < 12; n++) parser.addArgument(`--o${n}`);
    expect(parser.formatUsage()).to.equal('usage: prog [options] --need NEED');
  });

  it('shows advanced options only under --help-all', () => {
    const parser = x().advanced();
    expect(textOf(parser, '--help')).to.include('--help-all').and.not.include('--x');
    expect(textOf(parser, '--help-all')).to.include('[--x X]').and.include('\n  --x X');
  });

  it('takes its own usage, text and sentences', () => {
    expect(prog({ usage: 'prog a\nprog b' }).formatUsage()).to.equal('usage: prog a\n       prog b');
    expect(textOf(prog({ helpText: ' as\n  is ' }), '-h')).to.equal(' as\n  is ');
    const messages = { usage: 'Aufruf:', options: 'Optionen:', help: () => 'Hilfe' };
    expect(prog({ messages }).formatHelp()).to.equal('Aufruf: prog [-h]\n\nOptionen:\n  -h, --help  Hilfe');
  });

  const described = (description, width, color = false) =>
    prog({ description, width, color, helpFlags: [] })
      .formatHelp()
      .replace(/^.*\n\n/, '');

  it('keeps paragraphs and indents, and hangs at a tab', () => {
    expect(
      described('one two three four five\r\n\n  six seven eight nine ten\nkey:\televen twelve thirteen', 20),
    ).to.equal(
      'one two three four\nfive\n\n  six seven eight\n  nine ten\nkey: eleven twelve\n     thirteen',
    );
  });

  it('breaks Japanese between characters, but not before a full stop', () => {
    expect(described('日本語の文章です。次の文。', 16)).to.equal('日本語の文章で\nす。次の文。');
  });

  it('never breaks inside a character, however long the word', () => {
    const family = '👨‍👩‍👧';
    expect(described(family.repeat(70), 14).split('\n')).to.eql(Array(10).fill(family.repeat(7)));
  });

  it('closes styles at the end of a line and opens them on the next', () => {
    expect(
      described('\x1b[1;38;5;9maaaaaaaa bbbbbbbb\x1b[22m cccccccc\x1b[m dddddddd', 14, true).split('\n'),
    ).to.eql([
      '\x1b[1;38;5;9maaaaaaaa\x1b[0m',
      '\x1b[1m\x1b[38;5;9mbbbbbbbb\x1b[22m\x1b[0m',
      '\x1b[38;5;9mcccccccc\x1b[m',
      'dddddddd',
    ]);
    for (const [on, off] of [
      [4, 24],
      [6, 25],
      [21, 24],
      [41, 49],
      [101, 49],
      [91, 39],
      [53, 55],
    ]) {
      expect(described(`\x1b[${on}ma\x1b[${off}m\nb`, 14, true))
        .to.match(/m\nb$/)
        .and.not.include('\x1b[0m');
    }
  });

  it('drops styles where colour is off, and escapes other controls', () => {
    expect(described('\x1b[31mred\x1b[39m \x1b]0;title\x07 \u202e', 80)).to.equal(
      'red \\x1b]0;title\\x07 \\u202e',
    );
  });

  it('has no line wider than the width given', () => {
    const random = seeded(11);
    const bits = [
      'a',
      'word',
      'long'.repeat(9),
      ' ',
      ' ',
      '   ',
      '\n',
      '\t',
      '日本語',
      '。',
      '🙂',
      '👨‍👩‍👧',
      '🇯🇵',
      'e\u0301',
      '\x1b[31m',
      '\x1b[0m',
      '\x07',
      '-',
    ];
    const text = () => random.list(0, 14, () => random.pick(bits)).join('');
    const name = (n) => `${random.pick(['o', 'option-name', '設定', 'long'.repeat(12)])}${n}`;
    for (let round = 0; round < 300; round++) {
      const width = random.pick([random.int(2, 20), random.int(20, 130)]);
      const parser = prog({
        name: name(0),
        width,
        color: random.chance(),
        description: text(),
        epilog: text(),
        usage: random.chance(0.2) ? text() : undefined,
      });
      random.list(0, 4, (n) =>
        parser
          .addArgument(`--${name(n)}`)
          .help(text())
          .defaults(text())
          .metavar(text())
          .group(text()),
      );
      random.list(0, 2, (n) => parser.addCommand(name(n), { help: text() }));
      for (const line of parser.formatHelp().split('\n'))
        expect(stringWidth(line), JSON.stringify(line)).to.be.at.most(width);
    }
  });
});
