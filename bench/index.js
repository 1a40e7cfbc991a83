// `npm run bench`. docs/benchmark.md describes the method.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { coldStart, install, installed } from './cold.js';
import { EXPECTED, LINE, contestants } from './contestants.js';
import { workloads } from './growth.js';
import { figure, interleave, printTable, sampler } from './measure.js';

const names = Object.keys(contestants);
const modules = Object.fromEntries(
  await Promise.all(names.map(async (name) => [name, await import(contestants[name].module)])),
);
const fresh = (name, words) => contestants[name].parse(contestants[name].define(modules[name]), words);

for (const name of names) {
  deepStrictEqual(contestants[name].read(fresh(name, LINE)), EXPECTED, `${name} misreads the line`);
}

/** The median milliseconds of each contestant for which `workOf` gives some work. */
function race(workOf, rounds) {
  const entries = names.map((name) => [name, workOf(name)]).filter(([, work]) => work);
  return interleave(Object.fromEntries(entries.map(([name, work]) => [name, sampler(work)])), rounds);
}

function reusing(name, words) {
  const { define, parse, read, isSingleUse } = contestants[name];
  if (isSingleUse) return undefined;
  const parser = define(modules[name]);
  parse(parser, words);
  deepStrictEqual(read(parse(parser, words)), read(fresh(name, words)), `${name} cannot be reused`);
  return () => parse(parser, words);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
const project = install();
const cold = coldStart(project, 'parse', 61);
const help = coldStart(project, 'help', 31);
const packages = installed(project);
rmSync(project, { recursive: true });

const built = race((name) => reusing(name, LINE), 61);
const whole = race((name) => () => fresh(name, LINE), 61);
const files = Array.from({ length: 100_000 }, (_, index) => `file${index}`);
const long = race((name) => ['argwright', 'commander'].includes(name) && (() => fresh(name, files)), 41);

const micro = (milliseconds) => figure(milliseconds && milliseconds * 1000);
printTable(
  'Medians',
  ['parser', 'cold start, ms', 'cold help, ms', 'parse, µs', 'define and parse, µs', 'installed, kB'],
  names.map((name) => [
    `${name} ${packages[name]?.version ?? ''}`.trim(),
    figure(cold[name]),
    figure(help[name]),
    micro(built[name]),
    micro(whole[name]),
    packages[name]?.size.toFixed(0) ?? '-',
  ]),
);

const ratios = [
  ['cold start', cold, 'cac', 1.25],
  ['cold start', cold, 'commander', 0.45],
  ['cold start', cold, 'mri'],
  ['cold help', help, 'commander'],
  ['parse', built, 'arg', 0.5],
  ['define and parse', whole, 'mri', 1],
  ['define and parse', whole, 'arg'],
  ['100,000 positionals', long, 'commander', 1],
];
printTable(
  "Our time over the peer's",
  ['measure', 'peer', 'ratio', 'target'],
  ratios.map(([measure, times, peer, target]) => {
    const ratio = times.argwright / times[peer];
    return [measure, peer, ratio.toFixed(2), target ? `${target}${ratio > target ? ', missed' : ''}` : '-'];
  }),
);

const script = fileURLToPath(new URL('uncollected.js', import.meta.url));
const uncollected = JSON.parse(
  execFileSync(process.execPath, [
    '--expose-gc',
    '--min-semi-space-size=512',
    '--max-semi-space-size=512',
    script,
  ]),
);
printTable(
  'At ten times the input',
  ['input', 'sizes', 'larger, ms', 'time', 'time without collection', 'memory'],
  Object.entries(workloads).map(([name, [size, prepare]]) => {
    const { small, large } = interleave(
      { small: sampler(prepare(size)), large: sampler(prepare(size * 10)) },
      21,
    );
    const sizes = [size, size * 10].map((each) => each.toLocaleString('en')).join(' and ');
    return [
      name,
      sizes,
      figure(large),
      ...[large / small, ...uncollected[name]].map((ratio) => ratio.toFixed(1)),
    ];
  }),
);
