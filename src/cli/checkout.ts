import { join } from 'node:path';
import { readText } from '../common/disk.ts';
import { installedParserFiles } from '../expand/parser-files.ts';
import { packToolchain } from '../toolchain/pack/pack.ts';
import type { Installation } from './context.ts';

const root = join(import.meta.dirname, '../..');

/** The project as it is in a checkout, run from source. */
export const checkout: Installation = {
  version: (JSON.parse(readText(join(root, 'package.json'))) as { version: string }).version,
  site: join(root, 'dist/site'),
  labs: join(root, 'labs'),
  toolchain: packToolchain,
  parserFiles: installedParserFiles(),
  wasmWorker: new URL('../nucleus/wasm/wasm-worker.ts', import.meta.url),
};
