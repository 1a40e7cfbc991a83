export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Takes one sample of each contestant in each round, so that a busy moment costs them all alike, and
 * starts each round with another one. Returns each one's median.
 */
export function interleave(samplers, rounds) {
  const names = Object.keys(samplers);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      samples[name].push(samplers[name]());
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
}

/** Keeps the last result alive, so that the optimiser cannot drop the work. */
export const sink = { value: undefined };

/** The milliseconds that one call takes, averaged over `calls`. */
export function time(work, calls = 1) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.value = work();
  return (performance.now() - start) / calls;
}

/** Warms `work` up for some milliseconds, and returns a function that times a batch of about 15 ms. */
export function sampler(work, warmUp) {
  let calls = 1;
  const deadline = performance.now() + warmUp;
  while (performance.now() < deadline) calls = Math.ceil(Math.min(calls * 4, 15 / time(work, calls)));
  return () => time(work, calls);
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows];
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** Our time over a peer's. */
export const ratio = (ours, theirs) => (ours / theirs).toFixed(ours / theirs < 0.01 ? 3 : 2);

/** Three significant digits, without an exponent. */
export function figure(number) {
  return number === undefined ? '-' : number >= 1000 ? number.toFixed(0) : number.toPrecision(3);
}
