import { readFile, readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Command } from './base.js';
import type { StoredFile } from './store.js';
import { texts } from './texts.js';

/** The files below a folder, by their paths from it. Links are left out. */
async function filesIn(
  top: string,
  isSkipped: (path: string, name: string) => boolean,
  below = '',
): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(join(top, below), { withFileTypes: true })) {
    const path = below + entry.name;
    if (isSkipped(join(top, path), entry.name)) continue;
    if (entry.isDirectory()) found.push(...(await filesIn(top, isSkipped, `${path}/`)));
    else if (entry.isFile()) found.push(path);
  }
  return found.sort();
}

async function existingFolder(path: string): Promise<string> {
  await readdir(path).catch(() => Promise.reject(new Error(texts.noFolder)));
  return resolve(path);
}

// prettier-ignore
export default (save: Command) => save
  .addArgument('folder').resolve(existingFolder).complete('directory').help(texts.folder)
  .addArgument('-m', '--message').defaults('', texts.none).help(texts.message)
  .addArgument('--skip').split(/[,;]/, { escape: '\\' }).action('extend').metavar('NAME').help(texts.skip)
  .addArgument('--level').type('int').range(0, 9).defaults(6).help(texts.level)
  .addArgument('--fast').action('storeTrue').implies({ level: 1 }).help(texts.fast)
  .handler(async ({ folder, message, skip, level, verbose }, { data: { store }, signal, stdout }) => {
    const files: StoredFile[] = [];
    for (const path of await filesIn(folder, (whole, name) => skip.includes(name) || whole === store.folder)) {
      // At Ctrl-C no snapshot is recorded, and the `after` hook still unlocks the store.
      signal.throwIfAborted();
      files.push({ path, hash: await store.put(await readFile(join(folder, path)), level) });
      if (verbose) stdout(`${path}\n`);
    }
    signal.throwIfAborted();
    stdout(`${texts.saved(files.length, await store.record(files, message))}\n`);
  });
