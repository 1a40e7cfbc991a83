import { join } from 'node:path';
import { TASKS, coldRace, coldSampler, programsFolder } from '../cold.js';
import { figure, printTable, ratio } from '../measure.js';
import { currentNode, versionOf } from '../nodes.js';
import { ROWS } from './startup.js';

export function current({ rounds }) {
  const node = currentNode();
  if (!node) return;
  const plain = ['argwright', 'commander', 'cac'];
  const cache = { NODE_COMPILE_CACHE: join(programsFolder(), 'cache') };
  const rows = [
    ...Object.entries(ROWS).map(([row, task]) => [row, task, plain]),
    ['with config, completion and a type', TASKS.configured, ['argwright-config', 'commander-config']],
    ['runs a command, each with a compile cache', TASKS.run, plain, cache],
  ];
  printTable(
    'On the current Node',
    [`ms, Node ${versionOf(node)}`, ...plain, 'over commander', 'over cac'],
    rows.map(([row, task, names, env]) => {
      const samplers = names.map((name) => [name, coldSampler(name, task, { node, env })]);
      const [ours, commander, cac] = Object.values(coldRace(Object.fromEntries(samplers), rounds));
      return [
        row,
        ...[ours, commander, cac].map(figure),
        ratio(ours, commander),
        cac ? ratio(ours, cac) : '-',
      ];
    }),
  );
}
