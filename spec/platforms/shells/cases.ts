// The one table of Tab cases, and the program that they are typed at.
import type { Shell } from './shells.js';

/** Each starts with its own letter, so that one typed letter selects it. */
const AWKWARD = [
  'a b  c',
  'b:up=1@x \\n\\ *?[x]{y,z}',
  `c it's "so"`,
  'd$HOME $(touch ran) `touch ran`',
  "fé 日本語!! ;&|<>#~ 'end'",
  'g\u2019; touch ran; \u201d (touch ran)',
  'h,i',
];
export const ODD_NAME = "it's $(touch ran) `touch ran`";

export const program = (name: string) => `
import { Parser } from 'argwright';
import { completion } from 'argwright/completion';
if (process.argv[2] !== 'completion') console.log('a banner');
new Parser({ name: ${JSON.stringify(name)}, syntax: { ignoreCase: true } })
  .use(completion())
  .addArgument('--pick').choices(${JSON.stringify([...AWKWARD, "'quoted'", '!bang', '@at', '~/x', '.../y'])})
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
export const FILES = { 'my notes.txt': '', 'src dir/main.c': '', 'src.txt': '', 'n$(touch ran).c': '' };

/** Where a shell's syntax differs, the keys to type there. `null` says that the case is not for that shell. */
type Spellings = Partial<Record<Shell, string | null>>;

/**
 * The keys after the program's name, and the words that it then gets. A `Z` is typed last, which shows whether
 * the word was closed. `since` marks what the scripts of 0.1.0 could not do.
 */
export type Case = [keys: string, words: string[], spellings?: Spellings & { since?: '0.2.0' }];

// prettier-ignore
export const CASES: Case[] = [
  ['bu\t w\t', ['build', 'web', 'Z']],
  ['BU\t', ['build', 'Z']],
  ['--pi\t', ['--pick', 'Z']],
  ['completion z\t', ['completion', 'zsh', 'Z']],
  ['--set k\t', ['--set', 'key=Z']],
  // Whether bash closes this quote depends on its version.
  ['--set "k\t"', ['--set', 'key=Z'], { bash: null, powershell: '--set "k\t', nushell: '--set "k\t' }],

  ...AWKWARD.flatMap((value) =>
    ['', '"', "'"].map((quote): Case => [`--pick ${quote}${value[0]}\t`, ['--pick', value, 'Z']]),
  ),
  ['--pick a\\ b\t', ['--pick', 'a b  c', 'Z'], { powershell: '--pick a` b\t', nushell: '--pick `a b\t' }],
  ['--pick "a b\t', ['--pick', 'a b  c', 'Z']],
  ['--pick "d\\$H\t', ['--pick', AWKWARD[3], 'Z'], { powershell: '--pick "d`$H\t', nushell: '--pick "d$H\t' }],
  ["--pick 'd$H\t", ['--pick', AWKWARD[3], 'Z']],
  ["--pick \\'\t", ['--pick', "'quoted'", 'Z'], { powershell: "--pick `'\t", nushell: "--pick `'\t" }],
  ['--pick "\'\t', ['--pick', "'quoted'", 'Z']],
  ["--pick '!\t", ['--pick', '!bang', 'Z']],
  ["--pick '@\t", ['--pick', '@at', 'Z']],
  ["--pick '~\t", ['--pick', '~/x', 'Z']],
  ["--pick '.\t", ['--pick', '.../y', 'Z']],
  ["--pick 'fé 日\t", ['--pick', AWKWARD[4], 'Z']],

  ['--pick b:\t', ['--pick', AWKWARD[1], 'Z']],
  ['--pick b:up=1@\t', ['--pick', AWKWARD[1], 'Z']],
  ['--pick=b:u\t', [`--pick=${AWKWARD[1]}`, 'Z']],
  ['--set=\t', ['--set=key=Z']],
  ['--pick="a \t', ['--pick=a b  c', 'Z']],
  ["--pick='c\t", [`--pick=${AWKWARD[2]}`, 'Z']],

  // A bare comma makes an array in PowerShell.
  ['--tags red,d\t', ['--tags', 'red,dark blue', 'Z'], { powershell: "--tags 'red,d\t" }],
  ['--tags dark\\ blue,g\t', ['--tags', 'dark blue,green', 'Z'], { powershell: "--tags 'dark blue,g\t", nushell: '--tags "dark blue",g\t' }],
  ['--inputs src.txt,my\t', ['--inputs', 'src.txt,my notes.txt', 'Z'], { powershell: "--inputs 'src.txt,my\t" }],

  ['--pick "a b  c" --echo é\t', ['--pick', 'a b  c', '--echo', 'é+a b  c', 'Z']],
  ["--out '' --pi\t", ['--out', '', '--pick', 'Z']],
  // fish 3 does not tell a redirection's file from a word. In Nushell, no word follows one.
  ['2>/dev/null build w\t', ['build', 'web', 'Z'], { fish: null, nushell: null }],

  // Nushell's own completions arrive later than the next key: loading.spec.ts waits for them.
  ['--out $SOME_VARI\t', ['--out', 'its-value', 'Z'], { since: '0.2.0', powershell: '--out $env:SOME_VARI\t', nushell: null }],
  ['--out=${SOME_VARI\t ', ['--out=its-value', 'Z'], { since: '0.2.0', fish: '--out=$SOME_VARI\t', powershell: null, nushell: null }],
  ['--out $SOME_VARIABLE build w\t', ['--out', 'its-value', 'build', 'web', 'Z'], { powershell: '--out $env:SOME_VARIABLE build w\t', nushell: '--out $env.SOME_VARIABLE build w\t' }],
  ['--out $(pwd) bu\t', ['--out', '{folder}', 'build', 'Z'], { nushell: '--out (pwd) bu\t' }],
  ['--out $(echo x) bu\t w\t', ['--out', 'x', 'build', 'web', 'Z'], { nushell: '--out (echo x) bu\t w\t' }],
  ['--out "$(echo "x y")" build w\t', ['--out', 'x y', 'build', 'web', 'Z'], { nushell: '--out $"(echo "x y")" build w\t' }],

  ['--out my\t', ['--out', 'my notes.txt', 'Z']],
  ['--out "my n\t', ['--out', 'my notes.txt', 'Z']],
  ['--out=my\t', ['--out=my notes.txt', 'Z']],
  ['-omy\t', ['-omy notes.txt', 'Z']],
  ['--out n\t', ['--out', 'n$(touch ran).c', 'Z']],
  ['--dir s\t', ['--dir', 'src dir/Z']],
  ['--dir=s\t', ['--dir=src dir/Z']],
  ['-ds\t', ['-dsrc dir/Z']],
  ['--out "src \tm\t', ['--out', 'src dir/main.c', 'Z']],
  ['--dir my\t', ['--dir', 'myZ']],
  ['--jobs my\t', ['--jobs', 'myZ']],
  ['my\t', ['my notes.txt', 'Z']],
];
