import { join } from 'node:path';
import { expect } from 'chai';
import { execute, project } from '../support/project.js';
import { TAB } from './ask.js';

describe('completion: a function that leaves a timer open', () => {
  const ENDINGS = {
    run: 'await parser.run();',
    parseOrExit: 'parser.parseOrExit();',
    'parseAsync, in a program that prints late':
      'await parser.parseAsync().catch(({ message }) => setTimeout(() => console.log(message), 150));',
    tryParse: 'console.log(parser.tryParse().error.message);',
  };
  const start = (ending: string, ...words: string[]) => {
    const folder = project({
      'prog.js': `import { Parser } from 'argwright';
        import { completion } from 'argwright/completion';
        const parser = new Parser().use(completion())
          .addArgument('host').complete(() => (globalThis.timer = setInterval(() => {}, 1000), ['berlin']));
        ${ending}`,
    });
    return execute(process.execPath, [join(folder, 'prog.js'), ...words], { timeout: 20_000 });
  };
  const REPLY = 'word\tberlin\nend\tnone\t0\n';

  for (const [verb, ending] of Object.entries(ENDINGS)) {
    it(`does not keep the shell waiting under ${verb}`, () =>
      expect(start(ending, TAB, 'fish', 'b')).to.eql({ status: 0, stdout: REPLY, stderr: '' }));
  }

  it('ends no process that a script did not start', () => {
    const ending = `await parser.run(['${TAB}', 'fish', 'b']);
      setTimeout(() => (console.log('alive'), clearInterval(timer)), 150);`;
    expect(start(ending).stdout).to.equal(`${REPLY}alive\n`);
  });
});
