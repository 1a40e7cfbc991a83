import { expect } from 'chai';
import { loadCommands, toJsonSchema, toManPage, toMarkdown } from '../../lib/docs/index.js';
import { mistakeOf, prog } from '../support/parse.js';

const lazy = (build) => ({ load: async () => ({ default: build }) });
const program = () =>
  prog()
    .addCommand(
      'a',
      lazy((a) =>
        a.addCommand(
          'b',
          lazy((b) => b.addArgument('--deep')),
        ),
      ),
    )
    .addCommand('c', { hidden: true, ...lazy((c) => c) });

describe('loadCommands', () => {
  for (const write of [toManPage, toMarkdown, toJsonSchema]) {
    it(`lets ${write.name} cover commands that load on demand, which it refuses until then`, async () => {
      const parser = program();
      expect(mistakeOf(() => write(parser))).to.equal(
        "the command 'a' loads on demand: await loadCommands(parser) before you document it",
      );
      expect(JSON.stringify(write(await loadCommands(parser)))).to.include('deep');
    });
  }

  it('rejects with the error of a module that fails', async () => {
    const parser = prog().addCommand('a', { load: () => Promise.reject(new Error('no module')) });
    expect(await loadCommands(parser).catch(({ message }) => message)).to.equal('no module');
  });

  it('refuses a command that adds itself for ever', () => {
    const build = (command) => command.addCommand('again', build);
    expect(mistakeOf(() => toMarkdown(build(prog())))).to.include('nested over 100 deep');
  });
});
