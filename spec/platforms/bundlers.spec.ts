// Each bundler is told only that the program is for Node. Its output runs after the project is deleted.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { SAMPLE, expectToWork } from '../package/sample.js';
import { installed } from '../support/installed.js';
import { ROOT, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { linkTools, runTool } from './support.js';

const node = process.execPath;

/** Without this, Vite leaves a server's dependencies out of the bundle. */
const VITE = { 'vite.config.mjs': 'export default { ssr: { noExternal: true } };' };

/** The package `yaml` is CommonJS, which esbuild cannot put in an ES module without this. */
const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

/** The command, and the file that it writes in `out/`. */
const BUILDS = [
  ['webpack ./main.mjs --mode production --target node -o out', 'main.js'],
  ['webpack ./main.cjs --mode production --target node -o out', 'main.js'],
  ['webpack ./main.mjs --config module.config.js -o out', 'main.mjs'],
  ['rollup main.mjs -p node-resolve -o out/main.mjs', 'main.mjs'],
  ['rollup main.mjs -p node-resolve -f cjs -o out/main.cjs', 'main.cjs'],
  ['rollup main.cjs -p node-resolve -p commonjs -f cjs -o out/main.cjs', 'main.cjs'],
  ['vite build --ssr main.mjs --outDir out', 'main.mjs'],
  ['ncc build main.mjs -o out', 'index.mjs'],
  ['ncc build main.cjs -o out', 'index.cjs'],
];
const WEBPACK_MODULE = {
  'module.config.js': `module.exports = { mode: 'production', target: 'node20', experiments: { outputModule: true }, output: { module: true } };`,
};

/** Moves a project's `out/` to an empty folder, and deletes the project. */
function ship(project: string) {
  const folder = scratch();
  cpSync(join(project, 'out'), folder, { recursive: true });
  rmSync(project, { recursive: true });
  return folder;
}

describe('a bundled program', () => {
  const sample = (files = {}) =>
    installed({ 'package.json': '{ "private": true }', ...SAMPLE, ...files }, ['yaml']);

  for (const [format, entry] of [
    ['esm', 'main.mjs'],
    ['cjs', 'main.mjs'],
    ['cjs', 'main.cjs'],
  ] as const) {
    it(`works after: esbuild ${entry} --bundle --platform=node --format=${format}`, () => {
      const project = sample();
      const file = format === 'esm' ? 'main.mjs' : 'main.cjs';
      const outfile = join(project, 'out', file);
      const { warnings } = buildSync({
        entryPoints: [join(project, entry)],
        bundle: true,
        platform: 'node',
        format,
        outfile,
        banner: { js: format === 'esm' ? REQUIRE : '' },
      });
      expect(warnings).to.eql([]);
      expectToWork(node, join(ship(project), file));
    });
  }

  for (const [command, file] of BUILDS) {
    it(`works after: ${command}`, function () {
      const project = sample({ ...VITE, ...WEBPACK_MODULE });
      linkTools(this, project, '@rollup');
      expect(runTool(this, project, command.split(' '))).not.to.match(/warning|\(!\)/i);
      expectToWork(node, join(ship(project), file));
    });
  }

  it('works after: bun build --compile', function () {
    const project = sample();
    expect(runTool(this, project, 'bun build main.mjs --compile --outfile out/tool'.split(' '))).not.to.match(
      /warn/i,
    );
    expectToWork(join(ship(project), 'tool'));
  });
});

describe('examples/grep.ts, bundled by ncc and copied to an empty folder', () => {
  let grep: (...words: string[]) => ReturnType<typeof execute>;

  before(function () {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      rootDir: '.',
      outDir: 'out',
    };
    const project = installed(
      {
        'grep.ts': readFileSync(join(ROOT, 'examples/grep.ts'), 'utf8'),
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      },
      ['typescript', '@types/node', 'undici-types'],
    );
    runTool(this, project, ['ncc', 'build', 'grep.ts', '-o', 'out']);
    const script = join(ship(project), 'index.js');
    grep = (...words) => execute(node, [script, ...words], { cwd: ROOT });
  });

  it('searches real files', () => {
    expect(grep('-in', '^mit lic', 'LICENSE')).to.eql({ status: 0, stdout: '1:MIT License\n', stderr: '' });
    expect(grep('-l', 'sideEffects', 'LICENSE', 'package.json').stdout).to.equal('package.json\n');
  });

  it('prints its help', () => {
    const { status, stdout } = grep('--help');
    expect(status).to.equal(0);
    expect(stdout)
      .to.match(/^usage: grep \[options\] PATTERN/)
      .and.include('-i, --ignore-case');
  });

  it('prints its errors', () => {
    const results = [grep('--ignore-cas', 'x'), grep('-C', 'é', 'x'), grep('x', 'none.txt')];
    expect(results.map(({ status }) => status)).to.eql([2, 2, 2]);
    expect(results[0].stderr).to.include("did you mean '--ignore-case'?");
    expect(results[1].stderr).to.include('  grep -C é x\n          ^');
    expect(results[2].stderr).to.equal('error: none.txt: no such file or directory\n');
  });
});
