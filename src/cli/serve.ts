import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Problem } from '../common/problem.ts';
import { EXIT, type CliCommand } from './context.ts';
import { ADDRESS, addressOf } from './listen.ts';
import { startServer } from './server.ts';

const DEFAULT_PORT = 4321;

export const serve: CliCommand = {
  usage: 'serve [--port N] [--host H]',
  summary: 'Serves the built site.',
  details: `  --port N  the port (default ${DEFAULT_PORT}; 0 picks a free one)
  --host H  the address to listen on (default 127.0.0.1)

Browsers run the compiler only on localhost or over HTTPS.`,

  async run(args, { site }) {
    const { port, host } = addressOf(parseArgs({ args, options: ADDRESS }).values, DEFAULT_PORT);
    if (!existsSync(join(site, 'index.html'))) {
      throw new Problem('The site has not been built.', 'Run "npm run build" first.');
    }
    const { url } = await startServer(site, port, host);
    console.log(`Nucleus Lab is at ${url}`);
    return EXIT.ok;
  },
};
