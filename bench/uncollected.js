// Prints, for each workload, how its time and its allocated bytes grow while nothing is collected. `sections/growth.js`
// runs this with a young generation that is large enough for that, and gives the number of rounds.
import { workloads } from './workloads.js';
import { median, time } from './measure.js';

/** The milliseconds and the bytes of one call. */
function cost(work, calls) {
  globalThis.gc({ type: 'minor' });
  const before = process.memoryUsage().heapUsed;
  const milliseconds = time(work, calls);
  return [milliseconds, (process.memoryUsage().heapUsed - before) / calls];
}

const growth = Object.entries(workloads).map(([name, [size, prepare]]) => {
  const [small, large] = [prepare(size), prepare(size * 10)];
  const rounds = Array.from({ length: Number(process.argv[2]) }, () => [cost(small, 10), cost(large, 1)]);
  return [name, [0, 1].map((measure) => median(rounds.map(([a, b]) => b[measure] / a[measure])))];
});
console.log(JSON.stringify(Object.fromEntries(growth)));
