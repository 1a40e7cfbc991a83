// What a program's help and a handler's text must do in a pipe, under any runtime.
import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { installed } from '../support/installed.js';
import { execute } from '../support/project.js';
import { needsPosix } from '../support/tools.js';

const WORDS = 60_000;
const OWN_TEXT = 200_000;

const program = (first: string, verb: string) => `
import process from 'node:process';
import { Parser } from 'argwright';
${first};
await new Parser({ name: 'tool', description: 'word '.repeat(${WORDS}) }).${verb}();
${verb === 'parseOrExit' ? "console.error('the program went on');" : ''}`;

const STREAMING = `
import process from 'node:process';
import { setImmediate } from 'node:timers/promises';
import { Parser } from 'argwright';
const code = await new Parser().addArgument('how').handler(async ({ how }, { stdout, stderr }) => {
  if (how === 'mixed') {
    for (let count = 0; count < 40_000; count++) count % 7 ? stdout(count + '\\n') : process.stdout.write(count + '\\n');
    return;
  }
  while (stdout('line\\n'.repeat(100))) if (how === 'async') await setImmediate();
  await setImmediate();
  stderr('then ' + stdout('more') + '\\n');
}).run();
console.error('resolved ' + code);`;

// The reader takes one byte, which shows that the program has begun to write, and then lets it wait.
const SLOWLY = '{ dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }';
const NO_SPACE = 'error: the output could not be written (ENOSPC)\n';

const shellIn = (cwd: string, launch: string[]) => (line: string) =>
  execute('bash', ['-o', 'pipefail', '-c', `"$@" ${line}`, 'bash', ...launch], { cwd });

/** `findLaunch` gives the words that run a script. */
export function describePipes(runtime: string, findLaunch: (context: Mocha.Context) => string[]) {
  for (const verb of ['parseOrExit', 'run']) {
    describe(`help from ${verb} in a pipe, under ${runtime}`, () => {
      let shell: (line: string) => ReturnType<typeof execute>;

      before(function () {
        needsPosix(this);
        const launch = findLaunch(this);
        const cwd = installed({
          'help.js': program('', verb),
          'after.js': program(`process.stdout.write('x'.repeat(${OWN_TEXT}))`, verb),
        });
        shell = shellIn(cwd, launch);
      });

      it('arrives whole at a slow reader', () => {
        const { status, stdout, stderr } = shell(`help.js -h | ${SLOWLY}`);
        expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
        expect([stdout.match(/\bword\b/g).length, stdout.endsWith('exit\n')]).to.eql([WORDS, true]);
      });

      it("comes after the program's own text", () => {
        const { status, stdout, stderr } = shell(`after.js -h | ${SLOWLY}`);
        expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
        expect([
          stdout.indexOf('usage: tool'),
          stdout.match(/\bword\b/g)?.length,
          stdout.endsWith('exit\n'),
        ]).to.eql([OWN_TEXT, WORDS, true]);
      });

      it('ends quietly when the reader leaves', () => {
        expect(shell('help.js -h | head -1')).to.eql({ status: 0, stdout: 'usage: tool [-h]\n', stderr: '' });
      });

      it('fails in one line on a full disk', function () {
        if (!existsSync('/dev/full')) this.skip();
        expect(shell('help.js -h >/dev/full')).to.eql({ status: 1, stdout: '', stderr: NO_SPACE });
        expect(shell('help.js -h >/dev/full 2>&1').status).to.equal(1);
      });
    });
  }

  describe(`a handler that streams, under ${runtime}`, () => {
    let shell: ReturnType<typeof shellIn>;
    before(function () {
      needsPosix(this);
      shell = shellIn(installed({ 'stream.js': STREAMING }), findLaunch(this));
    });

    for (const how of ['sync', 'async']) {
      it(`learns in its ${how} loop that the reader has gone, and goes on`, () => {
        for (const reader of ['head -1', '{ head -1; sleep 0.3; }'])
          expect(shell(`stream.js ${how} | ${reader}`)).to.eql({
            status: 0,
            stdout: 'line\n',
            stderr: 'then false\nresolved 0\n',
          });
      });
    }

    it("keeps its order with the program's own writes", () => {
      const lines = shell(`stream.js mixed | ${SLOWLY}`).stdout.trimEnd().split('\n');
      expect([lines.length, lines.findIndex((line, place) => line !== String(place))]).to.eql([40_000, -1]);
    });

    it('learns that the disk is full, and the run fails', function () {
      if (!existsSync('/dev/full')) this.skip();
      expect(shell('stream.js sync >/dev/full')).to.include({
        status: 1,
        stderr: `${NO_SPACE}then false\nresolved 1\n`,
      });
    });
  });
}
