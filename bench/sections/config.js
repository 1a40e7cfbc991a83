import { TASKS, coldRace, coldSampler } from '../cold.js';
import { figure, printTable, ratio } from '../measure.js';

export function config({ rounds }) {
  const ours = (task) => coldSampler('argwright-config', task);
  const cosmiconfig = (task) => ['commander with cosmiconfig', coldSampler('commander-config', task)];
  const rows = [
    ['runs a command', ours(TASKS.configured), ...cosmiconfig(TASKS.configured)],
    ['`--help`', ours(TASKS.help), ...cosmiconfig(TASKS.help)],
    ['an error', ours(TASKS.error), ...cosmiconfig(TASKS.error)],
    ['a Tab', ours(TASKS.tab), 'yargs, with no config', coldSampler('yargs', TASKS.yargsTab)],
  ];
  printTable(
    'With a JSON config, completion and a value type',
    ['task', 'argwright, ms', 'beside', 'ms', 'ratio'],
    rows.map(([row, argwright, name, peer]) => {
      const ms = coldRace({ argwright, peer }, rounds);
      return [row, figure(ms.argwright), name, figure(ms.peer), ratio(ms.argwright, ms.peer)];
    }),
  );
}
