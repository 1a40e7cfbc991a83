// The packed package, installed outside the checkout.
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { installed, npm, packed } from '../support/installed.js';
import { ROOT, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needs, needsTool } from '../support/tools.js';

const IMPORTS = {
  argwright: 'Parser, ParseError, HelpError',
  'argwright/types': 'duration',
  'argwright/config': 'configFiles',
  'argwright/argv': 'splitWords, toArgv',
  'argwright/completion': 'completion',
  'argwright/docs': 'toMarkdown',
  'argwright/console': 'printInfo',
};
const BODY = `
const parser = new Parser({ name: 'tool', description: '日本語の説明'.repeat(4), width: 30 })
  .addArgument('--wait').type(duration()).addArgument('-n').type('int')
  .use(configFiles()).use(completion());
const values = parser.parseOrExit();
const thrown = (attempt) => { try { attempt(); } catch (error) { return error; } };
printInfo(JSON.stringify([
  toArgv(parser, values).length > 0,
  values,
  parser.formatHelp().includes('\\n日本語の説明日本語の説明日本語\\n'),
  toMarkdown(parser).includes('--wait'),
  thrown(() => splitWords("'")) instanceof ParseError,
  thrown(() => parser.parseArgs('-n x')) instanceof ParseError,
  thrown(() => parser.parseArgs('completion bash')) instanceof HelpError,
]));`;
const program = (line) => Object.entries(IMPORTS).map(line).join('\n') + BODY;
const FILES = {
  'main.mjs': program(([entry, names]) => `import { ${names} } from '${entry}';`),
  'main.cjs': program(([entry, names]) => `const { ${names} } = require('${entry}');`),
  'tool.toml': 'n = 3\n',
};

function expectToWork(cwd, command, ...launch) {
  const { status, stdout, stderr } = execute(command, [...launch, '--wait', '2s', '--config', 'tool.toml'], {
    cwd,
  });
  expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
  expect(stdout).to.include('[true,{"wait":2000,"n":3},true,true,true,true,true]\n');
  expect(execute(command, [...launch, '--wiat'], { cwd }))
    .to.include({ status: 2 })
    .and.property('stderr')
    .includes("did you mean '--wait'?");
}

describe('the packed package', () => {
  before(() => Object.entries(FILES).forEach(([name, text]) => writeFileSync(join(installed(), name), text)));

  it('runs through import', () => expectToWork(installed(), process.execPath, 'main.mjs'));
  it('runs through require', () => expectToWork(installed(), process.execPath, 'main.cjs'));

  for (const [format, entry] of [
    ['esm', 'main.mjs'],
    ['cjs', 'main.mjs'],
    ['cjs', 'main.cjs'],
  ]) {
    it(`runs without node_modules, bundled by esbuild from ${entry} to ${format}`, () => {
      const folder = scratch();
      const outfile = join(folder, `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`);
      const { warnings } = buildSync({
        entryPoints: [join(installed(), entry)],
        bundle: true,
        platform: 'node',
        format,
        outfile,
      });
      copyFileSync(join(installed(), 'tool.toml'), join(folder, 'tool.toml'));
      expect(warnings).to.eql([]);
      expectToWork(folder, process.execPath, outfile);
    });
  }

  for (const [runtime, ...launch] of [['node'], ['bun'], ['deno', 'run', '--allow-read', '--allow-env']]) {
    it(`runs on the current ${runtime}`, function () {
      expectToWork(installed(), needsTool(this, `.bin/${runtime}`), ...launch, 'main.mjs');
    });
  }

  for (const [runtime, ...launch] of [
    ['bun', '-e'],
    ['deno', 'eval'],
  ]) {
    it(`finds its words under ${runtime} ${launch}`, function () {
      const code = `import { Parser } from 'argwright'; console.log(new Parser().addArgument('w').nargs('*').parseArgs().w.join())`;
      expect(
        execute(needsTool(this, `.bin/${runtime}`), [...launch, code, 'a', 'b'], { cwd: installed() }).stdout,
      ).to.equal('a,b\n');
    });
  }

  it('loads string-width only for text that is not ASCII', () => {
    const code = `
      const loaded = () => Object.keys(require.cache).some((path) => path.includes('string-width'));
      const help = (description) => new (require('argwright').Parser)({ description, color: true }).formatHelp();
      help('plain'); const before = loaded(); help('é'); console.log(before, loaded());`;
    expect(execute(process.execPath, ['-e', code], { cwd: installed() }).stdout).to.equal('false true\n');
  });

  it('loads the wording of help and errors only when it is needed', () => {
    const code = `
      const loaded = () => Object.keys(require.cache).some((path) => path.endsWith('report.cjs'));
      const parser = new (require('argwright').Parser)({ version: '1', envPrefix: 'T', syntax: { allowAbbrev: true } })
        .addArgument('--jobs').type('int').range(1, 9).addArgument('--fast').negatable().conflicts('jobs')
        .addCommand('go', (go) => go.addArgument('files').nargs('+'));
      parser.parseOrExit('--jo 0x2 go a', { env: { T_FAST: 'no' } }); parser.parseKnownArgs('go a --other');
      const before = loaded(); parser.tryParse('--help'); console.log(before, loaded());`;
    expect(execute(process.execPath, ['-e', code], { cwd: installed() }).stdout).to.equal('false true\n');
  });

  it("runs bundled by a tool that ignores the 'module' condition", () => {
    const folder = scratch({ 'tool.toml': FILES['tool.toml'] });
    const outfile = join(folder, 'bundle.mjs');
    buildSync({
      entryPoints: [join(installed(), 'main.mjs')],
      bundle: true,
      platform: 'node',
      format: 'esm',
      conditions: [],
      outfile,
    });
    expectToWork(folder, process.execPath, outfile);
  });

  it('has source maps that lead to its source', () => {
    const code = `new (require('argwright').Parser)().addArgument('--a b')`;
    const { stderr } = execute(process.execPath, ['--enable-source-maps', '-e', code], { cwd: installed() });
    expect(stderr).to.include('DefinitionError: ').and.include('argwright/lib/define/mistakes.ts');
    expect(existsSync(join(installed(), 'node_modules/argwright/lib/define/mistakes.ts'))).to.equal(true);
  });

  for (const [tool, ...words] of [
    ['publint', 'run', '--strict'],
    ['attw', '--profile', 'esm-only'],
  ]) {
    it(`is clean under ${tool}`, () => {
      const { status, stdout } = execute(join(ROOT, 'node_modules/.bin', tool), [...words, packed()]);
      expect(status, stdout).to.equal(0);
    });
  }

  it('installs from a git URL', function () {
    // It installs the whole toolchain to build the package, which is too slow for every local run.
    needs(this, 'CI', process.env.CI === 'true');
    this.timeout(600_000);
    const folder = scratch({ 'package.json': '{ "private": true }', ...FILES });
    npm(folder, 'install', `git+${pathToFileURL(ROOT)}`);
    expectToWork(folder, process.execPath, 'main.mjs');
  });
});
