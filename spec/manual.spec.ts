// Every `ts` block of the manual is compiled, and every `console` block is replayed in bash.
// A block marked `file=NAME` is saved in its page's folder; `file=tool.ts` also becomes the command `tool`.
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { ROOT, cleanEnv, execute, project } from './support/project.js';
import { needsPosix } from './support/tools.js';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)));
const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const FENCE = /^(`{3,})(\w*)(?: file=(\S+))?\n(.*?)^\1$/gms;

function blocksOf(page: string) {
  return [...textOf(page).matchAll(FENCE)].map(([, , language, file, text], place) => ({
    language,
    text,
    file: file ?? (language === 'ts' ? `snippet-${place}.ts` : undefined),
  }));
}

function anchorsOf(page: string) {
  const headings =
    textOf(page)
      .replace(FENCE, '')
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of pages) {
  describe(`manual: ${page}`, () => {
    const blocks = blocksOf(page);
    const files = Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, text }) => [file, text]));
    const sources = Object.keys(files).filter((file) => file.endsWith('.ts'));
    let folder: string;

    before(() => {
      folder = project({ ...files, '.bin/.keep': '' });
      for (const source of sources) {
        const script = join(folder, source.replace(/ts$/, 'js'));
        const command = join(folder, '.bin', basename(source, '.ts'));
        writeFileSync(script, transformSync(files[source], { loader: 'ts' }).code);
        writeFileSync(command, `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`);
        chmodSync(command, 0o755);
      }
    });

    it('links only to what exists', () => {
      const links = textOf(page)
        .replace(FENCE, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
      const broken = [...links].filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
      expect(broken.map(([link]) => link)).to.eql([]);
    });

    if (sources.length > 0) {
      it('has snippets that compile', () => {
        const flags =
          '--strict --noEmit --skipLibCheck --module nodenext --target es2023 --lib es2023 --types node';
        const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
        const { stdout, status } = execute(process.execPath, [tsc, ...flags.split(' '), ...sources], {
          cwd: folder,
        });
        expect(stdout).to.equal('');
        expect(status).to.equal(0);
      });
    }

    for (const { text } of blocks.filter(({ language }) => language === 'console')) {
      for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        it(`replays: ${command}`, function () {
          needsPosix(this);
          const PATH = `${folder}/.bin:${process.env.PATH}`;
          const env = cleanEnv({ PATH, HOME: folder, XDG_CONFIG_HOME: '' });
          const { stdout } = execute('bash', ['-c', `exec 2>&1; ${command}`], { cwd: folder, env });
          expect(stdout.replaceAll(folder, '~')).to.equal(output);
        });
      }
    }
  });
}
