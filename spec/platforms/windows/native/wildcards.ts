import { toNamespacedPath } from 'node:path';
import { expect } from 'chai';
import { file } from '../../../../lib/types/index.js';
import { prog } from '../../../support/parse.js';
import { scratch } from '../../../support/scratch.js';
import { ROOTS, inCmd } from './support.js';

const FILES = { 'b.txt': '', 'A.TXT': '', 'My Dir/größe.txt': '' };

describe('a pattern', () => {
  const parser = prog()
    .addArgument('files')
    .type(file({ glob: true }))
    .nargs('+');
  const filesOf = (word: string) => parser.parseArgs([word]).files;

  for (const [kind, root] of Object.entries(ROOTS)) {
    it(`is expanded on ${kind}, also after \\\\?\\`, () => {
      const top = scratch(FILES, root);
      for (const folder of [top, toNamespacedPath(top)]) {
        expect(filesOf(`${folder}\\*.txt`)).to.eql([`${folder}\\A.TXT`, `${folder}\\b.txt`]);
        expect(filesOf(`${folder}\\my*\\GRÖ*`)).to.eql([`${folder}\\My Dir\\größe.txt`]);
        expect(filesOf(`${folder}\\new.txt`)).to.eql([`${folder}\\new.txt`]);
      }
    });
  }

  it("may start at a drive's working folder or its root", () => {
    expect([filesOf('C:pack*.json'), filesOf('\\my w*\\package.json')]).to.eql([
      ['C:package.json'],
      ['\\my work\\package.json'],
    ]);
  });
});

describe('in cmd.exe', () => {
  const cmd = inCmd(
    `import { Parser } from 'argwright';
    import { file } from 'argwright/types';
    const { files } = new Parser({ name: 'tool' })
      .addCommand('cat', (cat) => cat.addArgument('files').type(file({ glob: true })).nargs('+'))
      .parseOrExit();
    console.log(files.join('|'));`,
    FILES,
  );

  it('patterns become files, also in quotes and after ~\\', () => {
    const USERPROFILE = scratch({ 'c.txt': '' });
    expect(cmd('tool cat *.txt "My Dir\\*" ~\\?.txt', { USERPROFILE })).to.eql({
      status: 0,
      stdout: `A.TXT|b.txt|My Dir\\größe.txt|${USERPROFILE}\\c.txt\n`,
      stderr: '',
    });
  });

  it('a pattern without a match is refused', () => {
    const { status, stderr } = cmd('tool cat *.png');
    expect(status).to.equal(2);
    expect(stderr).to.contain('no file matches this pattern\n  tool cat *.png\n           ^^^^^\n');
  });

  it('/? gives help', () => {
    const { status, stdout } = cmd('tool /?');
    expect([status, stdout.split('\n')[0]]).to.eql([0, 'usage: tool [-h] COMMAND ...']);
  });
});
