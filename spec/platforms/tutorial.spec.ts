// Follows docs/tutorial.md from top to bottom, with the packed package and the tools that its reader would install.
// A block marked `file=NAME` is saved, an `sh` block must succeed, a `console` block must print what it shows,
// and each row of a table of Tabs is typed into every shell that the page gives a start-up line for.
import { copyFileSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { expect } from 'chai';
import { type Tokens, marked } from 'marked';
import { npm, packed } from '../support/installed.js';
import { ROOT, cleanEnv, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';
import { type Shell, need, posixText } from './shells/shells.js';
import { openTerminal } from './shells/terminal.js';

const TOKENS = marked.lexer(readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8'));
const COMMAND = /^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm;
const CHECK = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node';

/** The rows of a table that has this first heading, without their backticks. */
function rowsOf(token, heading: string): string[][] {
  if (token.type !== 'table' || token.header[0].text !== heading) return [];
  return (token as Tokens.Table).rows.map((row) => row.map(({ text }) => text.replaceAll('`', '')));
}

describe('the tutorial', function () {
  this.timeout(300_000);
  let home: string;
  let cwd: string;
  let env: Record<string, string>;
  const sources = new Set<string>();

  before(function () {
    needsPosix(this);
    home = cwd = scratch();
    copyFileSync(packed(), join(home, basename(packed())));
    mkdirSync(join(home, 'global/lib'), { recursive: true });
    const setting = (name: string) => npm(ROOT, 'config', 'get', name).trim();
    // The reader has none of this project's commands, and npm's global folder is a new one.
    const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
    const isOurs = /^npm_(package|lifecycle|command|config_\w*prefix)/i;
    env = {
      ...Object.fromEntries(Object.entries(cleanEnv()).filter(([name]) => !isOurs.test(name))),
      PATH: [join(home, 'global/bin'), ...path].join(delimiter),
      HOME: home,
      XDG_CONFIG_HOME: '',
      NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS ?? '',
      npm_config_prefix: join(home, 'global'),
      npm_config_userconfig: setting('userconfig'),
      npm_config_globalconfig: setting('globalconfig'),
      npm_config_cache: setting('cache'),
      npm_config_prefer_offline: 'true',
      npm_config_update_notifier: 'false',
    };
  });

  /** Runs a script where the last one ended. */
  function run(script: string) {
    const line = `exec 2>&1; trap 'pwd > ~/.cwd' EXIT; ${script}`;
    const result = execute('bash', ['-c', line], { cwd, env });
    cwd = readFileSync(join(home, '.cwd'), 'utf8').trim();
    return result;
  }

  function expectToSucceed(script: string) {
    const { status, stdout } = run(`set -e; ${script}`);
    expect(status, stdout).to.equal(0);
    return stdout;
  }

  function followBlock({ lang = '', text }: Tokens.Code) {
    const file = /file=(\S+)/.exec(lang)?.[1];
    if (file) {
      it(`saves ${file}`, () => {
        writeFileSync(join(cwd, file), `${text}\n`);
        if (!file.endsWith('.ts')) return;
        expectToSucceed(`node_modules/.bin/tsc ${CHECK} ${[...sources.add(file)].join(' ')}`);
      });
    } else if (lang === 'sh') {
      it(`runs: ${text.replaceAll('\n', '; ')}`, () => {
        const output = expectToSucceed(text);
        if (text.includes('npm test')) expect(output).to.match(/ pass 3$/m);
      });
    } else {
      expect(lang, 'a block that the specs cannot follow').to.equal('console');
      for (const [, command, output] of `${text}\n`.matchAll(COMMAND))
        it(`replays: ${command}`, () => {
          expect(run(command).stdout).to.equal(output);
        });
    }
  }

  function pressTabs(rows: string[][]) {
    for (const [shell, , load] of TOKENS.flatMap((token) => rowsOf(token, 'shell'))) {
      it(`completes in ${shell}: ${rows.map(([typed]) => typed).join(', ')}`, async function () {
        need(this, shell as Shell);
        const prelude = `export PATH=${posixText(env.PATH)}`;
        // This command only prints its words, so a line can be read without being run.
        const terminal = await openTerminal(shell as Shell, { programs: { words: '' }, prelude, load });
        try {
          await terminal.enter(`cd ${posixText(cwd)}; ${terminal.home}/bin/words ready`);
          for (const [typed, line] of rows) {
            const words = line.split(/(?<!\\) /).map((word) => word.replaceAll('\\', ''));
            expect(await terminal.enter(`${typed}\t\x01${terminal.home}/bin/words `)).to.eql(words);
          }
        } finally {
          await terminal.close();
        }
      });
    }
  }

  for (const token of TOKENS) {
    const tabs = rowsOf(token, 'type this, then Tab');
    if (token.type === 'code') followBlock(token as Tokens.Code);
    else if (tabs.length > 0) pressTabs(tabs);
  }

  it('ends with a program on the PATH that needs nothing of its project', () => {
    expect(realpathSync(run('command -v todo').stdout.trim())).to.include(join(home, 'global/lib'));
    const tab = 'todo --argwright-complete fish do';
    expect(expectToSucceed(`cd; rm -r todo argwright-*.tgz; ${tab}`)).to.match(/^word\tdone\t/);
  });
});
