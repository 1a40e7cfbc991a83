import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { manualPages, manualSidebar } from '../generate/navigation.js';
import { API_SIDEBAR, GENERATED, LANGUAGES, MANIFEST, PAGES } from '../generate/project.js';

/** Shows the name of a block that is marked `file=NAME`, and keeps Vue from reading `{{` in prose. */
function manualMarkdown({ renderer: { rules }, utils }) {
  const { fence } = rules;
  rules.fence = (tokens, place, ...rest) => {
    const file = / file=(\S+)/.exec(tokens[place].info)?.[1];
    const label = file ? `<p class="file-name">${utils.escapeHtml(file)}</p>` : '';
    return label + fence(tokens, place, ...rest);
  };
  for (const name of ['text', 'code_inline']) {
    const rule = rules[name];
    rules[name] = (...all) => rule(...all).replaceAll('{{', '&#123;&#123;');
  }
}

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#3451b2"/><path d="M4 10l4-5 4 5" fill="none" stroke="#fff" stroke-width="2"/></svg>`;
const tutorial = manualPages().filter((page) => page === 'docs/tutorial.md');

export default defineConfig({
  title: MANIFEST.name,
  description: MANIFEST.description,
  base: process.env.SITE_BASE,
  srcDir: PAGES,
  outDir: 'dist',
  cacheDir: join(GENERATED, 'cache'),
  metaChunk: true,
  head: [['link', { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(ICON)}` }]],
  // The pages are written as plain Markdown: the same anchors as on GitHub, and braces are text.
  markdown: { anchor: { slugify: slug }, attrs: { disable: true }, config: manualMarkdown },
  vite: { define: { LANGUAGES: JSON.stringify(LANGUAGES) }, build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // Someone who searches wants the manual's answer before a signature.
        miniSearch: { searchOptions: { boostDocument: (id) => (id.includes('/api/') ? 0.3 : 1) } },
      },
    },
    outline: [2, 3],
    nav: [
      ...tutorial.map((page) => ({ text: 'Tutorial', link: `/${page}` })),
      { text: 'Manual', link: '/', activeMatch: '^/(docs/(?!tutorial)|$)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/api/': JSON.parse(readFileSync(API_SIDEBAR, 'utf8')), '/': manualSidebar() },
  },
});
