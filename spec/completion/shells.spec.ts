import { expect } from 'chai';
import { textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { TAB, offersIn, recordsOf, tabbed } from './ask.js';

const BREAKS = ' \t\n"\'@><=;|&(:';
const CHOICES = ['a b', 'db:up', "it's", 'say "hi"', '"q r"', 'e f\\', 'x&y', 'é’', '-o.c', '@at', '--%'];

// prettier-ignore
const parser = tabbed({ helpFlags: [] })
  .addArgument('--pick').allowDashValue().choices(CHOICES)
  .addArgument('--key').complete('file').help('the clé')
  .addArgument('--list').split().choices('one', 'two', 't w')
  .addArgument('--seen').complete((_word, { key }) => [`${key}`])
  .addCommand('build', (build) => build);

const home = scratch({ 'my dir/x': '', 'my.txt': '' });
const reply = (...words: string[]) => recordsOf(textOf(parser, [TAB, ...words], { HOME: home }));
const encoded = (words: string[]) => Buffer.from(['prog', ...words].join('\0')).toString('base64');

describe("completion: bash's line", () => {
  // After `sudo`, the second word is the last of COMP_WORDS.
  const bash = (line: string, lister = 'shell', breaks = BREAKS) => reply('bash', line, ':', breaks, lister);

  it('works out what bash replaces from the word breaks', () => {
    expect(offersIn(bash('prog --pick db:'))).to.eql(['up']);
    expect(offersIn(bash('prog --pick=d'))).to.eql(['db:up']);
    expect(offersIn(bash('prog --pick db\\:'))).to.eql(['db:up']);
    expect(offersIn(bash('prog --pick "db:'))).to.eql(['db:up']);
    expect(offersIn(bash('prog --pick=@'))).to.eql(['@at']);
    expect(offersIn(bash('prog --pick=db:', 'shell', ' '))).to.eql(['--pick=db:up']);
  });

  for (const word of [
    '$(a b)',
    '`a b`',
    '${a:-b c}',
    '<(a b)',
    '"$(a "b c")"',
    "$(a ')' $(b c) \\))",
    '$((1 + 2))',
  ]) {
    it(`takes ${word} for one word`, () => expect(offersIn(bash(`prog --key ${word} bu`))).to.eql(['build']));
  }

  it('leaves a word with a substitution to bash', () => {
    expect(offersIn(bash('prog --pick $(pwd)/'))).to.eql(['<file>']);
  });

  it('asks bash for variables, where one would be expanded', () => {
    expect(bash('prog --key $HOM')[0]).to.eql(['variable', '$', 'HOM']);
    expect(bash('prog --key=a/${HOM')[0]).to.eql(['variable', 'a/${', 'HOM']);
    expect(bash('prog --key "a $HOM')[0]).to.eql(['variable', 'a $', 'HOM']);
    for (const word of ["'$HOM", '\\$HOM', '$HOME/'])
      expect(offersIn(bash(`prog --key ${word}`))).to.eql(['<file>']);
  });

  it('lists paths for a bash without compopt', () => {
    expect(offersIn(bash('prog --key ~/my', 'program'))).to.eql(['~/my\\ dir/…', '~/my.txt']);
    expect(offersIn(bash('prog --key "~/my', 'program'))).to.eql([]);
  });
});

describe("completion: PowerShell's words", () => {
  const records = (words: string[], passing = 'standard') => reply('powershell', encoded(words), passing);
  const offered = (words: string[], passing?: string) =>
    offersIn(records(words, passing)).map((text) => JSON.parse(`"${text.replaceAll('"', '\\"')}"`));

  it('quotes a candidate as one word', () => {
    expect(offered(['--pick', ''])).to.eql([
      ...[
        "'a b'",
        'db:up',
        "'it''s'",
        `'say "hi"'`,
        `'"q r"'`,
        "'e f\\'",
        "'x&y'",
        "'é’’'",
        "'-o.c'",
        "'@at'",
      ],
    ]);
  });

  it('escapes quotes for 5.1, and leaves out what it cannot pass', () => {
    expect(offered(['--pick', 's'], 'legacy')).to.eql([`'say \\"hi\\"'`]);
    expect(offered(['--pick', `'say \\"`], 'legacy')).to.eql([`'say \\"hi\\"'`]);
    expect(offered(['--pick', `'"`], 'legacy')).to.eql([]);
    expect(offered(['--pick', 'e'], 'legacy')).to.eql([]);
  });

  it('leaves out what cmd.exe would read', () => {
    expect(offered(['--pick', ''], 'batch')).to.eql([
      "'a b'",
      'db:up',
      "'it''s'",
      "'é’’'",
      "'-o.c'",
      "'@at'",
    ]);
  });

  it('removes every kind of quote, and keeps an empty word', () => {
    for (const word of ["'it''", '"it\'', "it`'", "\u2018it\u2019'"])
      expect(offered(['--pick', word]), word).to.eql(["'it''s'"]);
    expect(offered(['--key', "''", 'bu'])).to.eql(['build']);
  });

  it('gives only the item after a bare comma', () => {
    expect(offered(['--list', 'one,t'])).to.eql(['two']);
    expect(offered(['--list', "'one,t"])).to.eql(["'one,two'", "'one,t w'"]);
  });

  it('expands ~, which 5.1 would pass as it is', () => {
    expect(offered(['--key', '~/my.'])[0].replaceAll("'", '')).to.equal(`${home}/my.txt`);
  });

  it('keeps the script and the reply to ASCII', () => {
    expect(records(['--k'])[0]).to.eql(['word', '--key', '--key', 'the cl\\u00e9']);
    expect(textOf(tabbed({ name: 'é’s' }), 'completion powershell')).to.match(/^[ -~\n]+$/);
  });

  it('takes a damaged call as an empty line', () => {
    for (const words of [[], ['*'], ['']])
      expect(offersIn(reply('powershell', ...words))).to.eql(['build', 'completion']);
  });
});

describe("completion: Nushell's tokens", () => {
  const offered = (...tokens: string[]) => offersIn(reply('nushell', encoded(tokens)));

  it('quotes a candidate as one word', () => {
    expect(offered('--pick', 's')).to.eql(['"say \\"hi\\""']);
    expect(offered('--pick', '`e')).to.eql(['"e f\\\\"']);
    expect(offered('--key', '~/my')).to.eql(['~/"my dir/"…', '~/my.txt']);
  });

  it('removes every kind of quote', () => {
    for (const word of ['"a\\"b"', `'a"b'`, '`a"b`', `r#'a"b'#`])
      expect(offered('--key', word, '--seen', ''), word).to.eql(['"a\\"b"']);
  });

  for (const tokens of [
    ['--key', '(', 'ls', '|', 'get', '(', 'pwd', ')', ')'],
    ['--key=', '( ', 'pwd', ' )', '/x'],
    ['--key', '$"', 'a ', '(', 'pwd', ')', '"'],
    ['--key', '$env', 'HOME'],
  ]) {
    it(`joins ${tokens.join('')} into a flag and its value`, () =>
      expect(offered(...tokens, 'bu')).to.eql(['build']));
  }
});
