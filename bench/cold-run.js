// One cold start: `node cold-run.js NAME parse|help` prints the milliseconds from import to result.
import { LINE, contestants } from './contestants.js';

const { module, define, parse, help } = contestants[process.argv[2]];
const start = performance.now();
const parser = define(await import(module));
const result = process.argv[3] === 'help' ? await help(parser) : parse(parser, LINE);
const elapsed = performance.now() - start;
if (process.argv[3] === 'help' && !result.includes('--dry-run')) throw new Error('this is not the help');
console.log(elapsed);
