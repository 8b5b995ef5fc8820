// Sends a nucleus's HTTP requests, to the hosts that the user has named and to no others.
import { request as httpsRequest } from 'node:https';
import { Problem, messageOf } from '../../common/problem.ts';
import { formatSize } from '../../common/text.ts';
import type { HttpAnswer, HttpRequest } from '../host/wire.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';

const HTTPS_PORT = 443;

/** Without a port it stands for every port. */
export interface AllowedHost {
  hostname: string;
  port?: number;
}

export function allowedHost(text: string): AllowedHost {
  const [, name, port] = /^(\[[\da-f:.]+\]|[^\s/\\:@?#*,]+)(?::(\d+))?$/i.exec(text) ?? [];
  if (!name || !URL.canParse(`https://${text}`)) {
    throw new Problem(
      `--allow-http cannot be "${text}".`,
      'Give one host, such as api.example.com or localhost:8443, and repeat the flag for more.',
    );
  }
  return { hostname: new URL(`https://${name}`).hostname, port: port ? Number(port) : undefined };
}

function exchange(
  url: URL,
  { method, headers, body }: HttpRequest,
  signal: AbortSignal,
): Promise<HttpAnswer> {
  const { responseBytes } = NUCLEUS_LIMITS;
  // Node writes a header's text as Latin-1, and a node writes its UTF-8.
  const sent = Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, Buffer.from(value).toString('latin1')]),
  );
  if (body.length > 0) sent['content-length'] = String(body.length);
  return new Promise((resolve, reject) => {
    const request = httpsRequest(url, { method, headers: sent, signal }, (response) => {
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('error', reject).on('data', (chunk: Buffer) => {
        if ((size += chunk.length) <= responseBytes) return void chunks.push(chunk);
        reject(new Error(`the response is over the limit of ${formatSize(responseBytes)}`));
        request.destroy();
      });
      response.on('end', () => {
        const received = Object.entries(response.headers).map(([name, value]) => [
          name,
          Buffer.from([value].flat().join(', '), 'latin1').toString(),
        ]);
        resolve({
          status: response.statusCode ?? 0,
          headers: Object.fromEntries(received) as Record<string, string>,
          body: new Uint8Array(Buffer.concat(chunks)),
        });
      });
    });
    request.on('error', reject).end(body);
  });
}

/** Never rejects. A redirect is handed to the nucleus, since it could lead to any host. */
export async function sendRequest(
  request: HttpRequest,
  allowed: readonly AllowedHost[],
  signal: AbortSignal,
): Promise<HttpAnswer> {
  try {
    const url = new URL(request.uri);
    const port = Number(url.port || HTTPS_PORT);
    if (allowed.some((host) => host.hostname === url.hostname && (host.port ?? port) === port)) {
      return await exchange(url, request, signal);
    }
    return {
      fail: `the request was not sent. To allow it, start nucleus-lab node with --allow-http ${url.host}`,
    };
  } catch (error) {
    return { fail: messageOf(error) || 'the connection failed' };
  }
}
