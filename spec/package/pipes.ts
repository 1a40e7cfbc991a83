// What a program's help must do in a pipe, under any runtime.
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
        shell = (line) =>
          execute('bash', ['-o', 'pipefail', '-c', `"$@" ${line}`, 'bash', ...launch], { cwd });
      });

      // The reader takes one byte, which shows that the program has begun to write, and then lets it wait.
      const SLOWLY = '{ dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }';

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
    });
  }
}
