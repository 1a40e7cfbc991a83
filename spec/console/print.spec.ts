import { expect } from 'chai';
import { printError, printFatal, printInfo } from '../../lib/console/index.js';
import { errorOf, prog, recorder } from '../support/parse.js';
import { cleanEnv, execute, project } from '../support/project.js';
import { needsPosix } from '../support/tools.js';

function printed(print, what, settings = {}) {
  const { seen, output } = recorder();
  print(what, { color: false, output, ...settings });
  return seen;
}

describe('printInfo', () => {
  it('prints one line, or several, to standard output', () => {
    expect(printed(printInfo, 'a')).to.include({ stdout: 'a\n', stderr: '' });
    expect(printed(printInfo, 'a\tb\r\nc\n').stdout).to.equal('a\tb\nc\n');
  });

  it('escapes what a terminal would act on', () => {
    expect(printed(printInfo, '\x1b[2Ja\rb\u202e').stdout).to.equal('\\x1b[2Ja\\rb\\u202e\n');
  });
});

describe('printError', () => {
  it('prints a text, or whatever was thrown, to standard error', () => {
    expect(printed(printError, 'no disk')).to.eql({
      stdout: '',
      stderr: 'error: no disk\n',
      code: undefined,
    });
    const lines = [new Error('no disk'), new RangeError(), 42].map(
      (thrown) => printed(printError, thrown).stderr,
    );
    expect(lines).to.eql(['error: no disk\n', 'error: RangeError\n', 'error: 42\n']);
  });

  it('indents later lines, and escapes controls', () => {
    expect(printed(printError, 'a\x07\nerror: b').stderr).to.equal('error: a\\x07\n  error: b\n');
  });

  it("has the parser's prefix, colour and wording", () => {
    const settings = { color: true, messages: { error: 'Fehler:' } };
    const [first] = errorOf(prog(settings), 'x').format().split('\n');
    expect(first).to.include('\x1b[31mFehler:');
    expect(printed(printError, "unexpected argument 'x'", settings).stderr).to.equal(`${first}\n`);
  });

  it('prints a ParseError as the parser would', () => {
    const error = errorOf(prog(), 'x');
    expect(printed(printError, error).stderr).to.equal(`${error.format()}\n`);
  });
});

describe('printFatal', () => {
  it('prints the help that tryParse returns to standard output, and exits with 0', () => {
    const { seen, output } = recorder();
    const result = prog().tryParse('--help');
    expect(() => result.ok === false && printFatal(result.error, { output })).to.throw('usage:');
    expect(seen).to.eql({ stdout: `${prog().formatHelp()}\n`, stderr: '', code: 0 });
  });

  it('exits with 1, the code of a ParseError or the code given, and never returns', () => {
    const mistake = errorOf(prog(), 'x');
    for (const [problem, exitCode, code] of [
      ['no disk', undefined, 1],
      [mistake, undefined, 2],
      [mistake, 9, 9],
    ] as const) {
      const { seen, output } = recorder();
      expect(() => printFatal(problem, { output, exitCode })).to.throw(problem);
      expect(seen.code).to.equal(code);
    }
  });
});

describe('argwright/console in a program', () => {
  const cwd = project({
    'fatal.js': `import { printFatal, printInfo } from 'argwright/console';
      for (let line = 0; line < 3; line++) printInfo('x'.repeat(99_999));
      printFatal('no disk');
      printInfo('not reached');`,
  });
  const shell = (line: string) =>
    execute('bash', ['-o', 'pipefail', '-c', `"$0" fatal.js ${line}`, process.execPath], { cwd });

  it('gives a slow reader everything before the exit', function () {
    needsPosix(this);
    const { status, stdout, stderr } = shell('| (sleep 0.3; cat)');
    expect([status, stdout.length, stderr]).to.eql([1, 300_000, 'error: no disk\n']);
  });

  it('is quiet about a closed pipe', function () {
    needsPosix(this);
    expect(shell('| head -c 1')).to.eql({ status: 1, stdout: 'x', stderr: 'error: no disk\n' });
  });

  it('honours FORCE_COLOR', () => {
    const env = cleanEnv({ FORCE_COLOR: '1' });
    expect(execute(process.execPath, ['fatal.js'], { cwd, env }).stderr).to.equal(
      '\x1b[31merror:\x1b[39m no disk\n',
    );
  });
});

describe('printing what is no text', () => {
  it('shows its content', () => {
    expect(printed(printInfo, { a: 1 })).to.eql(printed(printInfo, '{ a: 1 }'));
    expect(printed(printInfo, undefined)).to.eql(printed(printInfo, ''));
    expect(printed(printError, { code: 1 })).to.eql(printed(printError, '{ code: 1 }'));
    expect(printed(printError, { message: 'lost' })).to.eql(printed(printError, 'lost'));
    expect(printed(printError, Object.create(null))).to.eql(
      printed(printError, '[Object: null prototype] {}'),
    );
  });
});
