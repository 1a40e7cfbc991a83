import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { needsLinks } from '../support/links.js';
import { codesOf, errorOf, issueOf, prog, successOf, textOf } from '../support/parse.js';
import { execute, project } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';

// prettier-ignore
const tool = (settings = {}) => prog(settings).use(responseFiles())
  .addArgument('-j', '--jobs').type('int')
  .addArgument('--token').secret()
  .addArgument('files').nargs('*');

describe('responseFiles', () => {
  const home = process.cwd();
  const within = (files: Record<string, string | Uint8Array>) => process.chdir(scratch(files));
  const filesOf = (line: string) => tool().parseArgs(line).files;
  afterEach(() => process.chdir(home));

  it("puts a file's words in its place, and knows their source", () => {
    within({ 'a.rsp': '# jobs\n-j 2\n"b c" --token\n' });
    const { values, source } = successOf(tool(), 'a @a.rsp t d');
    expect(values).to.eql({ jobs: 2, token: 't', files: ['a', 'b c', 'd'] });
    expect(source('jobs')).to.eql({ kind: 'argv', name: '-j', index: 1, file: 'a.rsp', line: 2 });
    expect(successOf(tool(), '@a.rsp t -j 3').source('jobs')).to.eql({ kind: 'argv', name: '-j', index: 2 });
  });

  it('takes @@x for @x, and leaves @ and attached values alone', () => {
    within({ a: '@@b' });
    expect(tool().use(responseFiles()).parseArgs('@@a @ @@ @a --token=@a')).to.eql({
      jobs: undefined,
      token: '@a',
      files: ['@a', '@', '@', '@b'],
    });
  });

  it('expands nothing after --, wherever that stands', () => {
    within({ a: 'x -- @b @@c' });
    expect(filesOf('-- @a @@b')).to.eql(['@a', '@@b']);
    expect(filesOf('@a @a')).to.eql(['x', '@b', '@@c', '@a']);
  });

  it('finds a nested file beside the file that names it, and takes one twice', () => {
    const far = join(scratch({ far: 'far' }), 'far');
    within({ 'sub/a': `@b @b @"../my c" '@${far}'`, 'sub/b': 'inner', b: 'outer', 'my c': 'up', empty: '' });
    expect(filesOf('@sub/a @empty @b')).to.eql(['inner', 'inner', 'up', 'far', 'outer']);
  });

  it('reads files as people save them', () => {
    const text = '-j 2\n"caf\u00e9 au lait"\nC:\\new\\';
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const forms = [
      `\ufeff${text}`,
      `${text}\n`.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', ' \r\r'),
      utf16,
      Buffer.from(utf16).swap16(),
      Buffer.from(text, 'latin1'),
    ];
    for (const form of forms) {
      within({ a: form });
      expect(tool().parseArgs('@a')).to.eql({
        jobs: 2,
        token: undefined,
        files: ['caf\u00e9 au lait', 'C:\\new\\'],
      });
    }
  });

  it('reads pipes, once, and finds what they name in the working folder', function () {
    needsPosix(this);
    const script = `import { Parser } from 'argwright'; import { responseFiles } from 'argwright/argv';
      console.log(new Parser().use(responseFiles()).addArgument('x').nargs('*').parseOrExit().x.join());`;
    const cwd = project({ 'main.js': script, b: 'inner', 'sub/c': 'c @b' });
    const command = `"$0" main.js @<(echo a @b) @/dev/stdin @/dev/stdin < sub/c`;
    expect(execute('bash', ['-c', command, process.execPath], { cwd }).stdout).to.equal(
      'a,inner,c,inner,c,inner\n',
    );
  });

  it('lets help win, from a file and over a missing one', () => {
    within({ a: '--help' });
    expect(textOf(tool(), '@a')).to.include('usage:');
    expect(textOf(tool(), '@none -h')).to.include('usage:');
  });

  describe('mistakes', () => {
    it('names the file and line of a bad word, and points at the typed one', () => {
      within({ a: '\n@sub/b', 'sub/b': '\n\n-j many' });
      expect(issueOf(tool(), 'x @a')).to.deep.include({
        code: 'invalid-value',
        index: 1,
        source: { kind: 'argv', index: 1, file: join('sub', 'b'), line: 3 },
      });
      expect(errorOf(tool(), 'x @a').format()).to.include(
        `error: ${join('sub', 'b')}:3: 'many' is not valid for --jobs: expected an integer\n  prog x @a\n         ^^\n`,
      );
    });

    const rows: [files: Record<string, string | Uint8Array>, message: string][] = [
      [{}, "there is no response file 'a' (write @@ for a word that starts with @)"],
      [{ a: '\n@b @b' }, "a:2: there is no response file 'b' (write @@ for a word that starts with @)"],
      [{ 'a/b': '' }, "response file 'a': this is a folder, not a file"],
      [{ a: '-j\n"2' }, 'a:2: a " quote is never closed'],
      [
        { a: 'out\\ x' },
        "a:1: this backslash could be an escape or end a path: put the word in 'single quotes'",
      ],
      [{ a: '@b', b: '\n@./a @a' }, "b:2: the response file 'a' includes itself"],
    ];
    for (const [files, message] of rows) {
      it(message, () => {
        within(files);
        expect(issueOf(tool().addArgument('--needed').required(), '@a')).to.include({
          code: 'bad-file',
          message,
          index: 0,
        });
      });
    }

    it('names the line of bytes that are not text', () => {
      within({ a: Buffer.concat([Buffer.from('\u00e9\n'), Buffer.from([0xe9, 0x20])]) });
      expect(issueOf(tool(), '@a').message).to.match(/^a:2: .*save it as UTF-8/);
    });

    it('sees a cycle through a link', function () {
      needsLinks(this);
      within({ a: '@link' });
      symlinkSync('a', 'link');
      expect(issueOf(tool(), '@a').message).to.include('includes itself');
    });

    it('does not show a secret that starts with @, or one in a file', () => {
      within({ a: '--token hunter2 --bad' });
      expect(errorOf(tool(), '--token @hunter2').format())
        .to.include("no response file '***'")
        .and.not.include('hunter2');
      expect(errorOf(tool(), '@a').format()).not.to.include('hunter2');
    });

    it('does not show it for a command that is still to be loaded', async () => {
      within({});
      let printed = '';
      const load = async () => ({ default: (command) => command.addArgument('--token').secret() });
      const parser = prog({ output: { stderr: (text) => (printed += text) } })
        .use(responseFiles())
        .addCommand('login', { load });
      expect(await parser.run('login --token @hunter2')).to.equal(2);
      process.exitCode = 0;
      expect(printed).to.include('no response file').and.not.include('hunter2');
    });

    it('leaves a gap, at which alone no value is missing', () => {
      within({});
      expect(codesOf(tool(), '-j @a b')).to.eql(['bad-file']);
      expect(codesOf(tool().addArgument('--size').nargs(2), '--size @a')).to.eql(['bad-file']);
      expect(codesOf(tool(), '@a -j')).to.eql(['bad-file', 'missing-value']);
    });

    it("uses the program's own sentences", () => {
      within({});
      expect(issueOf(tool({ messages: { 'response-absent': '{file} fehlt' } }), '@a').message).to.equal(
        'a fehlt',
      );
    });
  });

  describe('limits', () => {
    const chain = (length: number, text: (next: string) => string, last: string) =>
      Object.fromEntries(
        Array.from({ length }, (_, at) => [`f${at}`, at < length - 1 ? text(`@f${at + 1} `) : last]),
      );
    const limitOf = (line: string) => {
      const { code, message } = issueOf(tool(), line);
      expect(code).to.equal('limit');
      return message;
    };

    it('nests 16 deep and no deeper', () => {
      within(chain(17, (next) => next, 'end'));
      expect(filesOf('@f1')).to.eql(['end']);
      expect(limitOf('@f0')).to.equal('f15:1: response files are nested deeper than the limit of 16');
    });

    it('takes a million words and no more', () => {
      within({ a: 'w\n'.repeat(1_000_000), b: 'w' });
      expect(filesOf('@a typed')).to.have.length(1_000_001);
      expect(limitOf('@b @a @none')).to.equal(
        'a:1000000: response files expand past the limit of 1000000 words',
      );
    });

    it('refuses an exponential tree, of empty files too', () => {
      within(chain(16, (next) => next.repeat(50), ''));
      expect(limitOf('@f0')).to.include('1000000 words');
    });

    it('refuses a long word many times over', () => {
      within({ a: '@b '.repeat(100), b: 'x'.repeat(2 ** 20) });
      expect(limitOf('@a')).to.include('67108864 characters');
    });

    it('refuses an endless device', function () {
      needsPosix(this);
      expect(limitOf('@/dev/zero')).to.equal(
        "response file '/dev/zero': the file is larger than the limit of 16 MiB",
      );
    });

    it('opens no more files after 20 have failed', () => {
      within({ a: Array.from({ length: 500 }, (_, at) => `@none${at}`).join(' ') });
      expect(errorOf(tool(), '@a').issues).to.have.length(20);
    });
  });
});
