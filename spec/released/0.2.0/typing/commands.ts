import { type AnyParser, Parser, option, positional } from 'argwright';
import { exact } from './exact.js';

const git = new Parser()
  .addArgument('-v').action('count').global()
  .addCommand('commit', { aliases: ['ci'] }, (commit) =>
    commit.addArgument('-m').required().handler((values) => exact<{ v: number; m: string; command: 'commit' }>()(values)),
  )
  .addCommand('remote', (remote) =>
    remote.handler(() => {}).addCommand('add', (add) =>
      add.addArgument('url').handler((values) => exact<{ v: number; url: string; command: 'remote add' }>()(values)),
    ),
  )
  .addCommand('stash', { load: () => import('./stash.js') })
  .addCommand('gc', { help: 'Tidy up.' })
  .addCommand('log', (log: Parser) => log.addArgument('-n').type('int'))
  .addArgument('--late').defaults('x');

const args = git.parseArgs();
exact<'commit' | 'remote' | 'remote add' | 'stash pop' | 'gc' | 'log'>()(args.command);
if (args.command === 'commit') exact<{ v: number; late: string; m: string; command: 'commit' }>()(args);
if (args.command === 'stash pop') exact<{ v: number; late: string; index: number; command: 'stash pop' }>()(args);
if (args.command === 'log') exact<number | undefined>()(args.n);
// @ts-expect-error: only one command has it
void args.url;
exact<'a' | undefined>()(new Parser().addCommand('a').handler(() => {}).parseArgs().command);
exact<'a' | 'b'>()(new Parser().addCommand('a').use((parser) => parser.addCommand('b')).parseArgs().command);

const shaped = Parser.from({
  input: positional(),
  more: positional().nargs('*'),
  jobs: option('-j').type('int'),
  codec: option().choices('a', 'b').defaults('a').flag('--format'),
  license: option().prints('MIT'),
  dry_run: false,
  Rate: 1,
  name: 'x',
  tags: ['a'],
  none: [],
});
exact<{
  input: string; more: string[]; jobs: number | undefined; codec: 'a' | 'b';
  dry_run: boolean; Rate: number; name: string; tags: string[]; none: string[];
}>()(shaped.parseArgs());

const nested = Parser.from({
  quiet: false,
  addHTTPRemote: Parser.from({ url: positional() }),
  list_all: new Parser().addArgument('-a').action('storeTrue'),
}).parseArgs();
exact<'add-http-remote' | 'list-all'>()(nested.command);
if (nested.command === 'list-all') exact<{ quiet: boolean; a: boolean; command: 'list-all' }>()(nested);

// A function may state the parent's values that it needs.
const needy = (command: Parser<{ quiet: boolean }>) => command.addArgument('file');
const quiet = new Parser().addArgument('--quiet').action('storeTrue').addArgument('--other');
exact<{ quiet: boolean; other: string | undefined; file: string; command: 'a' }>()(quiet.addCommand('a', needy).parseArgs());
quiet.addCommand('a', { load: async () => ({ default: needy }) }).use(needy);
// @ts-expect-error: the parent has no such value
new Parser().addCommand('a', needy);
// @ts-expect-error: the parent's value has another type
new Parser().addArgument('--quiet').addCommand('a', { load: async () => ({ default: needy }) });

const usageOf = (parser: AnyParser) => parser.formatUsage();
[git, quiet, new Parser()].map(usageOf);
