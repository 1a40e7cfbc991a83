// Ctrl-C in a real terminal, where a script calls the program in a loop.
import { expect } from 'chai';
import { project } from '../support/project.js';
import { RUNTIMES, session } from './pty.js';

const PROGRAM = `
import { readSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Parser } from 'argwright';
const how = process.argv[2];
const code = await new Parser().addArgument('how').after(() => console.log('cleaned')).handler(async (_, { signal }) => {
  if (how === 'deaf') signal.onabort = () => console.log('aborted');
  console.log('waiting');
  if (how !== 'busy') return setTimeout(50_000, 0, how === 'deaf' ? {} : { signal });
  for (let got = 0; got === 0;) try { got = readSync(0, Buffer.alloc(9)); } catch {}
}).run();
console.log(\`resolved \${code}\`);
process.on('exit', () => console.log('last listener'));
if (how === 'recode') process.on('exit', () => (process.exitCode = 7));
if (how === 'listen') process.on('SIGINT', () => {});
if (how === 'exit') process.exit(code);`;

for (const [name, findRuntime] of RUNTIMES) {
  describe(`Ctrl-C in a script's loop, under ${name}`, () => {
    let press: (how: string, ...steps: [string, string][]) => Promise<[string[], number]>;
    before(function () {
      const cwd = project({
        'wait.js': PROGRAM,
        'loop.sh': 'for h in a; do "$JS" wait.js $1; echo "next $?"; done',
      });
      const place = { runtime: findRuntime(this), cwd };
      press = async (how, ...steps) => {
        const { screen, code } = await session(
          this,
          place,
          `bash loop.sh ${how}`,
          ['waiting', '\x03'],
          ...steps,
        );
        return [screen.match(/cleaned|aborted|resolved \d+|last listener|next \d+/g), code];
      };
    });
    const ENDING = ['cleaned', 'resolved 130', 'last listener'];

    it('stops the script, after the hooks and the exit listeners', async () => {
      for (const how of ['polite', 'exit']) expect(await press(how)).to.eql([ENDING, 130]);
    });

    it('stops it after a synchronous handler', async () => {
      expect(await press('busy', ['^C', '\n'])).to.eql([ENDING, 130]);
    });

    it('stops it at once when it is pressed again', async () => {
      expect(await press('deaf', ['aborted', '\x03'])).to.eql([['aborted'], 130]);
    });

    it('lets it go on where the program changes the code, or listens itself', async () => {
      expect(await press('recode')).to.eql([[...ENDING, 'next 7'], 0]);
      expect(await press('listen')).to.eql([[...ENDING, 'next 130'], 0]);
    });
  });
}
