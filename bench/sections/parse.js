import { deepStrictEqual } from 'node:assert';
import { EXPECTED, LINE, contestants } from '../contestants.js';
import { figure, interleave, printTable, ratio, sampler } from '../measure.js';

export async function parse({ rounds, warmUp }) {
  const names = Object.keys(contestants);
  const modules = Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await import(contestants[name].module)])),
  );
  const fresh = (name, words) => contestants[name].parse(contestants[name].define(modules[name]), words);

  for (const name of names) {
    deepStrictEqual(contestants[name].read(fresh(name, LINE)), EXPECTED, `${name} misreads the line`);
  }

  /** The median milliseconds of each contestant for which `workOf` gives some work. */
  function race(workOf) {
    const entries = names.map((name) => [name, workOf(name)]).filter(([, work]) => work);
    return interleave(
      Object.fromEntries(entries.map(([name, work]) => [name, sampler(work, warmUp)])),
      rounds,
    );
  }

  function reusing(name) {
    const { define, parse, read, isSingleUse } = contestants[name];
    if (isSingleUse) return undefined;
    const parser = define(modules[name]);
    parse(parser, LINE);
    deepStrictEqual(read(parse(parser, LINE)), EXPECTED, `${name} cannot be reused`);
    return () => parse(parser, LINE);
  }

  const built = race(reusing);
  const whole = race((name) => () => fresh(name, LINE));
  const files = Array.from({ length: 100_000 }, (_, index) => `file${index}`);
  const long = race((name) => ['argwright', 'commander'].includes(name) && (() => fresh(name, files)));

  const cells = (times, name, scale) =>
    name in times ? [figure(times[name] * scale), ratio(times.argwright, times[name])] : ['-', '-'];
  printTable(
    'In a warm process',
    [
      'parser',
      'parse, µs',
      'ours over it',
      'define and parse, µs',
      'ours over it',
      '100,000 positionals, ms',
    ],
    names.map((name) => [name, ...cells(built, name, 1000), ...cells(whole, name, 1000), figure(long[name])]),
  );
}
