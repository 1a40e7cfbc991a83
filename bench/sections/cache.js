import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { coldRace, coldSampler, programsFolder } from '../cold.js';
import { figure, printTable, ratio } from '../measure.js';
import { ROOT } from '../project.js';
import { ROWS } from './startup.js';

export function cache({ rounds }) {
  const node = join(ROOT, '.ci/tools/node_modules/node/bin/node');
  if (!existsSync(node)) throw new Error('this section needs the current Node: run `npm ci` in .ci/tools');
  const version = execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim();
  const names = ['argwright', 'commander', 'cac'];

  printTable(
    'On the current Node, with its compile cache',
    [`ms, Node ${version}`, 'argwright, no cache', ...names, 'over commander', 'over cac'],
    Object.entries(ROWS).map(([row, task]) => {
      // A cache holds only what its first run compiled. All rows share the one that a good line filled.
      const env = { NODE_COMPILE_CACHE: join(programsFolder(), 'cache') };
      const cached = Object.fromEntries(names.map((name) => [name, coldSampler(name, task, { node, env })]));
      const ms = coldRace({ plain: coldSampler('argwright', task, { node }), ...cached }, rounds);
      const ratios = [ms.commander, ms.cac].map((peer) => ratio(ms.argwright, peer));
      return [row, ...['plain', ...names].map((name) => figure(ms[name])), ...ratios];
    }),
  );
}
