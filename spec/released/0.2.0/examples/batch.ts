// Prints the checksums of many files, spread over worker processes.
//
//   batch sum --jobs 4 @files.rsp
//   batch docs man | man -l -
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Parser } from 'argwright';
import { responseFiles, toArgv } from 'argwright/argv';
import { configFiles } from 'argwright/config';
import { toJsonSchema, toManPage, toMarkdown } from 'argwright/docs';

/** Few enough for any system's limit on the length of a command line. */
const FILES_PER_WORKER = 100;

// prettier-ignore
const parser = new Parser({
  name: 'batch',
  version: '1.0.0',
  description: 'Print the checksums of many files. The work is spread over several processes.',
})
  .use(responseFiles())
  .use(configFiles({ search: ['$XDG_CONFIG_HOME/batch.json'] }))
  .addCommand('sum', { help: 'print the checksum of each file' }, (command) =>
    command
      .addArgument('files').nargs('+').metavar('FILE').help('a file to read')
      .addArgument('-a', '--algorithm').choices('sha1', 'sha256', 'sha512').defaults('sha256').env('BATCH_ALGORITHM').help('the hash function')
      .addArgument('-j', '--jobs').type('int').range(1, 64).defaults(1).env('BATCH_JOBS').help('how many workers run at once')
      .addArgument('-n', '--dry-run').action('storeTrue').help("print each worker's arguments instead"),
  )
  .addCommand('docs', { help: 'print the manual or the config schema' }, (command) =>
    command.addArgument('format').choices('man', 'markdown', 'schema'),
  );

const args = parser.parseOrExit();

if (args.command === 'docs') {
  const exitCodes = { 1: 'A file could not be read.' };
  if (args.format === 'man') process.stdout.write(toManPage(parser, { exitCodes, date: '2025-01-15' }));
  else if (args.format === 'markdown') process.stdout.write(toMarkdown(parser, { exitCodes }));
  else console.log(JSON.stringify(toJsonSchema(parser), null, 2));
} else if (args.jobs === 1 && !args.dryRun) {
  for (const file of args.files) await printChecksum(file, args.algorithm);
} else {
  const size = Math.min(Math.ceil(args.files.length / args.jobs), FILES_PER_WORKER);
  const lines: string[][] = [];
  for (let from = 0; from < args.files.length; from += size) {
    const share = { ...args, files: args.files.slice(from, from + size), jobs: 1, dryRun: false };
    // Without `keepDefaults`, a worker would take BATCH_JOBS for its own and start workers in turn.
    lines.push(toArgv(parser, share, { keepDefaults: true }));
  }
  if (args.dryRun) for (const words of lines) console.log(JSON.stringify(words));
  else await runWorkers(lines, args.jobs);
}

async function printChecksum(file: string, algorithm: string) {
  try {
    const hash = createHash(algorithm);
    for await (const chunk of createReadStream(file)) hash.update(chunk);
    console.log(`${hash.digest('hex')}  ${file}`);
  } catch (error) {
    console.error(`batch: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

/** Runs `jobs` workers at a time, and prints what they wrote in the order of the files. */
async function runWorkers(lines: string[][], jobs: number) {
  const self = [...process.execArgv, fileURLToPath(import.meta.url)];
  const run = (words: string[]) =>
    promisify(execFile)(process.execPath, [...self, ...words]).catch(
      (failed: { stdout: string; stderr: string }) => {
        process.exitCode = 1;
        return failed;
      },
    );
  for (let from = 0; from < lines.length; from += jobs) {
    for (const { stdout, stderr } of await Promise.all(lines.slice(from, from + jobs).map(run))) {
      process.stdout.write(stdout);
      process.stderr.write(stderr);
    }
  }
}
