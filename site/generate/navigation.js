// The sidebar of the manual. The README's table of pages gives its order, and docs/ what it holds.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, read } from './project.js';

/** The path of each page of the manual. */
export function manualPages() {
  const names = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return names.sort().map((name) => `docs/${name}`);
}

function itemOf(page) {
  const title = /^# (.+)/m.exec(read(page))?.[1] ?? page;
  // VitePress takes the text as HTML.
  return { text: title.replaceAll('`', '').replaceAll('<', '&lt;'), link: `/${page}` };
}

/** A group for each heading of the README that has a table of pages, then one for the pages that no table names. */
export function manualSidebar() {
  const left = new Set(manualPages());
  const groups = read('README.md')
    .split(/^##+ /m)
    .map((section) => {
      const firstCells = section.match(/^\|[^|\n]*/gm)?.join('') ?? '';
      const named = firstCells.match(/(?<=\]\()docs\/[^)#]+/g) ?? [];
      return {
        text: section.split('\n', 1)[0],
        items: named.filter((page) => left.delete(page)).map(itemOf),
      };
    })
    .filter(({ items }) => items.length > 0);
  const more = [
    ...[...left].map(itemOf),
    { text: 'Examples', link: '/examples/' },
    { text: 'Changelog', link: '/CHANGELOG.md' },
  ];
  return [{ text: 'Overview', link: '/' }, ...groups, { text: 'More', items: more }];
}
