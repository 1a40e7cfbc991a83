// One workload, written for each parser as its own manual would.

export const LINE =
  '-vf -o out.mkv --jobs=4 --rate 29.97 -c vp9 -I a -I b --title hello --dry-run in.mp4 x y'.split(' ');

export const EXPECTED = {
  verbose: true,
  force: true,
  quiet: false,
  dryRun: true,
  jobs: 4,
  rate: 29.97,
  codec: 'vp9',
  include: ['a', 'b'],
  output: 'out.mkv',
  title: 'hello',
  input: 'in.mp4',
  rest: ['x', 'y'],
};

const CODECS = ['h264', 'vp9', 'av1'];

/** A result in the shape of `EXPECTED`. It is not timed, so a parser that converts nothing pays nothing. */
function common(options, [input, ...rest]) {
  const { verbose, force, quiet = false, codec, include, output, title } = options;
  const dryRun = options.dryRun ?? options['dry-run'] ?? options.dry_run;
  const [jobs, rate] = [Number(options.jobs), Number(options.rate)];
  return { verbose, force, quiet, dryRun, jobs, rate, codec, include, output, title, input, rest };
}

/**
 * `define` builds a parser from the imported module, and `parse` uses it. For mri, arg and parseArgs, the
 * parser is the options object. mri changes that object, so it can be used only once.
 */
