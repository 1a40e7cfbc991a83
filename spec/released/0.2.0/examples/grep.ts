// A small grep: npm run example -- grep -inC1 'parse.*exit' README.md
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { Parser } from 'argwright';
import { printError, printFatal } from 'argwright/console';

// prettier-ignore
const args = new Parser({
  name: 'grep',
  version: '1.0.0',
  usage: 'grep [options] PATTERN [FILE...]',
  description: 'Print the lines that match a pattern.',
  epilog: 'Exits with 0 if a line is selected, 1 if none is, and 2 on an error.',
})
  .addArgument('pattern').nargs('?').metavar('PATTERN').help('a JavaScript regular expression, unless -e gives one')
  .addArgument('files').nargs('*').metavar('FILE').complete('file').help("what to search; '-' or none is standard input")
  .addArgument('-e', '--regexp').action('append').metavar('PATTERN').allowDashValue().group('matching').help('search for this pattern')
  .addArgument('-F', '--fixed-strings').action('storeTrue').group('matching').help('take patterns as plain text')
  .addArgument('-i', '--ignore-case').action('storeTrue').group('matching').help('match upper and lower case alike')
  .addArgument('-w', '--word-regexp').action('storeTrue').group('matching').help('match whole words only')
  .addArgument('-v', '--invert-match').action('storeTrue').group('matching').help('select the lines that do not match')
  .addArgument('-n', '--line-number').action('storeTrue').group('output').help('number the lines')
  .addArgument('-C', '--context').type('int').range(0).metavar('N').group('output').help('show N lines around each one')
  .addArgument('-c', '--count').action('storeTrue').group('output').help('print only how many lines are selected')
  .addArgument('-l', '--files-with-matches').action('storeTrue').conflicts('count').group('output').help('print only the names of files')
  .addArgument('-q', '--quiet').action('storeTrue').group('output').help('print nothing')
  .addArgument('--color').nargs('?').attachedOnly().choices('auto', 'always', 'never').constant('auto').defaults('never').metavar('WHEN').group('output').help('highlight matches')
  .check(({ pattern, regexp }) => pattern !== undefined || regexp.length > 0 || 'missing PATTERN')
  .parseOrExit();

// With -e, the first positional is a file like the others.
const words = args.pattern === undefined ? args.files : [args.pattern, ...args.files];
const patterns = (args.regexp.length > 0 ? args.regexp : words.splice(0, 1)).map(compile);
const files = words.length > 0 ? words : ['-'];
const hasColor = args.color === 'always' || (args.color === 'auto' && process.stdout.isTTY);
let hasSelected = false;
let hasFailed = false;

function compile(pattern: string) {
  try {
    const { source } = new RegExp(args.fixedStrings ? pattern.replace(/[$(-+.?[-^{-}]/g, '\\$&') : pattern);
    return new RegExp(
      args.wordRegexp ? `(?<!\\w)(?:${source})(?!\\w)` : source,
      args.ignoreCase ? 'gis' : 'gs',
    );
  } catch (error) {
    return printFatal(error, { exitCode: 2 });
  }
}

function highlight(line: string) {
  const matches = patterns
    .flatMap((pattern) => [...line.matchAll(pattern)])
    .sort((a, b) => a.index - b.index);
  let text = '';
  let done = 0;
  for (const { 0: match, index } of matches) {
    if (match === '' || index < done) continue;
    text += `${line.slice(done, index)}\x1b[1;31m${match}\x1b[0m`;
    done = index + match.length;
  }
  return text + line.slice(done);
}

async function* linesOf(file: string) {
  let partial = '';
  for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)).setEncoding('utf8')) {
    const lines = String(chunk).split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    yield* lines;
  }
  if (partial !== '') yield partial;
}

/** What to print for one file. */
async function* search(file: string) {
  const name = file === '-' ? '(standard input)' : file;
  const label = (mark: string) => (files.length > 1 ? name + mark : '');
  const show = (line: string, number: number, mark: string) =>
    `${label(mark)}${args.lineNumber ? number + mark : ''}${hasColor ? highlight(line) : line}\n`;
  const context = args.context ?? 0;
  const before: string[] = [];
  let [number, count, lastShown, lastSelected] = [0, 0, -Infinity, -Infinity];

  for await (const line of linesOf(file)) {
    number++;
    if (patterns.some((pattern) => line.search(pattern) >= 0) === args.invertMatch) {
      if (number <= lastSelected + context) yield show(line, (lastShown = number), '-');
      else if (before.push(line) > context) before.shift();
      continue;
    }
    const isFirst = !hasSelected;
    hasSelected = true;
    count++;
    if (args.filesWithMatches && !args.quiet) yield `${name}\n`;
    if (args.filesWithMatches || args.quiet) return;
    if (args.count) continue;

    const first = number - before.length;
    if (args.context !== undefined && !isFirst && first > lastShown + 1) yield '--\n';
    yield* before.splice(0).map((earlier, place) => show(earlier, first + place, '-'));
    yield show(line, number, ':');
    lastShown = lastSelected = number;
  }
  if (args.count && !args.quiet) yield `${label(':')}${count}\n`;
}

async function* searchAll() {
  for (const file of files) {
    try {
      yield* search(file);
    } catch (error) {
      const { errno = 0, message } = error as NodeJS.ErrnoException;
      printError(`${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
      hasFailed = true;
    }
    if (args.quiet && hasSelected) return;
  }
}

try {
  await pipeline(searchAll, process.stdout);
} catch (error) {
  // A reader such as `head` has seen enough.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') printFatal(error, { exitCode: 2 });
}
process.exitCode = hasFailed && !(args.quiet && hasSelected) ? 2 : hasSelected ? 0 : 1;
