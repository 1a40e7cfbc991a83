import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { directory, oneOf } from 'argwright/types';
import type { Command } from './base.js';
import { texts } from './texts.js';

// prettier-ignore
export default (restore: Command) => restore
  .addArgument('snapshot').type(oneOf('int', 'latest')).help(texts.snapshot)
  .addArgument('target').type(directory()).help(texts.target)
  .addArgument('-f', '--force').action('storeTrue').help(texts.force)
  .handler(async ({ snapshot, target, force, verbose }, { data: { store }, fail, signal, stdout }) => {
    const all = await store.snapshots();
    const found = snapshot === 'latest' ? all.at(-1) : all.find(({ id }) => id === snapshot);
    if (!found) return fail(texts.noSnapshot, 'snapshot');
    const taken = force ? undefined : found.files.find(({ path }) => existsSync(join(target, path)));
    if (taken) return fail(texts.taken(taken.path), 'target');

    for (const { path, hash } of found.files) {
      signal.throwIfAborted();
      await mkdir(dirname(join(target, path)), { recursive: true });
      await writeFile(join(target, path), await store.get(hash));
      if (verbose) stdout(`${path}\n`);
    }
    stdout(`${texts.restored(found.files.length)}\n`);
  });
