import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';
import { UsageError } from '../flags.ts';
import { CONTENT_SECURITY_POLICY } from './policy.ts';

export const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 20;
export const LAST_PORT = 65_535;

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.wasm', 'application/wasm'],
  ['.woff2', 'font/woff2'],
]);

/** Serves the files in `folder`, `file` as /opened-file, and the .def file that is part of it as /opened-definitions. */
export function siteHandler(folder: string, file?: string, definitions?: string): RequestListener {
  const given = new Map([
    ['/opened-file', file],
    ['/opened-definitions', definitions],
  ]);
  return async ({ method, headers, url = '/' }, response) => {
    const refuse = (status: number, reason: string) =>
      void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${reason}\n`);
    // Another site can point its own name at this machine, and would then be allowed to read the answer.
    if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '')) {
      return refuse(403, `Open Semiflow at ${LOOPBACK} or localhost.`);
    }
    if (method !== 'GET' && method !== 'HEAD') return refuse(405, 'This server only serves files.');
    try {
      const name = decodeURIComponent(url.split('?')[0]);
      const opened = given.get(name);
      const path = opened ?? (await pathInside(folder, name === '/' ? 'index.html' : name));
      const content = await readFile(path);
      response.writeHead(200, {
        'Content-Type': (!opened && TYPES.get(extname(path))) || 'application/octet-stream',
        'Content-Length': content.length,
        // The names of assets carry a hash of their content.
        'Cache-Control': name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store',
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'Cross-Origin-Resource-Policy': 'same-origin',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(content);
    } catch {
      refuse(404, 'Not found.');
    }
  };
}

async function pathInside(folder: string, name: string): Promise<string> {
  const root = await realpath(folder);
  const path = await realpath(join(root, name));
  if (!path.startsWith(root + sep)) throw new Error(`${name} is outside the site.`);
  return path;
}

/** Listens on loopback, at the first free port from `first` on. */
export async function listen(handler: RequestListener, first: number): Promise<Server> {
  const last = Math.min(first + PORTS_TO_TRY - 1, LAST_PORT);
  for (let port = first; port <= last; port++) {
    const server = createServer(handler).listen(port, LOOPBACK);
    try {
      await once(server, 'listening');
      return server;
    } catch (error) {
      if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
  throw new UsageError(`No port from ${first} to ${last} is free. Choose another with --port.`);
}
