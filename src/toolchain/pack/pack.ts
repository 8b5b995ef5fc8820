import { copyFileSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cachedFolder, hashOf } from '../../common/cache.ts';
import { listFiles, readFolder } from '../../common/disk.ts';
import { packCrates } from '../crates/pack/pack-crates.ts';
import type { Manifest } from '../manifest.ts';
import type { Files } from '../types.ts';
import { writeAsset } from './assets.ts';
import { withBuilder } from './builder.ts';
import { bundle } from './bundle.ts';
import { packCompiler } from './compiler.ts';
import { buildGuests } from './guests.ts';
import { packLinker } from './linker.ts';

const here = import.meta.dirname;
const ONLY_COMPILED = /^lab_(libc|maths)\//;

/** Links where the file system allows it: the compiler is large and is shared by every pack. */
function share(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

/** Shares a folder's files but for the one that lists them, and gives that list. */
function shareListed(from: string, list: string, to: string): unknown {
  for (const file of listFiles(from)) if (file !== list) share(join(from, file), join(to, file));
  return JSON.parse(readFileSync(join(from, list), 'utf8'));
}

async function packInterpreter(guests: Files): Promise<string> {
  const [compiler, script, thread, unpacker] = await Promise.all([
    packCompiler(),
    bundle('worker.ts'),
    bundle('wasmer-thread.ts'),
    bundle('unpack-thread.ts'),
  ]);
  const recipe = readFolder(join(here, '..'), /^(commands|pack\/(builder|guests|pack))\.ts$/);
  return cachedFolder(
    'interpreter',
    [compiler, script, thread, unpacker, guests, recipe],
    async (folder) => {
      const parts = shareListed(compiler, 'manifest.json', folder) as Manifest;
      const threadScript = `import './${parts.wasmer}/dist/browser-worker.js';\n${thread}`;
      const manifest: Manifest = {
        ...parts,
        worker: `worker-${hashOf(script)}.js`,
        unpacker: `unpack-${hashOf(unpacker)}.js`,
        thread: `thread-${hashOf(threadScript)}.js`,
      };
      writeFileSync(join(folder, manifest.worker), script);
      writeFileSync(join(folder, manifest.unpacker), unpacker);
      writeFileSync(join(folder, manifest.thread), threadScript);
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
      const built = await withBuilder(folder, manifest, (builder) => buildGuests(builder, guests));
      manifest.assets.push(await writeAsset(folder, 'guest', built));
      writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
    },
  );
}

/** Makes the folder that a `Toolchain` loads from, or finds it in the cache. Node only. */
export async function packToolchain(): Promise<string> {
  const guests = readFolder(join(here, '../../guest'));
  const isCompiled = (path: string): boolean =>
    ONLY_COMPILED.test(path) ||
    /^compiled = true\b/m.test(guests[path.replace(/\/.*/, '/Cargo.toml')] ?? '');
  const interpreted = Object.entries(guests).filter(([path]) => !isCompiled(path));
  const interpreter = await packInterpreter(Object.fromEntries(interpreted));
  const linker = await packLinker(interpreter, guests);
  const crates = await packCrates(interpreter, linker);
  return cachedFolder('toolchain', [interpreter, linker, crates], async (folder) => {
    const first = shareListed(interpreter, 'manifest.json', folder) as Manifest;
    const { assets = [], ...rest } = shareListed(linker, 'linker.json', folder) as {
      assets?: Manifest['assets'];
    };
    const manifest = {
      ...first,
      assets: [...first.assets, ...assets],
      linker: rest,
      crates: shareListed(crates, 'crates.json', folder),
    };
    writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  });
}
