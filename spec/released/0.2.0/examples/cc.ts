// A compiler driver: it compiles each source on its own, then links objects and libraries in the order given.
// npm run example -- cc -n -O2 -Wall -Wno-sign-compare main.c -lm util.o -lz
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Parser } from 'argwright';
import { Timer, printFatal, printInfo } from 'argwright/console';
import { bytes, directory, file, keyValue, oneOf, subOptions } from 'argwright/types';

const warnings = subOptions({
  all: 'boolean',
  extra: 'boolean',
  error: 'boolean',
  shadow: 'boolean',
  'sign-compare': 'boolean',
  format: ['0', '1', '2'],
  'larger-than': bytes(),
});
const isSource = (path: string) => path.endsWith('.c');

// prettier-ignore
const parser = new Parser({
  name: 'cc',
  version: '1.0.0',
  description: 'Compile C files and link them. A library serves only the files before it, so its place matters.',
})
  .addArgument('inputs').nargs('+').type(file()).metavar('FILE').help('a source (.c), an object or an archive')
  .addArgument('-o').dest('output').type(file()).once().help('what to write, in place of a.out or NAME.o')
  .addArgument('-c').dest('compileOnly').action('storeTrue').help('compile, but do not link')
  .addArgument('-n', '--dry-run').action('storeTrue').help('print the commands, and run none')
  .addArgument('-v', '--verbose').action('storeTrue').help('print each command, and the time taken')
  .addArgument('--compiler').env('CC').defaults('gcc').metavar('PROGRAM').help('what does the work')
  .addArgument('-O').dest('level').nargs('?').attachedOnly().choices('0', '1', '2', '3', 's').constant('1').defaults('0').group('compiling').help('optimise')
  .addArgument('-g').dest('debug').action('storeTrue').group('compiling').help('keep debugging information')
  .addArgument('-std').choices('c99', 'c11', 'c17').defaults('c17').group('compiling').help('the version of C')
  .addArgument('-D').dest('macros').type(oneOf(keyValue(), 'string')).action('append').metavar('NAME[=VALUE]').group('compiling').help('define a macro')
  .addArgument('-I').dest('includes').type(directory()).action('append').group('compiling').help('look for headers here')
  .addArgument('-W').dest('warnings').type(warnings).metavar('WARNING').group('compiling').help('turn warnings on or off')
  .addArgument('-L').dest('libraryPaths').type(directory()).action('append').group('linking').help('look for libraries here')
  .addArgument('-l').dest('libraries').action('append').metavar('NAME').group('linking').help('link a library at this place')
  .check(({ compileOnly, inputs }) => !compileOnly || inputs.every(isSource) || '-c takes only .c files')
  .check(({ compileOnly, inputs, output }) => !(compileOnly && output && inputs.length > 1) || '-o with -c takes only one file');

// `tryParse` gives the order of the words as well as the values.
const result = parser.tryParse();
if (!result.ok) printFatal(result.error);
const { values: args, occurrences } = result;

const flags = [
  `-std=${args.std}`,
  `-O${args.level}`,
  ...(args.debug ? ['-g'] : []),
  ...args.macros.map((macro) => `-D${typeof macro === 'string' ? macro : macro.join('=')}`),
  ...args.includes.map((path) => `-I${path}`),
  ...Object.entries(args.warnings ?? {}).map(([name, value]) =>
    typeof value === 'boolean' ? `-W${value ? '' : 'no-'}${name}` : `-W${name}=${value}`,
  ),
];

function run(words: string[]) {
  const quoted = (word: string) => (/^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  if (args.dryRun || args.verbose) printInfo([args.compiler, ...words].map(quoted).join(' '));
  if (args.dryRun) return;
  const { status, error } = spawnSync(args.compiler, words, { stdio: 'inherit' });
  if (error) printFatal(`cannot run '${args.compiler}': name a C compiler with --compiler or CC`);
  if (status !== 0) printFatal(`${args.compiler} failed`, { exitCode: status ?? 1 });
}

const timer = new Timer();
const objects = args.compileOnly || args.dryRun ? '.' : mkdtempSync(join(tmpdir(), 'cc-'));
if (objects !== '.') process.on('exit', () => rmSync(objects, { recursive: true }));

const linked: string[] = [];
for (const { key, value, index } of occurrences) {
  if (key === 'libraries') linked.push(`-l${value}`);
  if (key !== 'inputs') continue;
  // A name that came after `--` must not reach the compiler as an option.
  const path = String(value).replace(/^[-@]/, './$&');
  if (isSource(path)) {
    const name = `${basename(path, '.c')}.o`;
    // Sources in different folders may have the same name.
    const object = args.compileOnly ? (args.output ?? name) : join(objects, `${index}-${name}`);
    run([...flags, '-c', path, '-o', object]);
    linked.push(object);
  } else linked.push(path);
}
if (!args.compileOnly)
  run([...args.libraryPaths.map((path) => `-L${path}`), ...linked, '-o', args.output ?? 'a.out']);
if (args.verbose) printInfo(`done in ${timer}`);
