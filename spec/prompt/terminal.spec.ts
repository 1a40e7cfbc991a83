// The built-in asker, with streams that stand in for a terminal. `spec/platforms/prompt.spec.ts` has a real one.
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import { prompting } from '../../lib/prompt/index.js';
import { file } from '../../lib/types/index.js';
import { prog } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';

const asking = (settings = {}) => prog(settings).use(prompting());

/** Sends each of `chunks` in turn, where `null` hangs up. Gives the values or the error, and what the screen got. */
async function session(parser, chunks: (string | Buffer | null)[], term = 'xterm') {
  let screen = '';
  const signals = [];
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode: (isRaw: boolean) => Object.assign(stdin, { isRaw }),
  });
  const stderr = Object.assign(new PassThrough(), { isTTY: true, write: (text) => ((screen += text), true) });
  const kill = (_, name) => signals.push([name, stdin.isRaw]) && process.emit('SIGCONT');
  const stubs = Object.entries({ stdin, stderr, kill, env: { TERM: term } });
  const real = stubs.map(([name]) => [name, Object.getOwnPropertyDescriptor(process, name)] as const);
  const atExit = process.listeners('exit');
  for (const [name, value] of stubs) Object.defineProperty(process, name, { value, configurable: true });
  try {
    const parsed = parser.parseAsync([], { env: {} }).catch((error) => error);
    for (const chunk of chunks) {
      await new Promise(setImmediate);
      stdin.push(chunk);
    }
    const result = await parsed;
    expect([stdin.isRaw, stdin.readableFlowing, stdin.listenerCount('data')]).to.eql([false, null, 0]);
    return { result, screen, signals };
  } finally {
    for (const [name, descriptor] of real) Object.defineProperty(process, name, descriptor);
    for (const each of process.listeners('exit')) if (!atExit.includes(each)) process.off('exit', each);
  }
}

const answerTo = async (parser, line: string) => (await session(parser, [`${line}\r`, '\x04'])).result.x;

describe('the built-in asker', () => {
  const login = () =>
    asking().addArgument('user').addArgument('port').type('int').addArgument('key').secret();

  for (const term of ['xterm', 'dumb']) {
    describe(`under TERM=${term}`, () => {
      it('takes answers that are pasted at once, with any line end', async () => {
        for (const end of ['\r', '\n', '\r\n']) {
          const { result, screen } = await session(login(), [['ann', '80', ' s3 ', ''].join(end)], term);
          expect(result).to.eql({ user: 'ann', port: 80, key: ' s3 ' });
          expect([screen.match(/port: /g).length, screen.includes('s3')]).to.eql([1, false]);
        }
      });

      it('drops what was pasted after a refused answer', async () => {
        const { result, screen } = await session(login(), ['ann\rx\rs3\r', '\r', '1\rs4\r'], term);
        expect(result).to.eql({ user: 'ann', port: 1, key: 's4' });
        expect(screen).to.include("'x' is not valid").and.not.include('s3');
      });

      it('erases a character, a word and the line', async () => {
        const keys = ['no\x15a bc \x17d😀\x7fe\x1b[15~\x04\r', '1\r', 'ab\bc\r'];
        expect((await session(login(), keys, term)).result).to.eql({ user: 'a de', port: 1, key: 'ac' });
      });

      it('joins a character that comes in two pieces', async () => {
        const bytes = Buffer.from('é\r1\rk\r');
        const { result } = await session(login(), [bytes.subarray(0, 1), bytes.subarray(1)], term);
        expect(result.user).to.equal('é');
      });

      it('gives the terminal back for Ctrl-Z, and goes on with the same line', async function () {
        needsPosix(this);
        const { result, screen, signals } = await session(login(), ['a\r1\rs3\x1a', 'cret\r'], term);
        expect([result.key, signals]).to.eql(['s3cret', [['SIGTSTP', false]]]);
        expect(screen).to.match(/key: key: \n$/);
      });
    });
  }

  it('rubs out both cells of a wide character on a dumb terminal', async () => {
    const { screen } = await session(asking().addArgument('x'), ['a日\x7f\r'], 'dumb');
    expect(screen).to.equal('x: a日\b \b\b \b\n');
  });

  it('gives up at Ctrl-D and when the terminal goes, and exits with 130 at Ctrl-C', async () => {
    for (const chunks of [['\x04'], ['an', null]])
      expect((await session(login(), chunks)).result.message).to.include('missing user');
    expect((await session(login(), ['an\x03'])).result).to.include({ name: 'ExitError', exitCode: 130 });
  });

  it('takes a choice in any case, by its start, or by Tab', async () => {
    const parser = asking().addArgument('x').choices('us', 'us-east', 'eu', 'Mb', 'mB');
    for (const [typed, choice] of [
      ['US', 'us'],
      ['us', 'us'],
      ['Us-', 'us-east'],
      ['E', 'eu'],
      ['m', 'mB'],
      ['MB'],
      ['u'],
    ])
      expect(await answerTo(parser, typed), typed).to.equal(choice);
    const { screen } = await session(parser, ['us-', '\t', '\r']);
    expect(screen.match(/east/g)).to.have.length.above(1);
    expect(await answerTo(parser.nargs('+'), 'US e')).to.eql(['us', 'eu']);
  });

  it('takes yes and no in any case, in the words of the messages and in English', async () => {
    const messages = {
      'prompt-yes': 'Ja',
      'prompt-no': 'nein',
      'prompt-choices': '{question} ({choices})? ',
    };
    for (const define of [(x) => x.action('storeTrue'), (x) => x.type('boolean')]) {
      const parser = define(asking({ messages }).addArgument('--x').required());
      for (const typed of ['j', 'JA', 'Y', 'yes', 'true'])
        expect(await answerTo(parser, typed)).to.equal(true);
      for (const typed of ['N', 'Nein', 'NO']) expect(await answerTo(parser, typed)).to.equal(false);
      expect((await session(parser, ['j\r'])).screen).to.include('--x (Ja, nein)? ');
    }
  });

  it('prefers the start of a shown word to that of an English one, but not to the whole of it', async () => {
    const messages = { 'prompt-yes': 'noh', 'prompt-no': 'yok' };
    const parser = asking({ messages }).addArgument('--x').action('storeTrue').required();
    expect([await answerTo(parser, 'y'), await answerTo(parser, 'no')]).to.eql([false, false]);
  });

  it('takes a dragged file for a path, and leaves other text as typed', async function () {
    needsPosix(this);
    const folder = scratch({ 'my dir/a': '', 'a\\b': '' });
    const path = join(folder, 'my dir/a');
    const parser = asking().addArgument('x').type(file());
    for (const typed of [`${path.replaceAll(' ', '\\ ')} `, `'${path}' `, `"${path}"`, path])
      expect(await answerTo(parser, typed)).to.equal(path);
    expect(await answerTo(parser, join(folder, 'a\\b'))).to.equal(join(folder, 'a\\b'));
    expect(await answerTo(asking().addArgument('x').complete('file'), "'tis")).to.equal("'tis");
    expect(await answerTo(asking().addArgument('x'), "'a\\ b'")).to.equal("'a\\ b'");
  });
});
