import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { tabbed } from '../completion/ask.js';
import { SHELLS, need, openTerminal } from '../completion/terminal.js';
import { textOf } from '../support/parse.js';

describe('regressions: completion', () => {
  it('a required option does not stand in the way of help or the script', () => {
    const parser = tabbed().addArgument('--token').required();
    expect(textOf(parser, '--help')).to.match(/^usage: prog/);
    expect(textOf(parser, 'help')).to.match(/^usage: prog/);
    expect(textOf(parser, 'completion bash')).to.include("complete -F _argwright_prog -- 'prog'");
  });

  const prog = `
    import { Parser } from 'argwright';
    import { completion } from 'argwright/completion';
    new Parser({ name: 'prog' })
      .use(completion())
      .addArgument('--token').required().help('see \`touch ran\`, $(touch ran) and $HOME')
      .addArgument('--total').help('the last')
      .addArgument('task').choices('unit tests', 'db:up')
      .parseOrExit();`;

  for (const shell of SHELLS) {
    it(`${shell} inserts a choice as one word, and executes no description`, async function () {
      need(this, shell);
      const terminal = await openTerminal(shell, { programs: { prog } });
      try {
        expect(await terminal.enter('prog un\t')).to.eql(['unit tests']);
        expect(await terminal.enter('prog db:\t')).to.eql(['db:up']);
        if (shell === 'bash') await terminal.show('prog --to\t\t', /--token +--total/);
        else
          expect(await terminal.show('prog --to\t', /the last/)).to.include(
            '`touch ran`, $(touch ran) and $HOME',
          );
        expect([...readdirSync(terminal.folder), ...readdirSync(terminal.home)]).not.to.include('ran');
      } finally {
        await terminal.close();
      }
    });
  }
});
