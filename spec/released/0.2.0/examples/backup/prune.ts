import type { Command } from './base.js';

// prettier-ignore
export default (prune: Command) => prune
  .addArgument('--keep').type('int').range(1).required().help('how many of the newest snapshots stay')
  .example('backup prune --keep 5')
  .handler(async ({ keep }, { data: { store }, stdout }) => {
    const old = (await store.snapshots()).slice(0, -keep);
    await store.drop(old);
    stdout(`dropped ${old.length} snapshots\n`);
  });
