import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { SHELLS, type Terminal, need, openTerminal } from './terminal.js';

/** Each starts with its own letter, so that one typed letter selects it. */
const AWKWARD = [
  'a b  c',
  'b:up=1@x \\n\\ *?[x]{y,z}',
  `c it's "so"`,
  'd$HOME $(touch ran) `touch ran`',
  "fé 日本語!! ;&|<>#~ 'end'",
];
const ODD_NAME = "it's $(touch ran) `touch ran`";

const program = (name: string) => `
import { Parser } from 'argwright';
import { completion } from 'argwright/completion';
if (process.argv[2] !== 'completion') console.log('a banner');
new Parser({ name: ${JSON.stringify(name)}, syntax: { ignoreCase: true } })
  .use(completion())
  .addArgument('--pick').choices(${JSON.stringify([...AWKWARD, "'quoted'", '!bang'])})
  .addArgument('--near').choices('x y', 'x$z')
  .addArgument('-o', '--out').complete('file').help('where: \`touch ran\` $(touch ran) a\\\\b')
  .addArgument('--outline').action('storeTrue').help('only headings')
  .addArgument('-d', '--dir').complete('directory')
  .addArgument('--tags').split().choices('red', 'dark blue', 'green')
  .addArgument('--inputs').split().complete('file')
  .addArgument('--jobs').type('int')
  .addArgument('--set').complete(() => ['key='])
  .addArgument('--echo').complete(async (word, { pick }) => [word + '+' + pick])
  .addArgument('--broken').complete(() => { console.error('noise'); throw new Error('boom'); })
  .addCommand('build', { help: 'make it' }, (build) => build.addArgument('target').choices('web', 'native'))
  .addCommand('open', { isDefault: true }, (open) => open.addArgument('file').complete('file'))
  .parseOrExit();
`;
const FILES = { 'my notes.txt': '', 'src dir/main.c': '', 'src.txt': '', 'n$(touch ran).c': '' };