export const contestants = {
  argwright: {
    module: 'argwright',
    // prettier-ignore
    define: ({ Parser }) =>
      new Parser({ name: 'enc' })
        .addArgument('-v', '--verbose').action('storeTrue')
        .addArgument('-f', '--force').action('storeTrue')
        .addArgument('-q', '--quiet').action('storeTrue')
        .addArgument('--dry-run').action('storeTrue')
        .addArgument('-j', '--jobs').type('int')
        .addArgument('--rate').type('float')
        .addArgument('-c', '--codec').choices(CODECS)
        .addArgument('-I', '--include').action('append')
        .addArgument('-o', '--output')
        .addArgument('--title')
        .addArgument('input')
        .addArgument('rest').nargs('*'),
    parse: (parser, words) => parser.parseArgs(words),
    read: (values) => common(values, [values.input, ...values.rest]),
  },
  commander: {
    module: 'commander',
    define: ({ Command, Option }) =>
      new Command('enc')
        .option('-v, --verbose', '')
        .option('-f, --force', '')
        .option('-q, --quiet', '')
        .option('--dry-run', '')
        .option('-j, --jobs <n>', '', (word) => parseInt(word, 10))
        .option('--rate <n>', '', parseFloat)
        .addOption(new Option('-c, --codec <name>', '').choices(CODECS))
        .option('-I, --include <dir>', '', (word, list = []) => [...list, word])
        .option('-o, --output <file>', '')
        .option('--title <text>', '')
        .argument('<input>')
        .argument('[rest...]'),
    parse: (parser, words) => parser.parse(words, { from: 'user' }),
    read: (command) => common(command.opts(), command.processedArgs.flat()),
  },
  yargs: {
    module: 'yargs',
    define: ({ default: yargs }) =>
      yargs()
        .scriptName('enc')
        .parserConfiguration({ 'greedy-arrays': false })
        .options({
          verbose: { alias: 'v', type: 'boolean' },
          force: { alias: 'f', type: 'boolean' },
          quiet: { alias: 'q', type: 'boolean' },
          'dry-run': { type: 'boolean' },
          jobs: { alias: 'j', type: 'number' },
          rate: { type: 'number' },
          codec: { alias: 'c', choices: CODECS },
          include: { alias: 'I', type: 'string', array: true },
          output: { alias: 'o', type: 'string' },
          title: { type: 'string' },
        })
        .demandCommand(1),
    parse: (parser, words) => parser.parseSync(words),
    read: (values) => common(values, values._),
  },
  argparse: {
    module: 'argparse',
    define({ ArgumentParser }) {
      const parser = new ArgumentParser({ prog: 'enc' });
      parser.add_argument('-v', '--verbose', { action: 'store_true' });
      parser.add_argument('-f', '--force', { action: 'store_true' });
      parser.add_argument('-q', '--quiet', { action: 'store_true' });
      parser.add_argument('--dry-run', { action: 'store_true' });
      parser.add_argument('-j', '--jobs', { type: 'int' });
      parser.add_argument('--rate', { type: 'float' });
      parser.add_argument('-c', '--codec', { choices: CODECS });
      parser.add_argument('-I', '--include', { action: 'append' });
      parser.add_argument('-o', '--output', { help: 'output file' });
      parser.add_argument('--title', { help: 'title' });
      parser.add_argument('input');
      parser.add_argument('rest', { nargs: '*' });
      return parser;
    },
    parse: (parser, words) => parser.parse_args(words),
    read: (values) => common(values, [values.input, ...values.rest]),
  },
  cac: {
    module: 'cac',
    define({ cac }) {
      const parser = cac('enc');
      const { options } = parser
        .command('<input> [...rest]')
        .option('-v, --verbose', '')
        .option('-f, --force', '')
        .option('-q, --quiet', '')
        .option('--dry-run', '')
        .option('-j, --jobs <n>', '')
        .option('--rate <n>', '')
        .option('-c, --codec <name>', '')
        .option('-I, --include <dir>', '')
        .option('-o, --output <file>', '')
        .option('--title <text>', '');
      // cac knows this flag only as `dryRun`, and would take the next word as the value of `--dry-run`.
      options[3].names.push('dry-run');
      return parser.help();
    },
    parse: (parser, words) => parser.parse(['node', 'enc', ...words]),
    read: ({ options, args }) => common(options, args),
  },
  mri: {
    module: 'mri',
    isSingleUse: true,
    define: ({ default: mri }) => ({
      mri,
      options: {
        alias: { v: 'verbose', f: 'force', q: 'quiet', j: 'jobs', c: 'codec', I: 'include', o: 'output' },
        boolean: ['verbose', 'force', 'quiet', 'dry-run'],
        string: ['codec', 'include', 'output', 'title'],
      },
    }),
    parse: ({ mri, options }, words) => mri(words, options),
    read: (values) => common(values, values._),
  },
  arg: {
    module: 'arg',
    define: ({ default: arg }) => ({
      arg,
      options: {
        '--verbose': Boolean,
        '--force': Boolean,
        '--quiet': Boolean,
        '--dry-run': Boolean,
        '--jobs': Number,
        '--rate': Number,
        '--codec': String,
        '--include': [String],
        '--output': String,
        '--title': String,
        '-v': '--verbose',
        '-f': '--force',
        '-q': '--quiet',
        '-j': '--jobs',
        '-c': '--codec',
        '-I': '--include',
        '-o': '--output',
      },
    }),
    parse: ({ arg, options }, words) => arg(options, { argv: words }),
    read: (values) =>
      common(
        Object.fromEntries(Object.entries(values).map(([flag, value]) => [flag.slice(2), value])),
        values._,
      ),
  },
  'util.parseArgs': {
    module: 'node:util',
    define: ({ parseArgs }) => ({
      parseArgs,
      options: {
        verbose: { type: 'boolean', short: 'v' },
        force: { type: 'boolean', short: 'f' },
        quiet: { type: 'boolean', short: 'q' },
        'dry-run': { type: 'boolean' },
        jobs: { type: 'string', short: 'j' },
        rate: { type: 'string' },
        codec: { type: 'string', short: 'c' },
        include: { type: 'string', short: 'I', multiple: true },
        output: { type: 'string', short: 'o' },
        title: { type: 'string' },
      },
    }),
    parse: ({ parseArgs, options }, args) => parseArgs({ args, options, allowPositionals: true }),
    read: ({ values, positionals }) => common(values, positionals),
  },
};
