// Bundles each entry point into one file, because every further file adds to a program's start-up.
// `node scripts/bundle.js index config` bundles only those.
import { build } from 'esbuild';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(await readFile(`${root}package.json`, 'utf8'));
const entries = Object.values(manifest.exports).flatMap((to) => /(\w+)\.js$/.exec(to.default)?.[1] ?? []);

// The modules that hold the public classes stay in the core, so that `instanceof` holds across entry
// points. All other modules are stateless, and an entry point carries its own copy of those it uses.
const shareClasses = {
  name: 'share-classes',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/(errors|parser)\.js$/ }, ({ path, resolveDir }) =>
      /(report[\\/]errors|define[\\/]parser)\.js$/.test(`${resolveDir}/${path.replace(/^\.\//, '')}`)
        ? { path: './index.js', external: true }
        : undefined,
    );
  },
};

// esbuild would turn `require` into a shim that a user's bundler cannot follow. The stand-in has the
// same length, so the source maps stay right.
const STAND_IN = 'R_QUIRE';
const keepRequire = {
  name: 'keep-require',
  setup(bundler) {
    bundler.onLoad({ filter: /host[\\/][\w-]+\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/(?<![.\w-])require\b/g, STAND_IN),
      loader: 'ts',
    }));
  },
};

await mkdir(`${root}dist`, { recursive: true });
for (const entry of process.argv.length > 2 ? process.argv.slice(2) : entries) {
  const isCore = entry === 'index';
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [isCore ? 'lib/index.ts' : `lib/${entry}/index.ts`],
    outfile: `dist/${entry}.js`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    minify: true,
    // Class fields as plain assignments: V8 parses a whole class again to compile its field initialisers.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    sourcemap: true,
    sourcesContent: false,
    write: false,
    plugins: isCore ? [keepRequire] : [keepRequire, shareClasses],
  });
  for (const { path, text } of outputFiles) {
    const draft = `${path}.${process.pid}`;
    await writeFile(draft, text.replaceAll(STAND_IN, 'require'));
    await rename(draft, path);
  }
}
