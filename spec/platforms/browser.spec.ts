import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { installed } from '../support/installed.js';
import { scratch } from '../support/scratch.js';
import { needsCommand } from '../support/tools.js';
import { runTool } from './support.js';

const PROGRAM = `
import { Parser } from 'argwright';
import { duration } from 'argwright/types';
const parser = new Parser({ description: '日本語の説明'.repeat(10), envPrefix: 'TOOL' })
  .addArgument('--wait').type(duration()).addArgument('words').nargs('*');
const show = (id, text) => (document.getElementById(id).textContent = text);
show('values', JSON.stringify(parser.parseArgs('--wait 2s "a b" é')));
show('help', parser.formatHelp());
show('error', parser.tryParse('é --wiat').error.format());`;

const page = (scripts: string) => `<!doctype html><meta charset="utf-8">
<script>onerror = (message) => (document.getElementById('crash').textContent = message);</script>
<pre id="crash"></pre><pre id="values"></pre><pre id="help"></pre><pre id="error"></pre>${scripts}`;
const MAIN = '<script type="module" src="./main.js"></script>';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium will not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Serves a folder, and gives the text of each `pre` that Chromium shows for its index.html. */
async function visit(folder: string) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' });
    return response.end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`;
    const words = [...FLAGS, `--user-data-dir=${scratch()}`, '--dump-dom', url];
    const { stdout } = await promisify(execFile)('chromium', words, { timeout: 50_000 });
    return Object.fromEntries(
      [...stdout.matchAll(/<pre id="(\w+)">(.*?)<\/pre>/gs)].map(([, id, text]) => [id, text]),
    );
  } finally {
    server.close();
  }
}

async function expectToShow(folder: string) {
  const { crash, values, help, error } = await visit(folder);
  expect({ crash, values }).to.eql({ crash: '', values: '{"wait":2000,"words":["a b","é"]}' });
  expect(help).to.match(/^usage: .*\n\n[日本語の説明]{40}\n[日本語の説明]{20}\n/);
  expect(error).to.include("^^^^^^ did you mean '--wait'?");
}

describe('a page in Chromium parses a string, and shows help and an error', () => {
  before(function () {
    needsCommand(this, 'chromium');
  });

  it('bundled by Vite', function () {
    const project = installed({ 'index.html': page(MAIN), 'main.js': PROGRAM });
    expect(runTool(this, project, ['vite', 'build'])).not.to.match(/warning|externalized|\(!\)/i);
    return expectToShow(join(project, 'dist'));
  });

  it('bundled by webpack', function () {
    const project = installed({ 'dist/index.html': page(MAIN), 'src/index.js': PROGRAM });
    expect(runTool(this, project, ['webpack', '--mode', 'production'])).not.to.match(/warning/i);
    return expectToShow(join(project, 'dist'));
  });

  it('bundled by esbuild', () => {
    const project = installed({ 'dist/index.html': page(MAIN), 'main.js': PROGRAM });
    const { warnings } = buildSync({
      absWorkingDir: project,
      entryPoints: ['main.js'],
      bundle: true,
      outdir: 'dist',
    });
    expect(warnings).to.eql([]);
    return expectToShow(join(project, 'dist'));
  });

  it('through an import map', () => {
    const dist = './node_modules/argwright/dist';
    const imports = { argwright: `${dist}/index.js`, 'argwright/types': `${dist}/types.js` };
    const map = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    return expectToShow(installed({ 'index.html': page(map + MAIN), 'main.js': PROGRAM }));
  });
});
