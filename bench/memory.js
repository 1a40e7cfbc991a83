// Prints the bytes that each workload allocates at both sizes. The young generation must be large enough
// that nothing is collected meanwhile: see `index.js`.
import { workloads } from './growth.js';
import { median, sink } from './measure.js';

function allocated(work) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  sink.value = work();
  return process.memoryUsage().heapUsed - before;
}

const bytes = Object.entries(workloads).map(([name, [size, prepare]]) => [
  name,
  [prepare(size), prepare(size * 10)].map((work) => median(Array.from({ length: 7 }, () => allocated(work)))),
]);
console.log(JSON.stringify(Object.fromEntries(bytes)));
