// The instructions that a new process runs. A busy machine does not change them.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { TASKS, countInstructions } from '../cold.js';
import { figure, printTable, ratio } from '../measure.js';
import { currentNode, versionOf } from '../nodes.js';
import { ROWS } from './startup.js';

const NOTHING = { words: [], prints: /^$/ };

/** Each row's task, and the programs of its columns. */
const PROGRAMS = [
  ...Object.entries(ROWS).map(([row, task]) => [row, task, ['argwright', 'commander', 'cac']]),
  ['with config, completion and a type', TASKS.configured, ['argwright-config', 'commander-config']],
];

/** The results of the jobs, with one running on each core. */
async function inParallel(jobs) {
  const results = [];
  const queue = jobs.entries();
  const work = async () => {
    for (const [place, job] of queue) results[place] = await job();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

async function rowsOn(node) {
  const runs = [
    ['empty', NOTHING],
    ...PROGRAMS.flatMap(([, task, names]) => names.map((name) => [name, task])),
  ];
  const [empty, ...counts] = await inParallel(runs.map((run) => () => countInstructions(...run, node)));
  return PROGRAMS.map(([row, , names]) => {
    const [ours, commander, cac] = counts.splice(0, names.length).map((count) => (count - empty) / 1e6);
    const ratios = [ratio(ours, commander), cac ? ratio(ours, cac) : '-'];
    return [row, versionOf(node), ...[ours, commander, cac].map(figure), ...ratios];
  });
}

export async function instructions({ isQuick }) {
  if (spawnSync('valgrind', ['--version']).error)
    return console.error('instructions: skipped, as it needs valgrind');
  const rows = await rowsOn(process.execPath);
  const current = isQuick ? undefined : currentNode();
  printTable(
    'Instructions',
    ['millions', 'Node', 'argwright', 'commander', 'cac', 'over commander', 'over cac'],
    current ? [...rows, ...(await rowsOn(current))] : rows,
  );
}
