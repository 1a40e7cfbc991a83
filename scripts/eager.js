// V8 skims a function when it loads a file, and parses it again at the first call. A function in parentheses is
// compiled at once instead. That is quicker for the functions that every program calls, and slower for the rest.
import { Session } from 'node:inspector/promises';

/** What nearly every program does. */
function typicalProgram({ Parser }) {
  // prettier-ignore
  new Parser({ name: 'tool' })
    .addArgument('-v', '--verbose').action('storeTrue')
    .addArgument('-n', '--max-size').type('int')
    .addArgument('--mode').choices('a', 'b')
    .addArgument('files').nargs('+')
    .parseArgs(['-vn', '1', '--mode=a', 'file']);
}

/** The names of the functions that such a program calls, given the core's code before minifying. */
export async function functionsRunBy(code) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  typicalProgram(await import(`data:text/javascript,${encodeURIComponent(code)}`));
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const { functions } = result.find(({ url }) => url.startsWith('data:'));
  return new Set(
    functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => functionName),
  );
}

/** A rewrite that puts the top-level functions with these names in parentheses. Lines stay where they are. */
export function eagerly(names) {
  return (source) =>
    source.replace(/^(export )?function (\w+)(.*?)^\}$/gms, (whole, exported = '', name, rest) =>
      names.has(name) ? `${exported}const ${name} = (function${rest}});` : whole,
    );
}
