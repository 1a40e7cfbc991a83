import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { directory, oneOf } from 'argwright/types';
import type { Command } from './base.js';

// prettier-ignore
export default (restore: Command) => restore
  .addArgument('snapshot').type(oneOf('int', 'latest')).help("its number, or 'latest'")
  .addArgument('target').type(directory()).help('the folder to write to')
  .addArgument('-f', '--force').action('storeTrue').help('replace files that are there')
  .handler(async ({ snapshot, target, force, verbose }, { data: { store }, fail, signal, stdout }) => {
    const all = await store.snapshots();
    const found = snapshot === 'latest' ? all.at(-1) : all.find(({ id }) => id === snapshot);
    if (!found) return fail('there is no such snapshot', 'snapshot');
    const taken = force ? undefined : found.files.find(({ path }) => existsSync(join(target, path)));
    if (taken) return fail(`'${taken.path}' is there already: add --force to replace it`, 'target');

    for (const { path, hash } of found.files) {
      signal.throwIfAborted();
      await mkdir(dirname(join(target, path)), { recursive: true });
      await writeFile(join(target, path), await store.get(hash));
      if (verbose) stdout(`${path}\n`);
    }
    stdout(`restored ${found.files.length} files\n`);
  });
