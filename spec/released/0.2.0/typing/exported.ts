// A library's declarations must be able to name these types through the package's own exports.
import { Parser, option } from 'argwright';

export const parser = new Parser({ name: 'enc' })
  .addArgument('input')
  .addArgument('-j', '--jobs').type('int').range(1, 64).defaults(4)
  .addArgument('--size').nargs(2).type('int')
  .addArgument('-c', '--codec').choices(['h264', 'vp9']).defaults('h264')
  .addArgument('-v', '--verbose').action('count');

export const args = parser.parseArgs();
export const result = parser.tryParse();
export const empty = new Parser();
export const bare = new Parser().addArgument('-x');
export const field = option('-j').type('int');
export const shaped = Parser.from({ jobs: field, sub: Parser.from({ a: 1 }) });
export const reopened = parser.getArgument('jobs');
export const plugged = parser.use((inner) => inner.addArgument('--more')).addCommand('go').handler(() => {});
