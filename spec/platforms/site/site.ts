// The built site, served on this machine, and a Chromium to visit it with.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { context as bundler } from 'esbuild';
import { ENTRY_POINTS, ROOT, cleanEnv, execute } from '../../support/project.js';
import { findCommand, needs, needsCommand } from '../../support/tools.js';

export const SITE = join(ROOT, 'site');
export const OUTPUT = join(SITE, 'dist');
export const LANGUAGES = ENTRY_POINTS.flatMap((name) => /\/locales\/(.+)/.exec(name)?.[1] ?? []);

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'];

/** `SITE_IS_BUILT=1` takes the last build, while a spec is being written. */
let isBuilt = Boolean(process.env.SITE_IS_BUILT);

/** Builds the site, once. */
export function buildSite(context: Mocha.Context) {
  needs(context, 'site/node_modules', existsSync(join(SITE, 'node_modules')));
  if (isBuilt) return;
  context.timeout(600_000);
  const env = cleanEnv({ SITE_BASE: '/' });
  const { status, stdout, stderr } = execute(process.execPath, ['build.js'], { cwd: SITE, env });
  expect(status, stdout + stderr).to.equal(0);
  isBuilt = true;
}

/** Gives each spec of the suite a new page, and fails it if that page throws or asks for anything but the site. */
export function useBrowser() {
  const visit = { origin: '', page: undefined, requests: [] as string[] };
  let server;
  let browser;
  let troubles: string[];

  before(async function () {
    needsCommand(this, 'chromium');
    buildSite(this);
    server = await bundler({});
    const { port } = await server.serve({
      host: '127.0.0.1',
      port: 0,
      servedir: OUTPUT,
      onRequest: ({ path }) => visit.requests.push(path),
    });
    visit.origin = `http://127.0.0.1:${port}`;
    const { chromium } = createRequire(join(SITE, 'package.json'))('playwright-core');
    browser = await chromium.launch({ executablePath: findCommand('chromium'), args: FLAGS });
  });

  beforeEach(async () => {
    troubles = [];
    visit.page = await browser.newPage({ baseURL: visit.origin });
    visit.page.on('pageerror', (error) => troubles.push(error.message));
    visit.page.on('response', (response) => response.status() >= 400 && troubles.push(response.url()));
    visit.page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(`${visit.origin}/`)) troubles.push(url);
    });
  });

  afterEach(async () => {
    await visit.page.close();
    expect(troubles).to.eql([]);
  });

  after(async () => {
    await browser?.close();
    await server?.dispose();
  });

  return visit;
}
