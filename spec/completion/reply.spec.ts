import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { canLink } from '../support/links.js';
import { textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { TAB, offersIn, recordsOf, tabbed } from './ask.js';

describe('completion: the reply to each shell', () => {
  const parser = tabbed({ helpFlags: [] })
    .addArgument('--pick')
    .choices('a b', 'db:up', `it's`, '"hi"', '$x!')
    .addArgument('-o', '--out')
    .complete('file')
    .addArgument('-d')
    .complete('directory')
    .addArgument('--list')
    .split()
    .choices('a b', 'c')
    .addCommand('open', { isDefault: true }, (c) => c.addArgument('file').complete('file'));
  const reply = (...words: string[]) => recordsOf(textOf(parser, [TAB, ...words]));
  const bash = (...words: string[]) => offersIn(reply('bash', ...words));

  const start = process.cwd();
  before(() => {
    const folder = scratch({ 'one.txt': '', 'old/x y': '', '.hidden': '' });
    if (canLink()) symlinkSync('old', join(folder, 'link'));
    else mkdirSync(join(folder, 'link'));
    process.chdir(folder);
  });
  after(() => process.chdir(start));

  it('quotes for bash, to suit the quote that is open', () => {
    expect(bash('prog --pick ', '')).to.eql(['a\\ b', 'db:up', "it\\'s", '\\"hi\\"', '\\$x\\!']);
    expect(bash('prog --pick "', '')).to.eql(['a b', 'db:up', "it's", '\\"hi\\""', '\\$x"\\!""']);
    expect(bash("prog --pick 'i", 'i')).to.eql(["it'\\''s"]);
    expect(bash("prog --pick it'", '')).to.eql(["''\\''s"]);
  });

  it('gives bash only the part that it replaces', () => {
    expect(bash('prog --pick db:', '')).to.eql(['up']);
    expect(bash('prog --pick=d', 'd')).to.eql(['db:up']);
    expect(bash('prog --pick=d')).to.eql(['--pick=db:up']);
    expect(bash('prog --pick a\\', 'a\\')).to.eql(['a\\ b']);
  });

  it("passes over bash's redirections, and offers files for them", () => {
    expect(bash('prog --pick > log 2>&1 <in d', 'd')).to.eql(['db:up']);
    expect(bash('prog --pick > d', 'd')).to.eql(['<file>']);
    expect(bash('prog --pick ">" --p', '--p')).to.eql([]);
    expect(bash('prog --pick 2>on', 'on')).to.eql(['<file>']);
  });

  it('leaves paths to the shell where it can list them', () => {
    expect(bash('prog --out=o', 'o')).to.eql(['<file>']);
    expect(bash('prog -d o', 'o')).to.eql(['<directory>']);
    expect(reply('zsh', '-oo')).to.eql([['end', 'file', '2']]);
    expect(offersIn(reply('fish', 'o'))).to.eql(['open', '<file>']);
  });

  it('lists them itself elsewhere', () => {
    expect(bash('prog o', 'o')).to.eql(['open', 'old/…', 'one.txt']);
    expect(bash('prog -oold/', '-oold/')).to.eql(['-oold/x\\ y']);
    expect(offersIn(reply('fish', '-d./'))).to.eql(['-d./link/…', '-d./old/…']);
    expect(offersIn(reply('fish', '-o.'))).to.eql(['-o.hidden']);
    expect(offersIn(reply('fish', '-onowhere/'))).to.eql([]);
  });

  it('tells zsh how much of the word stays, where that needs no quoting', () => {
    expect(reply('zsh', '--list=c,')).to.eql([
      ['word', 'a b'],
      ['end', 'none', '9'],
    ]);
    expect(reply('zsh', '--list=a b,')).to.eql([
      ['word', '--list=a b,c'],
      ['end', 'none', '0'],
    ]);
  });

  it('takes a call without words as an empty line', () => {
    expect(offersIn(reply('zsh'))).to.eql(['open', 'completion', '<file>']);
    expect(bash()).to.eql(['open', 'completion', 'link/…', 'old/…', 'one.txt']);
  });
});
