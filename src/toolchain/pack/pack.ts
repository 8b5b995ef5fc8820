import { copyFileSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { cachedFolder, hashOf } from '../../common/cache.ts';
import { listFiles, readFolder } from '../../common/disk.ts';
import type { Manifest } from '../manifest.ts';
import { openToolchain } from '../open.ts';
import { writeAsset } from './assets.ts';
import { packCompiler } from './compiler.ts';
import { buildGuests } from './guests.ts';

const here = import.meta.dirname;

async function bundle(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(here, '..', file)],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** Links where the file system allows it: the compiler is large and is shared by every pack. */
function share(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

/** Makes the folder that a `Toolchain` loads from, or finds it in the cache. Node only. */
export async function packToolchain(): Promise<string> {
  const [compiler, script, thread] = await Promise.all([
    packCompiler(),
    bundle('worker.ts'),
    bundle('wasmer-thread.ts'),
  ]);
  const guests = readFolder(join(here, '../../guest'));
  const recipe = readFolder(join(here, '..'), /^(commands|pack\/guests|pack\/pack)\.ts$/);
  return cachedFolder('toolchain', [compiler, script, thread, guests, recipe], async (folder) => {
    for (const file of listFiles(compiler)) {
      if (file !== 'manifest.json') share(join(compiler, file), join(folder, file));
    }
    const parts = JSON.parse(readFileSync(join(compiler, 'manifest.json'), 'utf8')) as Manifest;
    const threadScript = `import './${parts.wasmer}/dist/browser-worker.js';\n${thread}`;
    const manifest: Manifest = {
      ...parts,
      worker: `worker-${hashOf(script)}.js`,
      thread: `thread-${hashOf(threadScript)}.js`,
    };
    const save = (): void => writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, manifest.worker), script);
    writeFileSync(join(folder, manifest.thread), threadScript);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
    save();

    const bare = openToolchain(folder, { bare: true });
    try {
      manifest.assets.push(await writeAsset(folder, 'guest', await buildGuests(bare, guests)));
    } finally {
      bare.close();
    }
    save();
  });
}
