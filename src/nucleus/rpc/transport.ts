// JSON-RPC over HTTP and WebSocket, and the log, on one port.
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Host } from '../host/host.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { RPC_CODES, TOO_LARGE, answerMessage, errorText, type Methods } from './json-rpc.ts';
import { NO_NUCLEUS, nodeMethods, nucleusMethods } from './methods.ts';
import { isSs58 } from './ss58.ts';

const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/;
const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;
const JSON_TYPE = 'application/json; charset=utf-8';
/** A message past this closes its socket. One between the two limits is answered with the error. */
const MOST_SOCKET_BYTES = 4 * NUCLEUS_LIMITS.rpcRequestBytes;

type Refusal = { status: number; body: string };
type Route = Refusal | { methods: Methods } | { logs: true };

const refusal = (status: number, message: string): Refusal => ({
  status,
  body: errorText(RPC_CODES.invalidRequest, message),
});

/** A page elsewhere can point a name of its own at 127.0.0.1, and then sends no origin with a GET. */
function namesAnotherSite({ headers, socket }: IncomingMessage, ownName: string): boolean {
  const name = headers.host?.replace(/:\d+$/, '').toLowerCase() ?? 'localhost';
  if (name === ownName || name === 'localhost' || name.startsWith('[') || isIP(name)) return false;
  return LOOPBACK.test(socket.localAddress ?? '');
}

function send(response: ServerResponse, status: number, body = '', type = JSON_TYPE): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) });
  response.end(body);
}

function servePost(request: IncomingMessage, response: ServerResponse, methods: Methods): void {
  let chunks: Buffer[] = [];
  let size = 0;
  const isOver = (): boolean => size > NUCLEUS_LIMITS.rpcRequestBytes;
  // What is over the limit is read and dropped, since a client that is cut off never sees why.
  request.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (isOver()) chunks = [];
    else chunks.push(chunk);
  });
  request.on('end', async () => {
    if (isOver()) send(response, 413, TOO_LARGE);
    else send(response, 200, await answerMessage(Buffer.concat(chunks), methods));
  });
}

function serveSocket(socket: WebSocket, methods: Methods): void {
  // `ws` closes a socket that breaks the protocol, and an error with no listener would end us too.
  socket.on('error', () => undefined);
  socket.on('message', async (data: Buffer) => {
    const answer = await answerMessage(data, methods);
    if (answer) socket.send(answer);
  });
}

/** It does not listen yet. `ownName` is the name or address that it will be told to listen on. */
export function rpcServer(
  host: Host,
  logText: () => string,
  ownName: string,
): { server: Server; close(): void } {
  const [atRoot, atId] = [{ methods: nodeMethods(host) }, { methods: nucleusMethods(host) }];

  function routeOf(request: IncomingMessage): Route {
    const { origin } = request.headers;
    if (origin !== undefined && !LOCAL_ORIGIN.test(origin)) {
      return refusal(403, 'This origin is not allowed. Serve the page from localhost or 127.0.0.1');
    }
    if (namesAnotherSite(request, ownName.toLowerCase())) {
      return refusal(403, 'This Host header is not allowed. Call localhost or 127.0.0.1');
    }
    const [, id, logs] = /^\/([^/?]*)(\/logs)?\/?(?:\?|$)/.exec(request.url ?? '') ?? [];
    if (id === '' && !logs) return atRoot;
    if (id && isSs58(id)) return logs ? { logs: true } : atId;
    return { status: 404, body: errorText(NO_NUCLEUS.code, NO_NUCLEUS.message) };
  }

  const server = createServer((request, response) => {
    const route = routeOf(request);
    const { origin, 'access-control-request-headers': wanted } = request.headers;
    if (origin !== undefined && LOCAL_ORIGIN.test(origin)) {
      response.setHeader('Access-Control-Allow-Origin', origin).setHeader('Vary', 'Origin');
    }
    if ('status' in route) return send(response, route.status, route.body);
    const allowed = 'logs' in route ? 'GET' : 'POST';
    if (request.method === 'OPTIONS') {
      response.setHeader('Access-Control-Allow-Methods', allowed);
      response.setHeader('Access-Control-Allow-Headers', wanted ?? 'content-type');
      return void response.writeHead(204).end();
    }
    if (request.method !== allowed) {
      response.setHeader('Allow', allowed);
      return send(response, 405, refusal(405, `Invalid request: use ${allowed} here`).body);
    }
    if ('methods' in route) return servePost(request, response, route.methods);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    send(response, 200, logText(), 'text/plain; charset=utf-8');
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_SOCKET_BYTES });
  server.on('upgrade', (request, socket, head) => {
    const route = routeOf(request);
    if ('methods' in route) {
      return sockets.handleUpgrade(request, socket, head, (ws) => serveSocket(ws, route.methods));
    }
    const { status, body } = 'status' in route ? route : refusal(405, 'Use GET for the log');
    socket.on('error', () => undefined);
    socket.end(`HTTP/1.1 ${status} Refused\r\nConnection: close\r\n\r\n${body}`);
  });
  const close = (): void => {
    server.close().closeAllConnections();
    for (const socket of sockets.clients) socket.terminate();
  };
  return { server, close };
}