for (const shell of SHELLS) {
  describe(`completion: Tab in ${shell}`, () => {
    let terminal: Terminal;
    before(async function () {
      need(this, shell);
      const programs = { prog: program('prog'), [ODD_NAME]: program(ODD_NAME) };
      terminal = await openTerminal(shell, { programs, files: FILES });
    });
    after(() => terminal?.close());
    afterEach('nothing was executed', () => {
      expect([...readdirSync(terminal.folder), ...readdirSync(terminal.home)]).not.to.include('ran');
    });

    /** The `Z` shows whether the word was closed and a space added. */
    const gives = (keys: string, ...words: string[]) =>
      it(`${JSON.stringify(keys)} gives ${JSON.stringify(words)}`, async () => {
        expect(await terminal.enter(`prog ${keys}Z`)).to.eql(words);
      });

    gives('bu\tw\t', 'build', 'web', 'Z');
    gives('BU\t', 'build', 'Z');
    gives('--pi\t', '--pick', 'Z');
    gives('completion z\t', 'completion', 'zsh', 'Z');
    for (const value of AWKWARD) {
      for (const quote of ['', '"', "'"]) gives(`--pick ${quote}${value[0]}\t`, '--pick', value, 'Z');
    }
    gives('--pick a\\ b\t', '--pick', 'a b  c', 'Z');
    gives('--pick "a b\t', '--pick', 'a b  c', 'Z');
    gives('--pick "d\\$H\t', '--pick', AWKWARD[3], 'Z');
    gives("--pick 'd$H\t", '--pick', AWKWARD[3], 'Z');
    gives("--pick \\'\t", '--pick', "'quoted'", 'Z');
    gives('--pick b:\t', '--pick', AWKWARD[1], 'Z');
    gives('--pick b:up=1@\t', '--pick', AWKWARD[1], 'Z');
    gives("--pick 'fé 日\t", '--pick', AWKWARD[4], 'Z');
    gives('--pick=b:u\t', `--pick=${AWKWARD[1]}`, 'Z');
    gives('--pick="a \t', '--pick=a b  c', 'Z');
    gives("--pick='c\t", `--pick=${AWKWARD[2]}`, 'Z');
    gives('--tags red,d\t', '--tags', 'red,dark blue', 'Z');
    gives('--tags dark\\ blue,g\t', '--tags', 'dark blue,green', 'Z');
    gives('--set k\t', '--set', 'key=Z');
    gives('--pick "a b  c" --echo é\t', '--pick', 'a b  c', '--echo', 'é+a b  c', 'Z');
    gives("--out '' --pi\t", '--out', '', '--pick', 'Z');
    gives('--pick "\'\t', '--pick', "'quoted'", 'Z');
    gives("--pick '!\t", '--pick', '!bang', 'Z');
    // fish does not tell a redirection's file from a word.
    if (shell !== 'fish') gives('2>/dev/null build w\t', 'build', 'web', 'Z');

    gives('--out my\t', '--out', 'my notes.txt', 'Z');
    gives('--out "my n\t', '--out', 'my notes.txt', 'Z');
    gives('--out=my\t', '--out=my notes.txt', 'Z');
    gives('-omy\t', '-omy notes.txt', 'Z');
    gives('--out n\t', '--out', 'n$(touch ran).c', 'Z');
    gives('--inputs src.txt,my\t', '--inputs', 'src.txt,my notes.txt', 'Z');
    gives('--dir s\t', '--dir', 'src dir/Z');
    gives('--dir=s\t', '--dir=src dir/Z');
    gives('-ds\t', '-dsrc dir/Z');
    gives('--dir my\t', '--dir', 'myZ');
    gives('--jobs my\t', '--jobs', 'myZ');
    gives('my\t', 'my notes.txt', 'Z');

    it('completes a path under the home folder', async () => {
      mkdirSync(join(terminal.home, 'zone'));
      expect(await terminal.enter('prog --dir ~/zo\tZ')).to.eql(['--dir', `${terminal.home}/zone/Z`]);
    });

    it('reads the line only up to the cursor', async () => {
      const back = '\x02'.repeat(' --outline'.length);
      expect(await terminal.enter(`prog --pick a --outline${back}\t`)).to.eql([
        '--pick',
        'a b  c',
        '--outline',
      ]);
    });

    it('does not run a substitution in the line', async () => {
      await terminal.show('prog --out "`touch ran`" --echo "$(touch ran)" --pi\t', /ck/);
      expect(readdirSync(terminal.folder)).not.to.include('ran');
    });

    it('shows nothing of a function that throws', async () => {
      expect(await terminal.enter('prog --broken x\tZ')).to.eql(['--broken', 'xZ']);
      expect(terminal.screen()).not.to.match(/boom|noise|banner/);
    });

    it('asks the program at the path that was typed', async () => {
      expect(await terminal.enter('~/bin/prog bu\tZ')).to.eql(['build', 'Z']);
    });

    it('loads the script of a program with an awkward name, and keeps the name text', async () => {
      const listing = { bash: 'complete -p', zsh: 'print -rl -- ${(k)_comps}', fish: 'complete' }[shell];
      const [count] = await terminal.enter(`prog "$(${listing} | grep -c 'touch.* ran.*touch.* ran')"`);
      expect(count).to.equal('1');
    });

    if (shell === 'bash') {
      // The first Tab inserts what the two have in common, which is `x` and a backslash.
      gives('--near x\t\t\x7f\\$\t', '--near', 'x$z', 'Z');
    } else {
      it('shows descriptions as they are written', async () => {
        const shown = await terminal.show('prog --out\t', /only headings/);
        expect(shown).to.include('where: `touch ran` $(touch ran) a\\b');
      });
    }
  });
}

describe('completion: a script that is saved in a file', () => {
  const LOADS = {
    bash: 'prog completion bash > saved; set -u; shopt -s failglob; source saved',
    zsh: 'mkdir saved; prog completion zsh > saved/_prog; fpath=(~/saved $fpath); compinit -u -D',
    fish: 'mkdir saved; prog completion fish > saved/prog.fish; set -p fish_complete_path ~/saved',
  };
  for (const shell of SHELLS) {
    it(`works in ${shell} from the first Tab on`, async function () {
      need(this, shell);
      const terminal = await openTerminal(shell, { programs: { prog: program('prog') }, load: LOADS[shell] });
      try {
        expect(await terminal.enter('prog bu\tw\t')).to.eql(['build', 'web']);
      } finally {
        await terminal.close();
      }
    });
  }
});
