// Serves the files of one folder, to this machine only.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';
import { ExitError } from 'argwright';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

/** The file that an address names. Dots cannot lead above `root`. */
function fileOf(root: string, address: string): string {
  const path = decodeURIComponent(address.split('?')[0]!).replaceAll('\\', '/');
  return join(root, posix.normalize(`/${path}`), path.endsWith('/') ? 'index.html' : '');
}

export async function serve(root: string, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer(async (request, response) => {
    try {
      const file = fileOf(root, request.url!);
      const content = await readFile(file);
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(content);
    } catch {
      response.writeHead(404).end('not found\n');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: Error) => {
    throw new ExitError(error.message);
  });
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
