import { type CommandParser, type Context, type Infer, type OpenParser, Parser } from 'argwright';
import { z } from 'zod';
import { exact } from './exact.js';

export const base = new Parser()
  .addArgument('--profile').defaults('dev').global()
  .before(async ({ profile }) => ({ api: { profile }, tries: 1 }))
  .before((_, { data }) => (exact<{ api: { profile: string }; tries: number }>()(data), undefined))
  .before(() => ({ tries: 'many' }))
  .before(({ profile }) => (profile ? { extra: 1 } : undefined))
  .after((_, { data }) => exact<{ api: { profile: string }; tries: string; extra?: number }>()(data));

// A command in a module of its own.
export const deploy = (command: CommandParser<typeof base, 'deploy'>) => command
  .addArgument('app').resolve(async (name) => ({ name }))
  .addArgument('--next').type('int').resolve(z.number().transform(async (n) => [n]))
  .check((values) => (exact<{ profile: string; app: string; next: number | undefined; command: 'deploy' }>()(values), true))
  .handler((values, { data, fail, source }) => {
    exact<{ profile: string; app: { name: string }; next: number[] | undefined; command: 'deploy' }>()(values);
    exact<string>()(data.api.profile);
    // @ts-expect-error: no such key
    source('nope');
    fail('frozen', 'app');
  });
const status = (command: CommandParser<typeof base>) => command.handler(({ command }) => exact<string>()(command));

export const program = base
  .addCommand('deploy', { group: 'releases', load: async () => ({ default: deploy }) })
  .addCommand('status', { deprecated: true }, status)
  .addCommand('old', { load: async () => ({ default: { default: status } }) })
  .addCommand('exec', (exec) => exec.addArgument('words').passThrough().handler(({ words }, { data }) => [exact<string[]>()(words), data.api]));
type Deploy = Extract<Infer<typeof program>, { command: 'deploy' }>;
exact<{ profile: string; app: { name: string }; next: number[] | undefined; command: 'deploy' }>()({} as Deploy);
exact<Promise<{ rest: string[] }>>()(new Parser().addArgument('rest').leftovers().parseAsync());
// @ts-expect-error: the parent has no such hook
new Parser().addArgument('--profile').defaults('').addCommand('status', status);

// A plugin's hooks give data too, and a handler may be written on its own.
const timed = (parser: Parser) => parser.before(() => ({ started: 0 }));
const report = (_: unknown, { data, stdout }: Context<unknown, { started: number }>) => stdout(String(data.started));
base.use(timed).handler((_, { data }) => [exact<number>()(data.started), data.api]).after(report);

function register(open: OpenParser) {
  open.addArgument('--more').type('int').help('').addCommand('a');
  open.addCommand('b', { help: '' }, (b) => b.addArgument('file').handler(({ file }) => exact<string>()(file)));
  open.addCommand('c', (c) => c.addArgument('file')).use(timed).example('prog c x').before((_, { stdout }) => stdout(''));
}
register(new Parser());
register(base);
register(program);
register(base.addArgument('-x').type('int'));

new Parser().addArgument('-n').type(z.coerce.number()).addArgument('-e').type(z.enum(['a'])).addArgument('-u').type(z.union([z.number(), z.string()]));
new Parser().addArgument('-n').env('A', 'B', { split: false }).env('C').implies({ later: 1 }).split(/,/, { escape: '\\' });
