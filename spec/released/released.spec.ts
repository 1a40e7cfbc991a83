// Programs that were written against a release keep compiling and running. Each folder here holds what one release
// shipped, and is never edited:
//
//   api.txt      the snapshot of its declarations
//   names.txt    its names, as names.ts lists them
//   typing/      the fixtures that pin its inferred types
//   examples/    its examples, with examples.md, a record of what they printed
//   manual/      the programs and sessions of its manual
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Page } from '../support/page.js';
import { ROOT, project } from '../support/project.js';
import { CLEAN, compile, typeCheck } from '../support/typescript.js';
import { FLAGS } from '../typing/suite.js';
import { publicNames, valueNames } from './names.js';

const HERE = join(ROOT, 'spec/released');

/** A recorded session as it reads today: `completion` lists the shells that it has gained. */
const withNewShells = (text: string) =>
  text.replace("'tcsh' (bash, zsh, fish)", "'tcsh' (bash, zsh, fish, powershell, nushell)");

for (const version of readdirSync(HERE).filter((name) => /^\d/.test(name))) {
  const at = (...path: string[]) => join(HERE, version, ...path);
  const read = (...path: string[]) => readFileSync(at(...path), 'utf8');

  describe(`release ${version}`, () => {
    const examples = readdirSync(at('examples'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file, read('examples', file)]);
    const pages = [
      new Page('examples.md', read('examples.md'), Object.fromEntries(examples)),
      ...readdirSync(at('manual')).map((name) => new Page(name, withNewShells(read('manual', name)))),
    ];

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

    for (const page of pages) page.replaySessions();
  });
}
