import type { Command } from './base.js';
import { texts } from './texts.js';

// prettier-ignore
export default (prune: Command) => prune
  .addArgument('--keep').type('int').range(1).required().help(texts.keep)
  .example('backup prune --keep 5')
  .handler(async ({ keep }, { data: { store }, stdout }) => {
    const old = (await store.snapshots()).slice(0, -keep);
    await store.drop(old);
    stdout(`${texts.dropped(old.length)}\n`);
  });
