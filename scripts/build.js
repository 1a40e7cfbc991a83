// Bundles each entry point twice: as an ES module in dist/, and as CommonJS in dist/cjs/.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

process.chdir(join(import.meta.dirname, '..'));
rmSync('dist', { recursive: true, force: true });

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const folders = Object.keys(exports).flatMap((entry) => /^\.\/(\w+)$/.exec(entry)?.[1] ?? []);
const entries = { index: 'index', ...Object.fromEntries(folders.map((name) => [name, `${name}/index`])) };

/** Leaves the core out of the other bundles, so that there is one copy of it. */
const sharedCore = {
  name: 'shared-core',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, importer }) =>
      resolve(resolveDir, path) === resolve('lib/plugin.js') || importer === resolve('lib/index.ts')
        ? { path: './plugin.js', external: true }
        : undefined,
    ),
};

const LIBRARIES = 'lib/config/reading/formats/libraries.cjs';

/** A bundler drops an unused file, but not the wrappers that start a library at its first use. */
const librariesApart = {
  name: 'libraries-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/libraries\.cjs$/ }, () => ({
      path: './config-libraries.js',
      external: true,
    })),
};

const inputs = new Set();
async function bundle(names, options) {
  const { metafile } = await build({
    entryPoints: names.map((out) => ({ out, in: `lib/${entries[out] ?? out}.ts` })),
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    external: ['yaml'],
    // Plain assignments, because V8 parses a whole class again to compile its field initialisers.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    // Stack traces keep their names, and no line is too long to print.
    minifyWhitespace: true,
    lineLimit: 100,
    metafile: true,
    ...options,
  });
  Object.keys(metafile.inputs).forEach((path) => inputs.add(path));
}

// What `index` and `plugin` both need goes into core.js, so a program without plugins reads no more than that.
await bundle(['index', 'plugin'], { format: 'esm', outdir: 'dist', splitting: true, chunkNames: 'core' });
await bundle(folders, { format: 'esm', outdir: 'dist', plugins: [sharedCore, librariesApart] });
await bundle([], {
  format: 'esm',
  outfile: 'dist/config-libraries.js',
  stdin: { contents: `export { loadJson, loadToml } from './${LIBRARIES}';`, resolveDir: '.' },
});
await bundle(['index', 'plugin', ...folders], { format: 'cjs', outdir: 'dist/cjs', plugins: [sharedCore] });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// The CommonJS build has the declarations of what is public. The ES modules re-export them, so each type exists once.
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
const input = Object.fromEntries(
  Object.entries(entries).map(([name, from]) => [name, `dist/lib/${from}.d.ts`]),
);
const declarations = await rollup({
  input,
  plugins: [dts()],
  external: /^node:/,
  // It warns of helper types that are not exported. The typing specs show that no program needs their names.
  logLevel: 'silent',
  treeshake: { moduleSideEffects: false },
});
await declarations.write({
  dir: 'dist/cjs',
  chunkFileNames: 'shared-[name].ts',
  minifyInternalExports: false,
});
rmSync('dist/lib', { recursive: true });
for (const name of Object.keys(entries))
  writeFileSync(`dist/${name}.d.ts`, `export * from './cjs/${name}.js';\n`);

const libraries = new Set([...inputs].flatMap((path) => /^.*node_modules\/[^/]+/.exec(path)?.[0] ?? []));
const notices = [...libraries].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').trim()}\n`;
});
writeFileSync('dist/LICENSES.txt', ['The bundles hold these libraries.\n', ...notices].join('\n---\n\n'));
