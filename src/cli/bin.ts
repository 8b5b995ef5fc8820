// The command line as it is installed. scripts/build.ts bundles it to dist/cli/, beside the site.
import { join } from 'node:path';
import { version } from '../../package.json';
import { runCli } from './dispatch.ts';

const dist = join(import.meta.dirname, '..');

await runCli(process.argv.slice(2), {
  version,
  site: join(dist, 'site'),
  labs: join(dist, '../labs'),
  toolchain: async () => join(dist, 'site/toolchain'),
  parserFiles: { runtime: join(dist, 'cli/runtime.wasm'), grammar: join(dist, 'cli/grammar.wasm') },
  wasmWorker: new URL('wasm-worker.js', import.meta.url),
});
