// The `--port` and `--host` of a command that serves.
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Problem } from '../common/problem.ts';

/** For `parseArgs`. */
export const ADDRESS = { port: { type: 'string' }, host: { type: 'string' } } as const;

export function addressOf(
  options: { port?: string; host?: string },
  defaultPort: number,
): { port: number; host: string } {
  const { port = String(defaultPort), host = '127.0.0.1' } = options;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Problem(`--port cannot be "${port}".`, 'Give a number from 0 to 65535.');
  }
  if (!host) throw new Problem('--host is empty.', 'Give an address, such as 127.0.0.1.');
  return { port: Number(port), host };
}

function listenProblem(error: NodeJS.ErrnoException, port: number, host: string): Problem {
  if (error.code === 'EADDRINUSE') {
    return new Problem(`Port ${port} is already in use.`, 'Pick another with --port.');
  }
  if (error.code === 'EACCES') {
    return new Problem(`This user may not listen on port ${port}.`, 'Pick one above 1023.');
  }
  return new Problem(`Cannot listen on ${host}.`, 'Give --host an address of this machine.');
}

/** Resolves to the server's URL. */
export function listen(server: Server, port: number, host: string): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once('error', (error) => reject(listenProblem(error, port, host)));
    server.listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      resolve(`http://${host.includes(':') ? `[${host}]` : host}:${bound}/`);
    });
  });
}
