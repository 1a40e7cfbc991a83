// Programs that were written against a release keep compiling and running. Each folder here holds what one release
// shipped, and is never edited:
//
//   api.txt      the snapshot of its declarations
//   names.txt    its names, as names.ts lists them
//   typing/      the fixtures that pin its inferred types
//   examples/    its examples, with examples.md, the commands that try them
//   manual/      the programs and sessions of its manual
//   issues.md    a program that prints the values or issue codes of many lines
//   record.json  what each of those commands did with the release's own build
//
// To freeze a release, copy the files, then run this spec at its commit with RECORD=VERSION, which writes record.json
// and names.txt.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Page } from '../support/page.js';
import { ROOT, project } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';
import { CLEAN, compile, typeCheck } from '../support/typescript.js';
import { FLAGS } from '../typing/suite.js';
import { publicNames, valueNames } from './names.js';

const HERE = join(ROOT, 'spec/released');
/** The one that the sessions type. */
const SECRET = 'hunter2';

/** What a command prints, and how each program in it ends. Errors may be worded anew, so only their presence counts. */
function outcomeOf(page: Page, command: string) {
  const logs = scratch({ exits: '', stderr: '' });
  const watchers = page.programNames.map(
    (name) =>
      `${name}() { command ${name} "$@" 2>> '${logs}/stderr'; local s=$?; echo $s >> '${logs}/exits'; return $s; }`,
  );
  const stdout = page.run([...watchers, command].join('\n'));
  const [exits, stderr] = ['exits', 'stderr'].map((name) => readFileSync(join(logs, name), 'utf8'));
  expect(stderr).to.not.include(SECRET);
  return { stdout: stdout.split('\n'), exits: exits.trim().split('\n').join(' '), hasStderr: stderr !== '' };
}

for (const version of readdirSync(HERE).filter((name) => /^\d/.test(name))) {
  const at = (...path: string[]) => join(HERE, version, ...path);
  const read = (...path: string[]) => readFileSync(at(...path), 'utf8');

  describe(`release ${version}`, () => {
    const examples = readdirSync(at('examples'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file, read('examples', file)]);
    const names = [
      ...readdirSync(at()).filter((name) => name.endsWith('.md')),
      ...readdirSync(at('manual')).map((name) => `manual/${name}`),
    ];
    const pages = names.map(
      (name) => new Page(name, read(name), name === 'examples.md' ? Object.fromEntries(examples) : {}),
    );

    if (process.env.RECORD === version) {
      it('is recorded', async () => {
        const record = pages.map((page, place) => [
          names[place],
          page.commands.map(({ command }) => ({ command, ...outcomeOf(page, command) })),
        ]);
        writeFileSync(at('record.json'), `${JSON.stringify(Object.fromEntries(record), null, 1)}\n`);
        writeFileSync(at('names.txt'), `${[...publicNames(), ...(await valueNames())].join('\n')}\n`);
      });
      return;
    }

    it('has lost no export, member, setting, message id or issue code', async () => {
      const exported = [...read('api.txt').matchAll(/^(argwright\S*): (.*)/gm)].flatMap(([, entry, names]) =>
        names.split(', ').map((name) => `${entry} ${name}`),
      );
      const released = read('names.txt').trim().split('\n');
      const present = new Set([...publicNames(), ...(await valueNames())]);
      expect(released).to.include.members(exported);
      expect(released.filter((name) => !present.has(name))).to.eql([]);
    });

    it('infers the same types', () => {
      const folder = project();
      cpSync(at('typing'), folder, { recursive: true });
      expect(compile(folder, FLAGS, readdirSync(at('typing')))).to.eql(CLEAN);
    });

    it('has programs that still compile', () => {
      expect(typeCheck(pages.flatMap((page) => page.sources()))).to.eql(CLEAN);
    });

    const record = JSON.parse(read('record.json'));
    pages.forEach((page, place) => {
      page.commands.forEach(({ command }, step) => {
        it(`does the same: ${command}`, function () {
          needsPosix(this);
          expect({ command, ...outcomeOf(page, command) }).to.eql(record[names[place]][step]);
        });
      });
    });
  });
}
