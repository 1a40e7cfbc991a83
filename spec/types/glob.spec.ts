// Only the platform's name is pretended: the files are real. spec/platforms/windows runs this on Node for Windows too.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { configFiles, dumpConfig } from '../../lib/config/index.js';
import { prompting } from '../../lib/prompt/index.js';
import { directory, file, keyValue, oneOf } from '../../lib/types/index.js';
import { loaded, saved } from '../config/support.js';
import { needsLinks } from '../support/links.js';
import { errorOf, issueOf, mistakeOf, prog, successOf } from '../support/parse.js';
import { asPlatform, needsUnix, pretendPlatform } from '../support/platform.js';
import { scratch } from '../support/scratch.js';

describe('file({ glob: true })', () => {
  const NAMES = [
    'c.txt',
    'B.TXT',
    'a.txt',
    'notes.md',
    'dir.txt/x.c',
    'src/y.c',
    'src/x.c',
    'odd/-',
    'odd/~',
  ];
  const TEXTS = ['a.txt', 'B.TXT', 'c.txt'];
  const folder = scratch(Object.fromEntries(NAMES.map((name) => [name, ''])));
  const type = file({ glob: true });
  const list = () => prog().addArgument('files').type(type).nargs('+');
  const option = () => prog().use(configFiles()).addArgument('--in').type(type);
  const filesOf = (...words: string[]) => list().parseArgs(words).files;
  const caretOf = (parser, argv) => errorOf(parser, argv).format().split('\n').slice(1, 3);

  const start = process.cwd();
  beforeEach(() => process.chdir(folder));
  afterEach(() => process.chdir(start));
  pretendPlatform('win32');

  it('gives the files that match in any case, in name order, among the other words', () => {
    expect(filesOf('new', '*.txt', 'notes.md', '?.txt')).to.eql(['new', ...TEXTS, 'notes.md', ...TEXTS]);
    expect(filesOf('*')).to.eql([...TEXTS, 'notes.md']);
  });

  it('keeps the folder as it was typed, and takes wildcards there too', () => {
    expect(filesOf('./src/*.c', '*/x.c')).to.eql(['./src/x.c', './src/y.c', 'dir.txt/x.c', 'src/x.c']);
    expect(filesOf(`${folder}/*.md`)).to.eql([`${folder}/notes.md`]);
  });

  it('leaves a pattern to the shell on other systems, and without the option', () => {
    expect(asPlatform('linux', () => filesOf('*.txt', '*.no'))).to.eql(['*.txt', '*.no']);
    expect(prog().addArgument('files').type(file()).nargs('+').parseArgs(['*.txt']).files).to.eql(['*.txt']);
  });

  it('leaves alone a word that names a file', function () {
    needsUnix(this);
    process.chdir(scratch({ '*.txt': '', 'a.txt': '' }));
    expect(filesOf('*.txt')).to.eql(['*.txt']);
  });

  it('does not let a file pass for standard input or the home folder', () => {
    process.chdir('odd');
    expect(filesOf('*')).to.eql(['./-', './~']);
  });

  it('refuses a pattern that matches no file, and points at it', () => {
    expect(issueOf(list(), ['*.txt', '*.png'])).to.include({
      code: 'invalid-value',
      index: 1,
      message: "'*.png' is not valid for files: no file matches this pattern",
    });
    expect(caretOf(option().split(','), ['--in=a.txt,*.png,*.md'])).to.eql([
      '  prog --in=a.txt,*.png,*.md',
      '                  ^^^^^',
    ]);
    for (const word of ['sr*', 'none/*', 'a.txt/*'])
      expect(issueOf(list(), [word]).message).to.contain('no file matches');
    expect(issueOf(list(), ['*.txt/']).message).to.contain('not a directory');
    expect(issueOf(list(), ['*\0']).message).to.contain('expected a path');
    expect(errorOf(list(), ['*.png', 'src', '*.gif']).issues.map(({ index }) => index)).to.eql([0, 1, 2]);
  });

  it('says so when the system will not tell', function () {
    needsLinks(this);
    process.chdir(scratch());
    symlinkSync('loop', 'loop');
    for (const word of ['loop/*', 'l*']) expect(issueOf(list(), [word]).message).to.contain('(ELOOP)');
  });

  it('checks each match, and points at its pattern', () => {
    const parser = option()
      .nargs('+')
      .validate((path) => path !== 'notes.md' || 'not that');
    expect(issueOf(parser, ['--in', '*.txt', 'n*']).message).to.equal(
      "'notes.md' is not valid for --in: not that",
    );
    expect(caretOf(parser, ['--in=n*'])).to.eql(['  prog --in=n*', '            ^^']);
  });

  it('counts the matches against the most that a list takes', () => {
    expect(option().nargs(1, 3).parseArgs(['--in', '*.txt']).in).to.eql(TEXTS);
    expect(issueOf(option().nargs(1, 2), ['--in', '*.txt']).code).to.equal('unexpected-value');
  });

  const LISTS = {
    "nargs('+')": [() => option().nargs('+'), ['--in', '*.txt', '*.md'], [...TEXTS, 'notes.md']],
    split: [() => option().split(','), ['--in', '*.txt,*.md'], [...TEXTS, 'notes.md']],
    append: [() => option().action('append'), ['--in=*.txt', '--in', 'x'], [...TEXTS, 'x']],
    extend: [() => option().action('extend').nargs('+'), ['--in', '*.txt', '--in', 'x'], [...TEXTS, 'x']],
    'append of lists': [
      () => option().action('append').nargs('+'),
      ['--in', '*.txt', '--in', 'x'],
      [TEXTS, ['x']],
    ],
    'a positional that appends': [
      () => prog().use(configFiles()).addArgument('in').type(type).action('append'),
      ['*.txt', 'x'],
      [...TEXTS, 'x'],
    ],
  } as const;
  for (const [kind, [make, argv, value]] of Object.entries(LISTS)) {
    it(`expands for ${kind}, and a dump and toArgv give the same files`, () => {
      const parser = make();
      const result = successOf(parser, argv);
      expect(result.values).to.eql({ in: value });
      const [dump, words] = [dumpConfig(parser, result), toArgv(parser, result.values)];
      process.chdir(scratch());
      expect(loaded('dump.conf', dump, parser)).to.eql({ in: value });
      expect(parser.parseArgs(words)).to.eql({ in: value });
    });
  }

  it('has an occurrence for each file, at the place of its pattern', () => {
    const seen = (parser, argv, key) => {
      const { occurrences, count } = successOf(parser, argv);
      return [count(key), ...occurrences.map(({ index, words, value }) => `${index} ${words} ${value}`)];
    };
    const each = (index: number) => TEXTS.map((name) => `${index} ${name} ${name}`);
    expect(seen(list(), ['x', '*.txt', 'y'], 'files')).to.eql([5, '0 x x', ...each(1), '2 y y']);
    expect(seen(option().action('append'), ['--in', '*.txt'], 'in')).to.eql([3, ...each(0)]);
    expect(seen(option().nargs('+'), ['--in', '*.txt'], 'in')).to.eql([1, `0 ${TEXTS} ${TEXTS}`]);
  });

  it('is not written by toArgv, because it would not read back', () => {
    expect(mistakeOf(() => toArgv(list(), { files: ['*.txt'] }))).to.contain('expected a path');
  });

  it('expands in a variable, a config file and an answer', async () => {
    const parser = option().nargs('+').env('IN');
    expect(parser.parseArgs([], { env: { IN: '*.txt' } }).in).to.eql(TEXTS);
    expect(loaded('a.ini', 'in = *.txt', parser)).to.eql({ in: TEXTS });
    expect(await saved('a.json', '{}', { in: ['*.txt'] }, { parser })).to.contain('"*.txt"');

    const answers = ['*.png', '*.txt'];
    const asking = list().use(prompting({ ask: () => answers.shift() }));
    expect(await asking.parseAsync([], { env: {} })).to.eql({ files: TEXTS });
  });

  it("starts at a config file's folder with relativeTo", () => {
    const top = scratch({ 'a.ini': 'in = *.c', 'b.c': '' });
    // prettier-ignore
    const parser = prog().use(configFiles())
      .addArgument('--in').type(file({ glob: true, relativeTo: 'config' })).nargs('+');
    expect(parser.parseArgs(['--config', join(top, 'a.ini')]).in).to.eql([join(top, 'b.c')]);
  });

  it('is a mistake on every system where there is room for only one file', () => {
    const parsers = [option(), option().nargs('?'), option().nargs(2), option().type(['int', type])];
    for (const platform of ['win32', 'linux'] as const) {
      for (const parser of parsers)
        expect(asPlatform(platform, () => mistakeOf(() => parser.parseArgs([])))).to.contain(
          "use nargs('+')",
        );
    }
    for (const make of [() => oneOf(type, 'none'), () => keyValue(type)])
      expect(mistakeOf(make)).to.contain('remove glob');
    expect(mistakeOf(() => file({ glob: true, mustNotExist: true }))).to.contain('remove glob');
    expect(mistakeOf(() => directory({ glob: true } as never))).to.contain("no option 'glob'");
  });
});
