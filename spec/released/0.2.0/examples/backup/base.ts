// What every command shares: the global options, and the store that the hooks open and close.
import { readFileSync } from 'node:fs';
import { type CommandParser, Parser } from 'argwright';
import { prompting } from 'argwright/prompt';
import { directory } from 'argwright/types';
import { Store } from './store.js';

function version(): string {
  const manifest = readFileSync(new URL(import.meta.resolve('argwright/package.json')), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

// prettier-ignore
export const base = new Parser({ name: 'backup', description: 'Keep snapshots of a folder.', version, usageExitCode: 64 })
  .use(prompting())
  .addArgument('-s', '--store').hiddenFlag('--repo').type(directory()).env('BACKUP_STORE', 'BACKUP_REPO')
    .defaults('.backup').global().help('where the snapshots are')
  .addArgument('-v', '--verbose').action('storeTrue').global().help('name each file')
  .before(async ({ store }) => ({ store: await Store.open(store) }))
  .after((_, { data }) => data.store.close());

/** The parser of a command in its own module. */
export type Command = CommandParser<typeof base>;
