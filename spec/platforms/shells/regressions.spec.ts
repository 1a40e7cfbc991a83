import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { SHELLS, need } from './shells.js';
import { openTerminal } from './terminal.js';

describe('regressions: completion in a shell', () => {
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
          expect(await terminal.show('prog --to\t', /and \$HOME/)).to.include(
            '`touch ran`, $(touch ran) and $HOME',
          );
        expect([...readdirSync(terminal.folder), ...readdirSync(terminal.home)]).not.to.include('ran');
      } finally {
        await terminal.close();
      }
    });
  }
});
