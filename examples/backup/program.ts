// The commands. Each module is loaded only when its command is selected.
import { base } from './base.js';
import { texts } from './texts.js';

const restore = () => import('./restore.js');

export const program = base
  .addCommand('save', { help: texts.save, group: texts.snapshots, load: () => import('./save.js') })
  .addCommand('restore', { help: texts.restore, group: texts.snapshots, load: restore })
  .addCommand('extract', { deprecated: texts.useRestore, group: texts.snapshots, load: restore })
  .addCommand('list', { help: texts.list, group: texts.upkeep, isDefault: true }, (list) =>
    list
      .addArgument('--json')
      .action('storeTrue')
      .help(texts.json)
      .handler(async ({ json }, { data, stdout }) => {
        const snapshots = await data.store.snapshots();
        if (json) return stdout(`${JSON.stringify(snapshots)}\n`);
        for (const { id, time, files, message } of snapshots)
          stdout(`${`${id}  ${time}  ${texts.files(files.length)}  ${message}`.trimEnd()}\n`);
      }),
  )
  .addCommand('prune', { help: texts.prune, group: texts.upkeep, load: () => import('./prune.js') })
  .example('backup save src --skip node_modules,dist', texts.example)
  .example('backup restore latest /tmp/src');
