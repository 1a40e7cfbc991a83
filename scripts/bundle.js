// Bundles each entry point into one file. docs/architecture.md gives the reasons for each step.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { eagerly, functionsRunBy } from './eager.js';
import { AS_FUNCTION, FROM_ARGUMENT, FROM_PACKAGE, Lender, deferring, exporting } from './share.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports).flatMap((entry) => /^\.\/(\w+)$/.exec(entry)?.[1] ?? []);

// esbuild would turn `require` into a shim that a user's bundler cannot follow. The stand-in has the
// same length, so the source maps stay right.
const STAND_IN = 'R_QUIRE';
const keepRequire = (source, path) =>
  /host[\\/][\w-]+\.ts$/.test(path) ? source.replace(/(?<![.\w-])require\b/g, STAND_IN) : source;

/** `rewrites` are functions from a module's source and path to its new source. */
async function bundle(name, { rewrites = [], ...options }) {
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
    outfile: `dist/${name}`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    external: ['argwright'],
    minify: true,
    // Class fields as plain assignments: V8 parses a whole class again to compile its field initialisers.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
    write: false,
    ...options,
    plugins: [...(options.plugins ?? []), rewriting],
  });
  const [map, code] = outputFiles.map(({ text }) => text.replaceAll(STAND_IN, 'require'));
  return { name, code, map, modules: Object.keys(metafile.inputs).map((path) => join(root, path)) };
}

async function write({ name, code, map }) {
  await writeFile(join(root, 'dist', name), code);
  await writeFile(join(root, 'dist', `${name}.map`), map);
}

await mkdir(join(root, 'dist'), { recursive: true });
const core = { entryPoints: ['lib/index.ts'] };
const draft = await bundle('draft.js', { ...core, minify: false });
const eager = eagerly(await functionsRunBy(draft.code));

// A parse that succeeds needs none of the modules that word help and errors.
const isLate = (path) =>
  /lib[\\/](report[\\/](?!errors)|define[\\/]describe|host[\\/](streams|system))/.test(path);
const late = draft.modules.filter(isLate);
const lender = new Lender(draft.modules.filter((path) => !isLate(path)));

for (const entry of entries) {
  const options = { entryPoints: [`lib/${entry}/index.ts`], plugins: [lender.plugin(FROM_PACKAGE)] };
  await write(lender.note(await bundle(`${entry}.js`, options)));
}
const stdin = { contents: exporting(late), resolveDir: root };
await write(
  lender.note(await bundle('report.cjs', { stdin, plugins: [lender.plugin(FROM_ARGUMENT)], ...AS_FUNCTION })),
);

await write(await bundle('whole.js', { ...core, rewrites: [eager, lender.lend] }));
await write(
  await bundle('index.js', { ...core, rewrites: [eager, lender.lend], plugins: [deferring(late, STAND_IN)] }),
);
