import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TASKS, coldRace, coldSampler, programsFolder } from '../cold.js';
import { figure, printTable, ratio } from '../measure.js';

/** One program that discovers its file from ten folders below it, and that is told where the file is. */
function discovery() {
  const FILE = join(programsFolder(), 'project/.deeprc.json');
  const cwd = join(programsFolder(), 'project', ...'abcdefghij');
  mkdirSync(cwd, { recursive: true });
  writeFileSync(FILE, '{ "region": "eu" }\n');
  const sampler = (env) => coldSampler('argwright-discover', { words: [], prints: /^eu\n$/ }, { cwd, env });
  return [sampler({}), 'the same, told the path', sampler({ FILE })];
}

export function config({ rounds }) {
  const ours = (task) => coldSampler('argwright-config', task);
  const cosmiconfig = (task) => ['commander with cosmiconfig', coldSampler('commander-config', task)];
  const rows = [
    ['runs a command', ours(TASKS.configured), ...cosmiconfig(TASKS.configured)],
    ['`--help`', ours(TASKS.help), ...cosmiconfig(TASKS.help)],
    ['an error', ours(TASKS.error), ...cosmiconfig(TASKS.error)],
    ['a Tab', ours(TASKS.tab), 'yargs, with no config', coldSampler('yargs', TASKS.yargsTab)],
    ['discovery from ten folders deep', ...discovery()],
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
