// Work whose size can be chosen, to show that ten times the input takes about ten times as much.
import { ParseError, Parser } from 'argwright';
import { LINE, contestants } from './contestants.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const enc = () => contestants.argwright.define({ Parser });

/** The printed report, suggestions included, for a line that must be refused. */
function refusal(words) {
  const parser = enc();
  return () => {
    const { error } = parser.tryParse(words);
    if (!(error instanceof ParseError)) throw new Error('the line was not refused');
    return error.format();
  };
}

function acceptance(words) {
  const parser = enc();
  return () => parser.parseArgs(words);
}

const positionals = (size) => acceptance(many(size, (index) => `file${index}`));

/** For each workload: its smaller size, and a function from a size to the work. */
export const workloads = {
  'words: the line, repeated': [
    10_000,
    (size) => acceptance(many(Math.ceil(size / LINE.length), () => LINE).flat()),
  ],
  'words: positionals': [10_000, positionals],
  'words: more positionals': [100_000, positionals],
  'options: define, and parse them all': [
    1000,
    (size) => {
      const flags = many(size, (index) => `--option-${index}`);
      const words = flags.flatMap((flag) => [flag, '1']);
      return () =>
        flags.reduce((parser, flag) => parser.addArgument(flag).type('int'), new Parser()).parseArgs(words);
    },
  ],
  'commands: define, and parse one': [
    1000,
    (size) => {
      const names = many(size, (index) => `command-${index}`);
      const build = (command) => command.addArgument('-x');
      return () =>
        names.reduce((parser, name) => parser.addCommand(name, build), new Parser()).parseArgs([names[9]]);
    },
  ],
  'characters of one unknown option': [100_000, (size) => refusal([`--${'a'.repeat(size)}`])],
  'characters of one bad number': [100_000, (size) => refusal(['--rate', `${'1'.repeat(size)}x`])],
  'letters of one bundle': [100_000, (size) => acceptance([`-${'vf'.repeat(size / 2)}`, 'in.mp4'])],
  'unknown options': [10_000, (size) => refusal(many(size, (index) => `--jbos${index}`))],
};
