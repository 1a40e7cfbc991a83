// Faults that users of other parsers report.
import { expect } from 'chai';
import stringWidth from 'string-width';
import { codesOf, issueOf, prog, textOf } from '../support/parse.js';

describe('regressions', () => {
  const rows = [
    ['a value may start with a dash', prog().addArgument('--cflags'), '--cflags -O2', { cflags: '-O2' }],
    [
      'negative exponents are numbers',
      prog().addArgument('--span').nargs(2).type('float'),
      '--span -5e2 10',
      { span: [-500, 10] },
    ],
    ['an attached value may be empty', prog().addArgument('-p'), '-p=', { p: '' }],
    ['a following value may be empty', prog().addArgument('-p'), ['-p', ''], { p: '' }],
    ['only the first = separates', prog().addArgument('-e'), '-e=MODE=prod', { e: 'MODE=prod' }],
    [
      'only the first -- is dropped',
      prog().addArgument('tool').addArgument('rest').nargs('*'),
      'git -- log -- a',
      { tool: 'git', rest: ['log', '--', 'a'] },
    ],
    [
      'a remainder keeps later --',
      prog().addArgument('tool').addArgument('rest').nargs('remainder'),
      'git -- log -- a',
      { tool: 'git', rest: ['log', '--', 'a'] },
    ],
    ['digits stay text', prog().addArgument('--pin'), '--pin 0042', { pin: '0042' }],
    [
      'an option may stand inside a list',
      prog().addArgument('-v').action('storeTrue').addArgument('cmd').addArgument('files').nargs('*'),
      'lint a -v b',
      { v: true, cmd: 'lint', files: ['a', 'b'] },
    ],
    [
      "a command does not reset a global's value",
      prog().addArgument('--region').defaults('us').global().addCommand('deploy'),
      '--region eu deploy',
      { region: 'eu', command: 'deploy' },
    ],
    [
      'a default is in no conflict',
      prog().addArgument('--out').defaults('o').conflicts('check').addArgument('--check').action('storeTrue'),
      '--check',
      { out: 'o', check: true },
    ],
  ];
  for (const [name, parser, line, values] of rows)
    it(name, () => expect(parser.parseArgs(line)).to.eql(values));

  it('an option is not taken as a value', () => {
    expect(issueOf(prog().addArgument('-o').addArgument('-t'), '-o -t x')).to.include({
      code: 'missing-value',
      key: 'o',
    });
  });

  it('a large integer is not rounded', () => {
    const { code, message } = issueOf(prog().addArgument('--id').type('int'), '--id 9007199254740993');
    expect(code).to.equal('invalid-value');
    expect(message).to.include('limit of 9007199254740991');
  });

  it("given values replace a list's default, for that parse only", () => {
    const parser = prog().addArgument('--lang').action('append').defaults(['en']);
    expect(['--lang fr', ''].map((line) => parser.parseArgs(line).lang)).to.eql([['fr'], ['en']]);
  });

  it('a required option does not stand in the way of help', () => {
    const token = () => prog().addArgument('--token').required();
    for (const parser of [token(), token().addCommand('go')]) {
      for (const line of ['--help', 'help']) expect(textOf(parser, line)).to.equal(parser.formatHelp());
    }
    expect(token().addArgument('word').parseArgs('help --token t').word).to.equal('help');
  });

  it('names from Object.prototype are unknown', () => {
    const parser = prog({ syntax: { allowAbbrev: true, looseNames: true } })
      .addArgument('-c')
      .choices('a')
      .addCommand('go');
    expect(codesOf(parser, '--constructor --__proto__.x=1 -c toString __proto__')).to.eql([
      'unknown-option',
      'unknown-option',
      'invalid-choice',
      'unknown-command',
    ]);
    expect({}).not.to.have.property('x');
  });

  it('DEBUG=false is false', () => {
    expect(
      prog()
        .addArgument('--debug')
        .action('storeTrue')
        .env('DEBUG')
        .parseArgs([], { env: { DEBUG: 'false' } }).debug,
    ).to.equal(false);
  });

  it('help names a variable and never shows its value', () => {
    expect(textOf(prog().addArgument('--token').env('TOKEN'), '--help', { TOKEN: 'hunter2' }))
      .to.include('env: TOKEN')
      .and.not.include('hunter2');
  });

  it('Japanese and coloured help lines up in 40 cells', () => {
    const help = prog({ width: 40, color: undefined })
      .addArgument('--名前')
      .metavar('値')
      .help('これはとても長い説明文で、何行にも折り返されるはずです。')
      .addArgument('-r')
      .help('\x1b[31mred text that is long enough to need three lines of its own\x1b[39m')
      .formatHelp();
    const lines = help.split('options:')[1].split('\n').slice(1);
    expect(lines).to.have.length.above(6);
    for (const line of lines) {
      const [, left, text] = /^( {2}\S+(?: \S+)? {2,}| +)(.*)$/.exec(line);
      expect([stringWidth(left), stringWidth(line) <= 40], line).to.eql([14, true]);
      if (text.includes('\x1b[31m'))
        expect(text.endsWith('\x1b[0m') || text.endsWith('\x1b[39m'), line).to.equal(true);
    }
  });
});
