// Bundles each entry point into one file. docs/architecture.md gives the reasons for each step.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { eagerly, functionsRunBy } from './eager.js';
import { borrowFromCore, lendFromCore } from './share.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports).flatMap((entry) => /^\.\/(\w+)$/.exec(entry)?.[1] ?? []);

// esbuild would turn `require` into a shim that a user's bundler cannot follow. The stand-in has the
// same length, so the source maps stay right.
const STAND_IN = 'R_QUIRE';
const keepRequire = (source, path) =>
  /host[\\/][\w-]+\.ts$/.test(path) ? source.replace(/(?<![.\w-])require\b/g, STAND_IN) : source;

/** `rewrites` are functions from a module's source and path to its new source. */
async function bundle(entry, { rewrites = [], plugins = [], minify = true } = {}) {
  const rewriting = {
    name: 'rewrite',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/, namespace: 'file' }, async ({ path }) => ({
        contents: [keepRequire, ...rewrites].reduce(
          (source, rewrite) => rewrite(source, path),
          await readFile(path, 'utf8'),
        ),
        loader: 'ts',
      })),
  };
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry === 'index' ? 'lib/index.ts' : `lib/${entry}/index.ts`],
    outfile: `dist/${entry}.js`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    minify,
    // Class fields as plain assignments: V8 parses a whole class again to compile its field initialisers.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
    write: false,
    plugins: [...plugins, rewriting],
  });
  const [map, code] = outputFiles.map(({ text }) => text.replaceAll(STAND_IN, 'require'));
  return { code, map, modules: Object.keys(metafile.inputs).map((path) => join(root, path)) };
}

async function write(entry, { code, map }) {
  await writeFile(join(root, `dist/${entry}.js`), code);
  await writeFile(join(root, `dist/${entry}.js.map`), map);
}

await mkdir(join(root, 'dist'), { recursive: true });
const draft = await bundle('index', { minify: false });
const borrowing = borrowFromCore(draft.modules);
for (const entry of entries) {
  const bundled = await bundle(entry, { plugins: [borrowing.plugin] });
  borrowing.record(bundled.code);
  await write(entry, bundled);
}
const rewrites = [eagerly(await functionsRunBy(draft.code)), lendFromCore(borrowing.borrowed)];
await write('index', await bundle('index', { rewrites }));
