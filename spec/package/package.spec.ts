// The packed package, installed outside the checkout and run by Node alone. Other tools are in spec/platforms.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { installed } from '../support/installed.js';
import { ENTRY_POINTS, MANIFEST, cleanEnv, execute } from '../support/project.js';
import { SAMPLE, expectToWork } from './sample.js';

const node = process.execPath;

const FILES = {
  ...SAMPLE,
  'twice.mjs': `import { Parser } from 'argwright';
    new Parser().addArgument('-n').addArgument('-n').parseArgs([]);`,
  'uncaught.mjs': `import { Parser } from 'argwright';
    new Parser().addArgument('-n').type('int').parseArgs(['-n', 'x']);`,
  'copies.mjs': `import { createRequire } from 'node:module';
    for (const entry of ${JSON.stringify(ENTRY_POINTS)}) {
      const required = createRequire(import.meta.url)(entry);
      const same = Object.entries(await import(entry)).map(([name, value]) => value === required[name]);
      console.log(entry, same.length > 0 && same.every(Boolean));
    }`,
  'names.mjs': `for (const entry of ${JSON.stringify(ENTRY_POINTS)})
      for (const [name, value] of Object.entries(await import(entry)))
        if (typeof value === 'function' && !value.name.includes(name)) console.log(entry, name, value.name);`,
  'spy.mjs': `import { Parser } from 'argwright';
    const seen = [];
    for (const name of ['stdout', 'stderr']) process[name].write = (text) => seen.push(name + ' ' + text.split('\\n')[0]) > 0;
    const parser = new Parser({ name: 'tool' });
    await parser.run(['--help']);
    await parser.run(['-x']);
    delete process.stdout.write;
    console.log(seen.join('\\n'));`,
  // What TypeScript makes of a command's module in a CommonJS project, and what a person writes there.
  'compiled.cjs': `Object.defineProperty(exports, '__esModule', { value: true });
    exports.default = (command) => command.handler(() => console.log('compiled'));`,
  'written.cjs': `module.exports = (command) => command.handler(() => console.log('written'));`,
  'lazy.cjs': `const { Parser } = require('argwright');
    new Parser()
      .addCommand('compiled', { load: () => import('./compiled.cjs') })
      .addCommand('written', { load: () => import('./written.cjs') })
      .run();`,
};

describe('the packed package', () => {
  let cwd: string;
  const run = (...words: string[]) => execute(node, words, { cwd });
  const own = (...path: string[]) => join(cwd, 'node_modules/argwright', ...path);
  before(() => (cwd = installed(FILES, ['yaml'])));

  it('runs through import', () => expectToWork(node, join(cwd, 'main.mjs')));
  it('runs through require', () => expectToWork(node, join(cwd, 'main.cjs')));

  it('runs as CommonJS, where an ES module cannot be required', () => {
    expectToWork(node, '--no-experimental-require-module', join(cwd, 'main.cjs'));
  });

  it('gives import and require one copy of everything', () => {
    expect(run('copies.mjs').stdout).to.equal(ENTRY_POINTS.map((entry) => `${entry} true\n`).join(''));
  });

  it('installs no other package', () => {
    const names = readdirSync(join(installed(), 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(names).to.eql([MANIFEST.name]);
  });

  it('has the licences of the libraries that are built into it', () => {
    const notices = readFileSync(own('dist/LICENSES.txt'), 'utf8').split('\n---\n');
    for (const name of ['string-width', 'jsonc-parser', 'smol-toml'])
      expect(
        notices.find((notice) => notice.trim().startsWith(`${name} `)),
        name,
      ).to.include('Copyright');
  });

  it('holds no pattern with a Unicode property as a literal, which V8 would check at every start', () => {
    for (const file of readdirSync(own('dist')).filter((name) => name.endsWith('.js'))) {
      const found: string[] = [];
      const visit = (node: ts.Node) => {
        if (ts.isRegularExpressionLiteral(node) && /\\p\{/i.test(node.text)) found.push(node.text);
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(file, readFileSync(own('dist', file), 'utf8'), ts.ScriptTarget.Latest));
      expect(found, file).to.eql([]);
    }
  });

  it('keeps the name of each function and class that it exports', () => {
    expect(run('names.mjs')).to.eql({ status: 0, stdout: '', stderr: '' });
  });

  for (const [script, error] of [
    ['twice.mjs', 'DefinitionError'],
    ['uncaught.mjs', 'ParseError'],
  ]) {
    it(`prints an uncaught ${error} in under 2 kB, with frames that have names`, () => {
      const { status, stderr } = run(script);
      const text = stderr.replaceAll(cwd, '');
      expect(status).to.equal(1);
      expect(text).to.include(`${error}: `).and.include(`${script}:2`);
      expect(text)
        .to.match(/^ +at \S*(addArgument|parseArgs) /m)
        .and.not.match(/^ +at (\w+\.)?[\w$]{1,2} /m);
      expect(Buffer.byteLength(text)).to.be.below(2000);
    });
  }

  it('loads a command from a CommonJS module', () => {
    for (const name of ['compiled', 'written'])
      expect(run('lazy.cjs', name)).to.eql({ status: 0, stdout: `${name}\n`, stderr: '' });
  });

  it('prints through process.stdout.write and process.stderr.write, where a spy sees it', () => {
    expect(run('spy.mjs')).to.include({
      stdout: "stdout usage: tool [-h]\nstderr error: unknown option '-x'\n",
      stderr: '',
    });
  });

  it('shows no colour on a terminal under NODE_DISABLE_COLORS', () => {
    const code = `process.stdout.isTTY = true; new (require('argwright').Parser)().parseOrExit(['-h'])`;
    const help = (env) =>
      execute(node, ['-e', code], { cwd, env: cleanEnv({ TERM: 'xterm', ...env }) }).stdout;
    expect(help({})).to.include('\x1b[1musage:');
    expect(help({ NODE_DISABLE_COLORS: '1' }))
      .to.match(/^usage:/)
      .and.not.include('\x1b');
  });
});
