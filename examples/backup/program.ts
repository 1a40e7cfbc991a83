// The commands. Each module is loaded only when its command is selected.
import { base } from './base.js';

const restore = () => import('./restore.js');

export const program = base
  .addCommand('save', { help: 'take a snapshot', group: 'snapshots', load: () => import('./save.js') })
  .addCommand('restore', { help: 'write a snapshot to a folder', group: 'snapshots', load: restore })
  .addCommand('extract', { deprecated: 'use restore', group: 'snapshots', load: restore })
  .addCommand('list', { help: 'show the snapshots', group: 'upkeep', isDefault: true }, (list) =>
    list
      .addArgument('--json')
      .action('storeTrue')
      .help('for other programs')
      .handler(async ({ json }, { data, stdout }) => {
        const snapshots = await data.store.snapshots();
        if (json) return stdout(`${JSON.stringify(snapshots)}\n`);
        for (const { id, time, files, message } of snapshots)
          stdout(`${`${id}  ${time}  ${files.length} files  ${message}`.trimEnd()}\n`);
      }),
  )
  .addCommand('prune', { help: 'drop old snapshots', group: 'upkeep', load: () => import('./prune.js') })
  .example('backup save src --skip node_modules,dist', 'take a snapshot of src')
  .example('backup restore latest /tmp/src');
