// Starts `nucleus-lab node` on a free port of 127.0.0.1, and calls it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const BUILT_CLI = 'dist/cli/nucleus-lab.js';

export function startNode(args: string[], { cli = BUILT_CLI, env = {} } = {}) {
  const child = spawn(process.execPath, [cli, 'node', '--port=0', '--time-limit=150', ...args], {
    env: { ...process.env, ...env },
  });
  const ended = once(child, 'close').then(([status]) => status);
  const node = {
    pid: child.pid,
    ended,
    url: '',
    id: '',
    /** All that it has printed, on either stream. */
    output: '',
    stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended),
    async send(body, path = '', headers = {}) {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      return fetch(node.url + path, { method: 'POST', body: text, headers });
    },
    async rpc(method, params, path = '') {
      const { result, error } = await (
        await node.send({ jsonrpc: '2.0', id: 1, method, params }, path)
      ).json();
      return error ?? result;
    },
    get: (endpoint, hex = '') => node.rpc('nucleus_get', [node.id, endpoint, hex]),
    post: (endpoint, hex = '') => node.rpc('nucleus_post', [node.id, endpoint, hex]),
    ready: new Promise<void>((resolve, reject) => {
      void ended.then((status) => reject(new Error(`It ended with ${status}: ${node.output}`)));
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding('utf8').on('data', (text) => {
          node.output += text;
          const found = node.id ? null : /is at (\S+).*\n.* id is (\w+)\n/.exec(node.output);
          if (!found) return;
          [, node.url, node.id] = found;
          resolve();
        });
      }
    }),
  };
  return node;
}
