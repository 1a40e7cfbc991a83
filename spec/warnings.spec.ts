// A correct program never gets a warning of a slip. `Page.run` checks that for every session of the manual and of each
// release. This runs the programs that no session calls, and the examples.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Page } from './support/page.js';
import { ROOT } from './support/project.js';
import { needsPosix } from './support/tools.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith(ending),
  );

/** A program may stream or wait for ever, so its reader leaves, and its time is limited. */
const briefly = (name: string) =>
  `NODE_OPTIONS='--import data:text/javascript,setTimeout(process.exit,2000).unref()' ${name} | head -3`;

describe('a warning of a slip', () => {
  beforeEach(function () {
    needsPosix(this);
  });

  it('fails a session, wherever its output goes', () => {
    const slip = "import { Parser } from 'argwright'; new Parser().addArgument('<file>').parseOrExit();";
    expect(() => new Page('slip.md', '', { 'slip.ts': slip }).run('slip 2> /dev/null')).to.throw(
      'ArgwrightWarning',
    );
  });

  const pages = ['docs', 'spec/released'].flatMap((folder) =>
    filesIn(folder, '.md').map((file) => join(folder, file)),
  );
  for (const path of ['README.md', ...pages]) {
    const page = new Page(path, read(path));
    const words = new Set(page.commands.flatMap(({ command }) => command.split(/[^\w-]+/)));
    const uncalled = page.programNames.filter((name) => !words.has(name));
    if (uncalled.length > 0)
      it(`is in no snippet of ${path}`, () => void page.run(uncalled.map(briefly).join('\n')));
  }

  const files = filesIn('examples', '.ts');
  const examples = new Page(
    'examples.md',
    '',
    Object.fromEntries(files.map((file) => [file, read(`examples/${file}`)])),
  );
  for (const file of files.filter((each) => !/[/\\]/.test(each))) {
    it(`is not in examples/${file}`, () => {
      const script = `'${process.execPath}' ${file.replace(/ts$/, 'js')}`;
      // With no words, the server would take a port.
      if (file !== 'server.ts') examples.run(briefly(script));
      expect(examples.run(`${script} --help`)).to.match(/usage/i);
    });
  }
});
