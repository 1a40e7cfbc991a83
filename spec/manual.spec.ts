// Every `ts` block of the manual is compiled, every `console` block is replayed, and every link leads somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { FENCE, Page } from './support/page.js';
import { ROOT } from './support/project.js';
import { CLEAN, typeCheck } from './support/typescript.js';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)));
const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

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

describe('manual', () => {
  // The tutorial's files change from step to step, so spec/platforms/tutorial.spec.ts follows it.
  const examples = pages.map((page) => new Page(page, page === 'docs/tutorial.md' ? '' : textOf(page)));

  it('has snippets that compile', () => {
    expect(typeCheck(examples.flatMap((page) => page.sources()))).to.eql(CLEAN);
  });

  pages.forEach((page, place) => {
    describe(page, () => {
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

      examples[place].replaySessions();
    });
  });
});
