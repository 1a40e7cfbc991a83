import { type Infer, Parser, type ValueType } from 'argwright';
import * as v from 'valibot';
import { z } from 'zod';
import { exact } from './exact.js';

const x = () => new Parser().addArgument('-x');
const p = () => new Parser().addArgument('x');
enum Level { Low, High }
enum Mode { Fast = 'fast' }
declare const date: ValueType<Date>;
declare const some: { text: string; count: number; yes: boolean; maybe: string | undefined };

// Keys
const keys = new Parser()
  .addArgument('in-file').addArgument('-n', '--dry-run', '--pretend').addArgument('--bind_address').addArgument('-I')
  .addArgument('/out').addArgument('-f').flag('--later').addArgument('-g').dest('named').flag('--not-this')
  .addArgument('--license').prints('MIT').addArgument('-?').action('help').addArgument('--_raw_name');
exact<'inFile' | 'dryRun' | 'bindAddress' | 'I' | 'out' | 'later' | 'named' | '_raw_name'>()({} as keyof Infer<typeof keys>);
// @ts-expect-error: no such key
void keys.parseArgs().nope;

// nargs
exact<string | undefined>()(x().parseArgs().x);
exact<string>()(p().parseArgs().x);
exact<string | undefined>()(p().nargs('?').parseArgs().x);
exact<string | undefined>()(p().required(false).parseArgs().x);
exact<string[]>()(p().nargs('*').parseArgs().x);
exact<[string, string]>()(p().nargs(2).parseArgs().x);
exact<[number, number, number] | undefined>()(x().type('int').nargs(3).parseArgs().x);
exact<string[] | undefined>()(x().nargs(some.count).parseArgs().x);
exact<string | true | undefined>()(x().nargs('?').parseArgs().x);
exact<number>()(x().constant(1).nargs('?').defaults(0).type('int').parseArgs().x);
exact<string[]>()(x().nargs(1, 3).parseArgs().x);
exact<string[]>()(x().nargs('remainder').parseArgs().x);

// Actions
exact<boolean>()(x().action('storeTrue').parseArgs().x);
exact<boolean>()(x().action('storeFalse').defaults(true).parseArgs().x);
exact<boolean | undefined>()(x().negatable().parseArgs().x);
exact<boolean>()(x().defaults(true).negatable().parseArgs().x);
exact<number>()(x().action('count').parseArgs().x);
exact<7 | undefined>()(x().constant(7).action('storeConst').parseArgs().x);
exact<'a'[]>()(x().action('appendConst').constant('a').parseArgs().x);
exact<[number, number][]>()(x().action('append').type('int').nargs(2).parseArgs().x);
exact<string[]>()(x().defaults(['en']).action('append').parseArgs().x);
exact<number[]>()(x().nargs('+').action('extend').type('float').parseArgs().x);
exact<number | undefined>()(x().type('int').action((value, sum) => (sum ?? 0) + value).parseArgs().x);
exact<number>()(x().defaults(0).action((word, sum) => sum + word.length).parseArgs().x);
exact<string[]>()(x().defaults([]).action((word, list) => [word, ...list]).parseArgs().x);
exact<Set<string> | undefined>()(x().action((word, set: Set<string> = new Set()) => set.add(word)).parseArgs().x);

// Types and choices
exact<bigint>()(x().type('bigint').required().parseArgs().x);
exact<boolean[]>()(x().type('boolean').nargs('+').defaults([true]).parseArgs().x);
exact<number>()(p().type((word) => word.length).parseArgs().x);
exact<number>()(p().type(Number).parseArgs().x);
exact<Date>()(p().type(date).defaults(() => new Date()).parseArgs().x);
exact<number>()(p().type(z.coerce.number()).parseArgs().x);
exact<'a' | 'b'>()(p().type(v.picklist(['a', 'b'])).parseArgs().x);
exact<[string, number, Date]>()(p().type(['string', 'int', date]).parseArgs().x);
exact<number[]>()(x().split().type('int').parseArgs().x);
exact<'a' | 'b'>()(x().choices(['a', 'b']).defaults('a').parseArgs().x);
exact<'a' | 'b'>()(x().defaults('a').choices('a', 'b').parseArgs().x);
exact<(1 | 2)[]>()(x().defaults([1]).choices([1, 2]).type('int').nargs('*').parseArgs().x);
exact<Level>()(p().choices(Level).parseArgs().x);
exact<Mode>()(p().choices(Mode).parseArgs().x);
exact<string>()(p().choices([some.text]).parseArgs().x);

