import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { type Context, ExitError, Parser } from 'argwright';
import { directory } from 'argwright/types';
import { serve } from './serve.js';

// prettier-ignore
const withRoot = (command: Parser) => command
  .addArgument('root').type(directory({ mustExist: true })).defaults('.').help('the folder of pages');

// prettier-ignore
export const program = new Parser({ name: 'dev', description: 'Serve a folder of pages.', syntax: { optionsAnywhere: true } })
  .addArgument('-q', '--quiet').action('storeTrue').help('say less')
  .addCommand('', (main) => main
    .use(withRoot)
    .addArgument('-p', '--port').type('int').range(0, 65535).defaults(5173).help('0 takes any free port')
    .addArgument('--open').nargs('?').metavar('PATH').constant('/').negatable().env('DEV_OPEN').help('show a page in $BROWSER')
    .addArgument('child').afterDashes().help('a command to run, with DEV_URL set; the server stops when it ends')
    .handler(async ({ root, port, open, child, quiet }, context) => {
      const { signal, stdout } = context;
      const { server, url } = await serve(root, port);
      try {
        if (!quiet) stdout(`serving ${root} at ${url}\n`);
        if (open) await start([process.env.BROWSER ?? 'xdg-open', new URL(open, url).href], url, context);
        if (child.length > 0) await start(child, url, context);
        else if (!signal.aborted) await once(signal, 'abort');
      } finally {
        server.close().closeAllConnections();
      }
    }))
  .addCommand('build', { help: 'copy the pages for publishing' }, (build) => build
    .use(withRoot)
    .addArgument('--out').type(directory()).defaultsFrom(({ root }) => `${root}/../dist`, 'dist, beside root').help('where to put them')
    .handler(({ root, out, quiet }, { stdout }) => {
      cpSync(root, out, { recursive: true });
      if (!quiet) stdout(`copied ${root} to ${out}\n`);
    }));

/** Runs a command to its end, and fails as it does. */
async function start(
  [command, ...words]: string[],
  url: string,
  { signal }: Pick<Context, 'signal'>,
): Promise<void> {
  const child = spawn(command!, words, { stdio: 'inherit', env: { ...process.env, DEV_URL: url }, signal });
  const [code] = (await once(child, 'exit').catch((error: unknown) => {
    throw signal.aborted ? error : new ExitError(`cannot run '${command}'`, 127);
  })) as [number | null];
  if (code !== 0) throw new ExitError('', code ?? 1);
}
