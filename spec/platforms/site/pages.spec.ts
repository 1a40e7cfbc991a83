import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ENTRY_POINTS, ROOT, execute } from '../../support/project.js';
import { OUTPUT, SITE, buildSite, useBrowser } from './site.js';

const read = (path: string) => readFileSync(join(OUTPUT, path), 'utf8');
const filesOf = (ending: string) =>
  (readdirSync(OUTPUT, { recursive: true }) as string[]).filter((path) => path.endsWith(ending));
const MANUAL = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

describe('the site', () => {
  before(function () {
    buildSite(this);
  });

  it('has a playground whose source and presets compile', () => {
    const tsc = join(SITE, 'node_modules/typescript/bin/tsc');
    expect(execute(process.execPath, [tsc, '-p', SITE])).to.include({ status: 0, stdout: '' });
  });

  it('names no registry in its lock file', () => {
    expect(readFileSync(join(SITE, 'package-lock.json'), 'utf8')).not.to.include('"resolved"');
  });

  it('links only to pages, anchors and files that it has', () => {
    const pages = new Map(filesOf('.html').map((path) => [`/${path}`, read(path)]));
    const broken = [...pages].flatMap(([from, html]) =>
      [...html.matchAll(/<\w+ [^>]*?\b(?:href|src)="(?!\w+:|#VPContent)([^"]+)"/g)].flatMap(([, link]) => {
        const { pathname, hash } = new URL(link, `http://127.0.0.1${from}`);
        const path = pathname.replace(/\/$/, '/index.html');
        const id = `id="${decodeURIComponent(hash.slice(1))}"`;
        const isThere = hash ? pages.get(path)?.includes(id) : existsSync(join(OUTPUT, path));
        return isThere ? [] : `${from}: ${link}`;
      }),
    );
    expect(pages.size).to.be.above(MANUAL.length);
    expect(broken).to.eql([]);
  });

  it('loads nothing from another host', () => {
    const outside = /<(?:script|link|img|iframe) [^>]*"(?:https?:)?\/\/|url\(["']?(?:https?:)?\/\//;
    expect([...filesOf('.html'), ...filesOf('.css')].filter((path) => outside.test(read(path)))).to.eql([]);
  });

  for (const entry of ENTRY_POINTS) {
    it(`has a reference of all that ${entry} exports`, async () => {
      const html = read(`api/${entry}/index.html`);
      const isShown = (name: string) =>
        html.includes(`aria-label="Permalink to &quot;${name}`) || html.includes(`classes/${name}.html`);
      expect(Object.keys(await import(entry)).filter((name) => !isShown(name))).to.eql([]);
      expect(read('api/index.html')).to.include(`href="/api/${entry}/"`);
    });
  }

  it('shows a modifier with its example, and nothing that is only for the compiler', () => {
    const html = read('api/argwright/classes/Argument.html');
    expect(html).to.match(/<h3 id="defaults".*?<h4 id="example/s);
    expect(html + read('api/argwright/classes/Parser.html')).not.to.match(/~types|Uninferred|Inherited from/);
  });

  describe('in Chromium', () => {
    const visit = useBrowser();

    it('lists each page of the manual once', async () => {
      await visit.page.goto('/');
      const links = await visit.page
        .locator('.VPSidebar a[href^="/docs/"]')
        .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
      expect(links).to.have.members(MANUAL.map((name) => `/docs/${name.replace(/md$/, 'html')}`));
    });

    it('finds the manual and the reference by a search', async () => {
      const { page } = visit;
      await page.goto('/', { waitUntil: 'networkidle' });
      await page.getByRole('button', { name: 'Search' }).click();
      await page.locator('#localsearch-input').fill('splitWords');
      await page.locator('.results a[href^="/docs/argv.html"]').first().waitFor();
      await page.locator('.results a[href="/api/argwright/argv/#splitwords"]').click();
      await page.locator('h3#splitwords').waitFor();
    });
  });
});
