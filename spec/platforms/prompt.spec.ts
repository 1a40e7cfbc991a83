// The built-in asker, in a real terminal.
import { expect } from 'chai';
import { project } from '../support/project.js';
import { READY, RUNTIMES, session } from './pty.js';

const PROGRAM = `
await new Parser({ name: 'login' })
  .use(prompting())
  .addArgument('--region').choices('europe', 'us').required().help('where')
  .addArgument('--port').type('int').required()
  .addArgument('--sure').action('storeTrue').required()
  .addArgument('--password').secret().required()
  .addArgument('--more').action('storeTrue')
  .handler(({ region, port, sure, password, more }) => {
    console.log(\`got \${region} \${port} \${sure} \${[...password].reverse().join('')}\`);
    if (more) process.stdin.on('data', (text) => (console.log(\`read \${text.length}\`), process.exit()));
  })
  .run();`;

const FILES = {
  'login.js': `import { Parser } from 'argwright'; import { prompting } from 'argwright/prompt'; ${PROGRAM}`,
  'login.cjs': `const { Parser } = require('argwright'), { prompting } = require('argwright/prompt');
    ${PROGRAM.replace('await ', '')}`,
  'script.sh': '"$JS" login.js "$@"; echo NEXT',
  // An interactive shell would mend the modes itself, after a program that a signal ended.
  'modes.sh': `before=$(stty -g); trap '[ "$before" = "$(stty -g)" ] && echo intact' INT; "$JS" login.js "$@"`,
};

const REGION = '--region (where) [europe, us]: ';
/** The prompt as it is drawn, which the error about the port does not hold. */
const PORT = '\x1b[0J--port: ';
const PASSWORD = '--password: ';
const REST = '--region us --port 1 --sure';

for (const [name, findRuntime] of RUNTIMES) {
  describe(`the built-in asker, under ${name}`, () => {
    let type: (line: string, ...steps: [string, string][]) => ReturnType<typeof session>;
    before(function () {
      const place = { runtime: findRuntime(this), cwd: project(FILES) };
      type = (line, ...steps) => session(this, place, line, ...steps);
    });

    it('lists choices, asks again after a wrong answer, and hides a secret', async () => {
      const { screen, code } = await type(
        '$JS login.js',
        [REGION, 'EU\r'],
        [PORT, 'x\r'],
        [PORT, '\r'],
        [PORT, '0\x1b[D8\r'],
        ['--sure [yes, no]: ', 'Y\r'],
        [PASSWORD, 'hunter3\x7f2\r'],
      );
      expect(screen).to.include("error: 'x' is not valid for --port: expected an integer\r");
      expect(screen)
        .to.match(/--password: \r+\ngot europe 80 true 2retnuh\r\n$/)
        .and.not.include('hunter');
      expect(code).to.equal(0);
    });

    it('takes four answers that are pasted at once, and leaves standard input to the handler', async () => {
      const { screen } = await type(
        '$JS login.js --more',
        [REGION, 'US\r80\ry\rhunter2\r'],
        ['got', 'abc\n'],
      );
      expect(screen).to.include('got us 80 true 2retnuh').and.include('read 4').and.not.include('hunter');
    });

    it('erases under TERM=dumb', async () => {
      const { screen } = await type('TERM=dumb $JS login.js', [REGION, 'ux\x7fs\r81\b0\ry\rab\x7fc\r']);
      expect(screen).to.include('ux\b \bs').and.include('got us 80 true ca').and.not.include('\x1b');
    });

    for (const line of ['$JS login.js', '$JS login.cjs', 'bash script.sh']) {
      it(`goes on after Ctrl-Z and fg, in ${line}`, async () => {
        const { screen, code } = await type(
          `${line} --region us --sure`,
          [PORT, '8\x1a'],
          [READY, 'fg\n'],
          [`${PORT}8`, '0\r'],
          [PASSWORD, 'hun\x1a'],
          [READY, 'fg\n'],
          [PASSWORD, 'ter2\r'],
        );
        expect(screen)
          .to.include('got us 80 true 2retnuh')
          .and.not.match(/hun|ter2/);
        expect(code).to.equal(0);
      });
    }

    for (const [prompt, words] of [
      [PORT, '--region us'],
      [PASSWORD, REST],
    ]) {
      it(`stops the calling script at Ctrl-C, after ${words}`, async () => {
        const { screen, code } = await type(`bash script.sh ${words}`, [prompt, 'ab\x03']);
        expect([code, screen.match(/NEXT|error/)]).to.eql([130, null]);
        expect((await type(`bash modes.sh ${words}`, [prompt, '\x03'])).screen).to.include('intact');
      });

      it(`gives the usual error at Ctrl-D, after ${words}`, async () => {
        const { screen, code } = await type(`$JS login.js ${words}`, [prompt, '\x04']);
        expect(screen).to.include('\nerror: missing --password');
        expect(code).to.equal(2);
      });
    }

    it('does not ask where either stream is no terminal', async () => {
      for (const redirection of ['</dev/null', '2>/dev/null']) {
        const { screen, code } = await type(`$JS login.js ${redirection}`);
        expect([code, screen.includes('[europe')]).to.eql([2, false]);
      }
    });
  });
}
