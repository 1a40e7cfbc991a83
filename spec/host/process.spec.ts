import { expect } from 'chai';
import { ownName, ownWords } from '../../lib/host/process.js';
import { screenOf } from '../../lib/report/screen.js';
import { cleanEnv, execute, project } from '../support/project.js';
import { needsPosix } from '../support/tools.js';

const PROGRAM = `
import { Parser } from 'argwright';
const parser = new Parser({ description: 'word '.repeat(Number(process.env.WORDS ?? 30)) });
console.log(JSON.stringify(parser.addArgument('words').nargs('*').parseOrExit().words));`;

describe('the process', () => {
  let cwd: string;
  const shell = (command, env = {}) =>
    execute('bash', ['-c', `set -o pipefail; ${command}`], { cwd, env: cleanEnv(env) });
  before(() => (cwd = project({ 'tool.js': PROGRAM })));

  describe("gives the program's own words", () => {
    const code = `require('argwright').Parser.from({ n: 0 }).parseArgs().n`;
    for (const launch of [
      ['-e', `console.log(${code})`],
      [`--eval=console.log(${code})`],
      ['-p', code],
      ['-pe', code],
      ['--print', code],
    ]) {
      it(`under node ${launch[0].split('=')[0]}`, () => {
        expect(execute(process.execPath, [...launch, '--', '--n', '7'], { cwd }).stdout).to.equal('7\n');
      });
    }

    it('under node FILE, which also gives the name', function () {
      needsPosix(this);
      expect(shell('node --no-warnings tool.js a b').stdout).to.equal('["a","b"]\n');
      expect(shell('node tool.js -h').stdout).to.match(/^usage: tool\.js /);
    });

    it('under Electron', () => {
      const electron = { versions: { electron: '30' }, env: {} };
      const packaged = { ...electron, argv: ['C:\\Apps\\tool.exe', 'a'] };
      expect([ownName(packaged), ownWords(packaged)]).to.eql(['tool.exe', ['a']]);
      expect(ownWords({ ...electron, defaultApp: true, argv: ['electron', '.', 'a'] })).to.eql(['a']);
      expect(
        ownWords({ ...electron, env: { ELECTRON_RUN_AS_NODE: '1' }, argv: ['electron', 'x.js', 'a'] }),
      ).to.eql(['a']);
    });
  });

  it('sends help to stdout with 0, and errors to stderr with 2', function () {
    needsPosix(this);
    expect(shell('node tool.js -h')).to.include({ status: 0, stderr: '' });
    expect(shell('node tool.js -x'))
      .to.include({ status: 2, stdout: '' })
      .and.property('stderr')
      .includes("unknown option '-x'");
  });

  it('sends all of a long help into a slow pipe', function () {
    needsPosix(this);
    const { stdout, status } = shell('node tool.js -h | { sleep 0.5; cat; }', { WORDS: '60000' });
    expect([status, stdout.match(/\bword\b/g).length, stdout.endsWith('exit\n')]).to.eql([0, 60000, true]);
  });

  it('ends quietly when the pipe closes', function () {
    needsPosix(this);
    expect(shell('node tool.js -h | head -1', { WORDS: '60000' })).to.eql({
      status: 0,
      stdout: 'usage: tool.js [-h] [words...]\n',
      stderr: '',
    });
  });

  it('ranks the setting over FORCE_COLOR, and that over NO_COLOR', () => {
    const color = (settings, env) => screenOf(settings, 'stdout', env).color;
    expect(color({}, { FORCE_COLOR: '1', NO_COLOR: '1' })).to.equal(true);
    expect(color({}, { FORCE_COLOR: '0' })).to.equal(false);
    expect(color({ color: false }, { FORCE_COLOR: '1' })).to.equal(false);
    expect(screenOf({ output: { stdout() {} } }, 'stdout', { COLUMNS: '55' }).width).to.equal(55);
  });
});
