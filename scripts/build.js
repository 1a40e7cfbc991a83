// Bundles each entry point twice: as an ES module in dist/, and as CommonJS in dist/cjs/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { minify } from 'terser';

process.chdir(join(import.meta.dirname, '..'));
rmSync('dist', { recursive: true, force: true });

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const folders = Object.keys(exports).flatMap((entry) => /^\.\/(\w+)$/.exec(entry)?.[1] ?? []);
const tables = Object.keys(exports).flatMap((entry) => /^\.\/(locales\/.+)/.exec(entry)?.[1] ?? []);
const entries = { index: 'index', ...Object.fromEntries(folders.map((name) => [name, `${name}/index`])) };

// The compiler works on the declarations meanwhile.
const compiler = spawn(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
const compiled = once(compiler, 'exit');

/** A crash prints the line that threw, so no line is long. */
const LINE = 100;

/** An entry point takes in the helpers that it uses of `plugin.js`. The core stays outside, so there is one copy of it. */
const sharedCore = {
  name: 'shared-core',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const target = resolve(resolveDir, path);
      if (target === resolve('lib/plugin.js')) return { path: resolve('dist/plugin.js') };
      return target === resolve('dist/core.js') ? { path: './core.js', external: true } : undefined;
    }),
};

/** A program's bundler drops an unused file, but not the wrappers that start a library at its first use. */
const librariesApart = {
  name: 'libraries-apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/libraries\.cjs$/ }, () => ({
      path: './config-libraries.js',
      external: true,
    })),
};

const COMMON = { format: 'esm', platform: 'neutral', target: 'es2022' };

const inputs = new Set();
async function bundle(names, options) {
  const { metafile } = await build({
    entryPoints: names.map((out) => ({ out, in: `lib/${entries[out] ?? out}.ts` })),
    bundle: true,
    ...COMMON,
    outdir: 'dist',
    mainFields: ['module', 'main'],
    external: ['yaml'],
    // Plain assignments, because V8 parses a whole class again to compile its field initialisers.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    // V8 checks a literal with \p{...} as it reads the file, even in a library that never runs. This makes it a call.
    supported: { 'regexp-unicode-property-escapes': false },
    minifySyntax: true,
    metafile: true,
    ...options,
  });
  Object.keys(metafile.inputs).forEach((path) => inputs.add(path));
}

/** esbuild keeps an import that only code it has left out used. A second pass drops it. */
async function withoutUnusedImports(file) {
  const options = { bundle: true, external: ['*.js', 'yaml'], minifySyntax: true, write: false };
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    stdin: { contents: readFileSync(file, 'utf8') },
  });
  return outputFiles[0].text;
}

// What `index` and `plugin` both need goes into core.js, so a program without plugins reads no more than that.
await bundle(['index', 'plugin'], { splitting: true, chunkNames: 'core' });
await bundle(folders, { plugins: [sharedCore, librariesApart] });
await bundle([], {
  outdir: undefined,
  outfile: 'dist/config-libraries.js',
  stdin: {
    contents: "export { loadJson, loadToml } from './libraries.cjs';",
    resolveDir: 'lib/config/reading/formats',
  },
});
rmSync('dist/plugin.js');

// V8 reading the source is most of a start. Functions and classes keep their names, for stack traces.
const bundles = readdirSync('dist').flatMap((file) => (file.endsWith('.js') ? `dist/${file}` : []));
for (const file of bundles) {
  const source = await withoutUnusedImports(file);
  const { code } = await minify(source, {
    module: true,
    ecma: 2022,
    // Inlining would take frames out of stack traces.
    compress: false,
    keep_fnames: true,
    keep_classnames: true,
    // esbuild writes `var Timer = class {}`, where the class has its name from the variable.
    mangle: { reserved: source.match(/\w+(?= = class\b)/g) ?? [] },
    // Without its comment, webpack would rewrite the `import()` of a user's config module.
    format: { max_line_len: LINE, ascii_only: true, comments: /webpackIgnore/ },
  });
  writeFileSync(file, code);
}

await build({
  entryPoints: bundles,
  format: 'cjs',
  outdir: 'dist/cjs',
  target: 'es2022',
  tsconfigRaw: {},
  minifyWhitespace: true,
  lineLimit: LINE,
});
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// A language's table stands alone. As escapes, its text would take twice the room.
await bundle(tables, { charset: 'utf8', minifyWhitespace: true });
for (const name of tables) {
  // rollup writes a plain `exports.default`. Tools that check a package's types do not see the getter that esbuild writes.
  const table = await rollup({ input: `dist/${name}.js` });
  await table.write({ file: `dist/cjs/${name}.js`, format: 'cjs', exports: 'named' });
  for (const outdir of ['dist', 'dist/cjs'])
    writeFileSync(
      `${outdir}/${name}.d.ts`,
      `import type { Messages } from '../index.js';\n/** Every sentence in this language. */\ndeclare const table: Messages;\nexport default table;\n`,
    );
}

// The CommonJS build has the declarations of what is public. The ES modules re-export them, so each type exists once.
const [status] = await compiled;
if (status !== 0) process.exit(1);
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
