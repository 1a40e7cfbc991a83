import { execFileSync } from 'node:child_process';
import { equal } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from '../measure.js';
import { install, labelOf, sizeOf } from '../project.js';

/** A small program: it prints the number that `--jobs` gives. */
const PROGRAMS = {
  argwright: `import { Parser } from 'argwright';
    console.log(new Parser().addArgument('--jobs').type('int').parseOrExit().jobs);`,
  commander: `import { Command } from 'commander';
    console.log(new Command().option('--jobs <n>', '', Number).parse().opts().jobs);`,
  cac: `import { cac } from 'cac';
    console.log(cac().option('--jobs <n>', '').help().parse().options.jobs);`,
  yargs: `import yargs from 'yargs';
    console.log(yargs(process.argv.slice(2)).option('jobs', { type: 'number' }).parseSync().jobs);`,
};

function minified(project, name) {
  const outfile = join(project, `${name}.min.js`);
  buildSync({
    stdin: { contents: PROGRAMS[name], resolveDir: project },
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  equal(execFileSync(process.execPath, [outfile, '--jobs', '4'], { encoding: 'utf8' }), '4\n');
  return readFileSync(outfile);
}

export function size() {
  const names = Object.keys(PROGRAMS);
  const project = install(...names);
  printTable(
    'Size',
    ['kB', 'a small program, minified', 'and gzipped', "the package's own files", 'with its dependencies'],
    names.map((name) => {
      const code = minified(project, name);
      const { own, whole } = sizeOf(project, name);
      const sizes = [code.length, gzipSync(code).length, own, whole];
      return [labelOf(name), ...sizes.map((bytes) => (bytes / 1000).toFixed(0))];
    }),
  );
}
