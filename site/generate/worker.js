// Bundles the playground's worker with every entry point of the built package.
import { join } from 'node:path';
import { build } from 'esbuild';
import { ENTRY_POINTS, GENERATED, ROOT } from './project.js';

/** Writes the worker as one script, which the page hands to its sandbox as text. */
export async function writeWorker() {
  const loaders = ENTRY_POINTS.map(({ name }) => `'${name}': () => require('${name}')`);
  const contents = `import { serve } from './site/playground/worker/serve.ts'; serve({ ${loaders} });`;
  await build({
    stdin: { contents, resolveDir: ROOT },
    outfile: join(GENERATED, 'worker.txt'),
    bundle: true,
    target: 'es2022',
    minify: true,
    keepNames: true,
    // The package is found through its `exports`, as any program finds it.
    tsconfigRaw: {},
    logOverride: { 'empty-import-meta': 'silent' },
  });
}
