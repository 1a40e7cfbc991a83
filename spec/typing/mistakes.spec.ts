// What the compiler says of the mistakes that a newcomer makes.
// After a change that is meant: `UPDATE_MISTAKES=1 npx mocha spec/typing/mistakes.spec.ts`.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { project } from '../support/project.js';
import { compile } from '../support/typescript.js';

const SNAPSHOT = new URL('mistakes.txt', import.meta.url);
const LEAD = `import { type CommandParser, Parser } from 'argwright'; import { z } from 'zod';
const program = new Parser().addArgument('input').addArgument('-j', '--jobs').type('int').defaults(4);
const hooked = program.before(() => ({ api: 1 }));
const loud = (parser: Parser) => parser.addArgument('--loud');
const chainless = program.addCommand('a', (a) => { a.addArgument('name'); }).parseArgs();
`;

/** Each mistake, with what the first line of its error must name. */
const MISTAKES = [
  [`program.addArgument('-v').action('store_true');`, '"storeTrue"'],
  [`program.addArgument('-n').type('number');`, '"int" | "float"'],
  [`program.addArgument('-n').type('int').defaults('4');`, `'"4"' is not assignable`],
  [`program.addArgument('-n').defaults('4').type('int');`, 'the default is not of this type'],
  [`program.addArgument('-n').type(z.number());`, 'coerce'],
  [`program.addArgument('-n').nargs('many');`, 'many'],
  [`program.addArgument('-n', { help: 'a number' });`, ".type('int')"],
  [`program.addCommand('gc', (gc: Parser<{ quiet: boolean }>) => gc);`, "no value 'quiet'"],
  [
    `program.addCommand('gc', { load: async () => ({ default: (gc: Parser<{ jobs: string }>) => gc }) });`,
    "no value 'jobs'",
  ],
  [`program.addCommand('gc', (gc: CommandParser<typeof hooked>) => gc);`, "hooks give no 'api'"],
  [`program.addCommand('gc', { alias: 'g' }, (gc) => gc);`, "'alias' does not exist"],
  [`program.addCommand('gc', { hlep: 'tidy up' });`, "'hlep' does not exist"],
  [`program.addCommand('gc', (gc) => gc.addArgument('--jobs'));`, "the key 'jobs' has another kind"],
  [`program.addCommand('gc', (gc) => gc.addArgument('--jobs').type('int').nargs(2));`, 'dest()'],
  [`program.addCommand('gc', { help: '' }, (gc) => gc.addArgument('jobs').type('int'));`, 'dest()'],
  [`program.addCommand('gc', (gc: Parser) => gc.addArgument('--jobs'));`, 'dest()'],
  [`program.addCommand('gc', (gc) => gc.use((base: Parser) => base.addArgument('--jobs')));`, 'dest()'],
  [
    `program.addCommand('gc', { load: async () => ({ default: (gc: Parser) => gc.addArgument('--jobs') }) });`,
    'dest()',
  ],
  [`program.addCommand('gc', (gc) => gc.addArgument('command'));`, "the key 'command'"],
  [`program.addArgument('command').addCommand('gc');`, 'dest()'],
  [`program.addArgument('--out').defaultsFrom(({ job }) => job);`, "'job' does not exist"],
  [`program.addCommand('gc').addArgument('command').parseArgs().command;`, 'dest()'],
  [`program.handler(({ job }) => job);`, "'job' does not exist"],
  [`program.handler((_, { fail }) => fail('no', 'job'));`, '"job"'],
  [`new Parser({ prog: 'tool' });`, "'prog' does not exist"],
];

/** Habits from other parsers, with the remedy that the error must name. */
const HABITS = [
  [`program.addArgument('--port', 'the port');`, '.help()'],
  [`program.addArgument('-p', '--port', 'the port');`, '.help()'],
  [`program.help();`, 'formatHelp()'],
  [`program.option('-x');`, 'addArgument()'],
  [`program.argument('x');`, 'addArgument()'],
  [`program.command('x');`, 'addCommand()'],
  [`program.parse();`, 'parseOrExit()'],
  [`program.description('x');`, '{ description }'],
  [`new Parser().version('1');`, '{ version }'],
  [`program.alias('x');`, 'aliases'],
  [`program.default(1);`, "'defaults'"],
  [`new Parser().help();`, 'formatHelp()'],
  [`program.addCommand('a', (a) => a.action(() => 1));`, 'handler()'],
  [`program.addCommand('a', (a) => loud(a));`, 'use()'],
  [`chainless.name.trim();`, 'return the chain'],
  [`chainless.name satisfies string;`, 'return the chain'],
];
const ALL = [...MISTAKES, ...HABITS];

describe("the compiler's text for a mistake", () => {
  let errors: string[];

  before(() => {
    const folder = project({ 'a.ts': LEAD + ALL.map(([code]) => code).join('\n') });
    const { stdout } = compile(folder, '--strict --noEmit --module nodenext --target es2023 --skipLibCheck', [
      'a.ts',
    ]);
    const all = stdout.replaceAll('\r\n', '\n').split(/^(?=a\.ts)/m);
    errors = ALL.map((_, place) =>
      all
        .filter((error) => error.startsWith(`a.ts(${place + LEAD.split('\n').length},`))
        .map((error) => error.replace(/^.*?error /, ''))
        .join(''),
    );
  });

  MISTAKES.forEach(([code, named], place) => {
    it(`is short, and names it first: ${code}`, () => {
      expect(errors[place].split('\n')[0]).to.include(named);
      expect(errors[place]).to.have.length.below(400);
    });
  });

  HABITS.forEach(([code, named], place) => {
    it(`names what to write: ${code}`, () => {
      expect(errors[MISTAKES.length + place]).to.include(named);
    });
  });

  it('is the same as its snapshot', () => {
    const text = ALL.map(([code], place) => `${code}\n${errors[place]}`).join('\n');
    if (process.env.UPDATE_MISTAKES) writeFileSync(SNAPSHOT, text);
    expect(text).to.equal(readFileSync(SNAPSHOT, 'utf8'));
  });
});
