// What every command shares: the global options, and the store that the hooks open and close.
import { readFileSync } from 'node:fs';
import { type CommandParser, Parser } from 'argwright';
import { localized } from 'argwright/locales';
import de from 'argwright/locales/de';
import ja from 'argwright/locales/ja';
import { prompting } from 'argwright/prompt';
import { directory } from 'argwright/types';
import { Store } from './store.js';
import { texts } from './texts.js';

function version(): string {
  const manifest = readFileSync(new URL(import.meta.resolve('argwright/package.json')), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

// prettier-ignore
export const base = new Parser({ name: 'backup', description: texts.description, version, usageExitCode: 64 })
  .use(localized({ de, ja }))
  .use(prompting())
  .addArgument('-s', '--store').hiddenFlag('--repo').type(directory()).env('BACKUP_STORE', 'BACKUP_REPO')
    .defaults('.backup').global().help(texts.store)
  .addArgument('-v', '--verbose').action('storeTrue').global().help(texts.verbose)
  .before(async ({ store }) => ({ store: await Store.open(store) }))
  .after((_, { data }) => data.store.close());

/** The parser of a command in its own module. */
export type Command = CommandParser<typeof base>;
