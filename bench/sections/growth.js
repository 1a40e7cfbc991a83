import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { figure, interleave, printTable, sampler } from '../measure.js';
import { ROOT } from '../project.js';
import { workloads } from '../workloads.js';

const ROOMY = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];

export function growth({ rounds, warmUp }) {
  const fewer = Math.ceil(rounds / 3);
  const words = [...ROOMY, join(ROOT, 'bench/uncollected.js'), String(fewer)];
  const uncollected = JSON.parse(execFileSync(process.execPath, words));
  printTable(
    'At ten times the input',
    ['input', 'sizes', 'larger, ms', 'time', 'time without collection', 'memory'],
    Object.entries(workloads).map(([name, [size, prepare]]) => {
      const [small, large] = [size, size * 10].map((each) => sampler(prepare(each), warmUp));
      const ms = interleave({ small, large }, fewer);
      const sizes = [size, size * 10].map((each) => each.toLocaleString('en')).join(' and ');
      const ratios = [ms.large / ms.small, ...uncollected[name]];
      return [name, sizes, figure(ms.large), ...ratios.map((each) => each.toFixed(1))];
    }),
  );
}
