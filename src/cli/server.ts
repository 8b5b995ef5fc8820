import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../common/isolation.ts';
import { Problem } from '../common/problem.ts';

const HEADERS = {
  ...ISOLATION_HEADERS,
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

function listenProblem(error: NodeJS.ErrnoException, port: number, host: string): Problem {
  if (error.code === 'EADDRINUSE') {
    return new Problem(`Port ${port} is already in use.`, 'Pick another with --port.');
  }
  if (error.code === 'EACCES') {
    return new Problem(`This user may not listen on port ${port}.`, 'Pick one above 1023.');
  }
  return new Problem(`Cannot listen on ${host}.`, 'Give --host an address of this machine.');
}

/** Serves what is in `folder`, and nothing outside it. */
export function startServer(
  folder: string,
  port: number,
  host: string,
): Promise<{ server: Server; url: string }> {
  // `dev` looks for a file when it is asked for: a build may replace the site while it is served.
  const files = sirv(folder, { etag: true, dev: true });
  const notFound = readFileSync(join(folder, '404.html'));
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    // sirv throws on some ranges. The site asks for none, and HTTP lets a server send the whole.
    delete request.headers.range;
    files(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound);
    });
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(listenProblem(error, port, host)));
    server.listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      resolve({ server, url: `http://${host.includes(':') ? `[${host}]` : host}:${bound}/` });
    });
  });
}