// Defaults
exact<[number, number]>()(x().defaults([1, 2]).nargs(2).type('int').parseArgs().x);
exact<string | null>()(x().defaults(null).parseArgs().x);
exact<string | undefined>()(x().defaults(some.maybe).parseArgs().x);
exact<string | undefined>()(x().required(some.yes).parseArgs().x);
// @ts-expect-error: outside the choices
x().choices(['a', 'b']).defaults('c');
// @ts-expect-error: outside the choices, in the other order
x().defaults('c').choices(['a', 'b']);
// @ts-expect-error: an item outside the choices
x().nargs('+').choices('a', 'b').defaults(['a', 'c']);
// @ts-expect-error: a word, not a value
x().type('int').defaults('4');
// @ts-expect-error: a word, in the other order
x().defaults('4').type('int');
// @ts-expect-error: a scalar for a list
x().type('int').nargs('+').defaults(4);
// @ts-expect-error: not a boolean
x().action('storeTrue').defaults('yes');

// Shared keys
const speed = x().action('storeConst').constant('fast').addArgument('-y').dest('x').action('storeConst').constant('slow');
exact<'fast' | 'slow' | undefined>()(speed.parseArgs().x);
exact<'fast' | 'slow'>()(speed.defaults('slow').parseArgs().x);

const kinds = x().action('appendConst').constant('a').addArgument('-y').dest('x').action('appendConst').constant(1);
exact<('a' | 1)[]>()(kinds.parseArgs().x);

// Callbacks and verbs
const jobs = new Parser().addArgument('--jobs').type('int').validate((n) => (exact<number>()(n), true)).notify((n) => exact<number>()(n));
exact<{ jobs: number | undefined }>()(jobs.parseKnownArgs().values);
exact<{ jobs: number | undefined }>()(jobs.parseOrExit());
jobs.check((values) => (exact<{ jobs: number | undefined }>()(values), true));
const result = jobs.tryParse();
if (result.ok) {
  exact<'jobs'>()(result.occurrences[0]!.key);
  // @ts-expect-error: no such key
  result.source('nope');
}
// @ts-expect-error: no such key
jobs.exactlyOne('jobs', 'nope');
// @ts-expect-error: no such property
jobs.bind({ workers: 1 }, 'nope');
exact<{ x: string }>()(jobs.addArgument('x').removeArgument('--jobs').parseArgs());

new Parser({ version: some.maybe }).addCommand('a', { help: some.maybe });

// Separate statements
exact<Record<string, unknown>>()(new Parser().parseArgs());
exact<{ jobs: number }>()(new Parser<{ jobs: number }>().parseArgs());
new Parser().exactlyOne('a', 'b').getArgument('a').type('int').defaults(1).choices(1, 2);
exact<unknown>()(jobs.addArgument(some.text).addArgument('--after').parseArgs().anything);

// Plugins
const logging = (parser: Parser) => parser.addArgument('--quiet').action('storeTrue');
const generic = <V>(parser: Parser<V>) => parser.addArgument('--name').required();
exact<{ jobs: number | undefined; quiet: boolean }>()(jobs.use(logging).parseArgs());
exact<{ jobs: number | undefined; name: string }>()(jobs.use(generic).parseArgs());
exact<{ jobs: number | undefined; a: string; b: string }>()(jobs.use((parser) => parser.addArgument('a')).addArgument('b').parseArgs());
exact<{ jobs: number | undefined }>()(jobs.use(() => {}).parseArgs());
