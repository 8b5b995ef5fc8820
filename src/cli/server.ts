import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../common/isolation.ts';
import { listen } from './listen.ts';

const HEADERS = {
  ...ISOLATION_HEADERS,
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

/** Serves what is in `folder`, and nothing outside it. */
export async function startServer(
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
  return { server, url: await listen(server, port, host) };
}
