import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { cleanEnv, execute, project } from '../../../support/project.js';

const WORDS = 60_000;
const OWN_TEXT = 200_000;

for (const verb of ['parseOrExit', 'run']) {
  describe(`a long help from ${verb} in a pipe`, () => {
    const cwd = project({
      'tool.js': `
        import { Parser } from 'argwright';
        process.stdout.write('x'.repeat(${OWN_TEXT}));
        await new Parser({ name: 'tool', description: 'word '.repeat(${WORDS}) }).${verb}();`,
    });

    /** Starts the program, and gives its output to `reader` once there is some. */
    async function piped(reader: (stdout: NodeJS.ReadableStream) => Promise<string>) {
      const child = spawn(process.execPath, ['tool.js', '-h'], { cwd, env: cleanEnv() });
      const [closed, stderr] = [once(child, 'close'), text(child.stderr)];
      await once(child.stdout, 'readable');
      const stdout = await reader(child.stdout);
      return { status: (await closed)[0], stdout, stderr: await stderr };
    }

    it("arrives whole at a slow reader, after the program's own text", async () => {
      const { status, stdout, stderr } = await piped((stream) => setTimeout(300).then(() => text(stream)));
      expect([status, stderr, stdout.indexOf('usage: tool')]).to.eql([0, '', OWN_TEXT]);
      expect([stdout.match(/\bword\b/g).length, stdout.endsWith('exit\n')]).to.eql([WORDS, true]);
    });

    it('ends quietly when the reader leaves', async () => {
      const { status, stderr } = await piped(async (stream) => {
        let size = 0;
        // Leaving the loop closes the pipe.
        for await (const chunk of stream) if ((size += chunk.length) > OWN_TEXT) break;
        return '';
      });
      expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
    });
  });
}

describe('standard input', () => {
  it('is a config file under the name /dev/stdin', () => {
    const cwd = project({
      'tool.js': `
        import { Parser } from 'argwright';
        import { configFiles } from 'argwright/config';
        console.log(new Parser().use(configFiles()).addArgument('--name').parseOrExit().name);`,
    });
    const outcome = execute(process.execPath, ['tool.js', '--config', '/dev/stdin'], {
      cwd,
      input: 'name = größe\r\n',
    });
    expect(outcome).to.eql({ status: 0, stdout: 'größe\n', stderr: '' });
  });
});
