// A server that takes its port from a flag, a variable or a file, and says which.
//
//   server --port 8081
//   SERVER_PORT=8082 server
//   echo 'port = 8083' > server.toml; server
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ParseError, Parser, type Source } from 'argwright';
import { configFiles } from 'argwright/config';

const HOST = '127.0.0.1';

// prettier-ignore
const parser = new Parser({ name: 'server', description: 'Greet visitors on this machine.', envPrefix: 'SERVER' })
  .use(configFiles({ search: ['$XDG_CONFIG_HOME/server/config.toml', 'server.toml'], dump: true }))
  .addArgument('-p', '--port').type('int').range(0, 65535).defaults(8080).help('0 takes any free port')
  .addArgument('--greeting').defaults('hello').help('the answer to every request')
  .addArgument('--once').action('storeTrue').help('send one request to itself, print the answer and stop');

function describe({ kind, name, file, line }: Source): string {
  if (kind === 'argv') return `the flag ${name}`;
  if (kind === 'env') return `the variable ${name}`;
  return kind === 'config' ? `${file}:${line}` : 'the default';
}

const result = parser.tryParse();
if (result.ok) {
  const { port, greeting, once } = result.values;
  const origin = `port from ${describe(result.source('port'))}`;
  const server = createServer((_request, response) => response.end(`${greeting}\n`));
  server.on('error', (error) => {
    console.error(`error: ${error.message} (${origin})`);
    process.exitCode = 1;
  });
  server.listen(port, HOST, () => {
    const url = `http://${HOST}:${(server.address() as AddressInfo).port}`;
    console.log(`listening on ${url} (${origin})`);
    if (once)
      get(url, { agent: false }, (response) => response.on('end', () => server.close()).pipe(process.stdout));
  });
} else {
  const { error } = result;
  if (error instanceof ParseError) console.error(error.format());
  else console.log(error.message);
  process.exitCode = error.exitCode;
}
