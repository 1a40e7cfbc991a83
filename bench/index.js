// `npm run bench -- [--quick] [SECTION...]` prints the tables of docs/benchmark.md, which describes the method.
import { cpus } from 'node:os';
import { Parser } from 'argwright';
import { labelOf } from './project.js';
import { config } from './sections/config.js';
import { current } from './sections/current.js';
import { growth } from './sections/growth.js';
import { instructions } from './sections/instructions.js';
import { parse } from './sections/parse.js';
import { size } from './sections/size.js';
import { startup } from './sections/startup.js';

const SECTIONS = { startup, config, current, instructions, parse, size, growth };
const PEERS = ['commander', 'cosmiconfig', 'cac', 'yargs', 'argparse', 'mri', 'arg'];

// prettier-ignore
const { sections, quick } = new Parser({ name: 'bench' })
  .addArgument('sections').nargs('*').choices(Object.keys(SECTIONS)).help('what to measure; none is all')
  .addArgument('-q', '--quick').action('storeTrue').help('take few samples, for a rough figure')
  .parseOrExit();

const effort = quick ? { rounds: 11, warmUp: 150, isQuick: true } : { rounds: 41, warmUp: 400 };
console.log(
  `Medians of ${effort.rounds}, on Node ${process.versions.node} with ${cpus().length} cores of ${cpus()[0].model}.`,
);
console.log(`The peers are ${PEERS.map(labelOf).join(', ')}.`);
for (const name of sections.length > 0 ? sections : Object.keys(SECTIONS)) await SECTIONS[name](effort);
