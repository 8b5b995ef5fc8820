// Packs what compiled code needs beyond the compiler: the linker's script, and the library that
// every program is linked with. A page fetches both only when a program first needs them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { cachedFolder, hashOf } from '../../common/cache.ts';
import { listFiles, readFolder } from '../../common/disk.ts';
import { writeArchive } from '../../link/archive.ts';
import { objectUnit } from '../../link/elf/pieces.ts';
import type { Manifest } from '../manifest.ts';
import { openToolchain } from '../open.ts';
import type { Files } from '../types.ts';
import { writeAsset } from './assets.ts';
import { bundle } from './bundle.ts';
import { guestCrate, notBuilt } from './guests.ts';
import { nucleusCode } from './nucleus-code.ts';
import { standardArchive } from './standard-code.ts';

/** The guest crates that make up the C library. */
const C_LIBRARY = ['lab_libc', 'lab_maths', 'lab_errors'];
const FOR_SPEED = ['-Coverflow-checks=off', '-Cdebuginfo=0', '-Zinline-mir-hint-threshold=1000'];
const BUILD_SECONDS = 600;

/** `iced-x86` is written for Node, and reads its WebAssembly from disk. This builds that in. */
const decoderInAnyThread: Plugin = {
  name: 'iced-x86',
  setup(build) {
    build.onLoad({ filter: /iced_x86\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^const \{ TextDecoder.*/m, '')
        .replace(
          /^const path = .*\nconst bytes = .*/m,
          "const bytes = require('./iced_x86_bg.wasm');",
        ),
    }));
    build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'binary',
    }));
  },
};

async function cLibraryObjects(
  compiler: string,
  guests: Files,
  recipe: unknown,
): Promise<Uint8Array[]> {
  const crates = C_LIBRARY.map((name) => guestCrate(name, guests, FOR_SPEED));
  const folder = await cachedFolder('c-library', [compiler, crates, recipe], async (draft) => {
    const toolchain = openToolchain(compiler, { bare: true, seconds: BUILD_SECONDS });
    try {
      for (const crate of crates) {
        const { objects: [object] = [], ...outcome } = await toolchain.objects(crate, 'library');
        if (!object) throw notBuilt(crate.name, outcome);
        writeFileSync(join(draft, `${crate.name}.o`), object.bytes);
      }
    } finally {
      toolchain.close();
    }
  });
  return listFiles(folder).map((file) => readFileSync(join(folder, file)));
}

function archiveOf(objects: Uint8Array[]): Uint8Array {
  const units = objects.map((object) => objectUnit(object));
  return writeArchive(
    units,
    units.flatMap(({ symbols }) => [...symbols.keys()]),
  );
}

/** A folder with both, and `linker.json` for the manifest. `compiler` is a packed toolchain without them. */
export async function packLinker(compiler: string, guests: Files): Promise<string> {
  const script = await bundle('compiled/thread.ts', [decoderInAnyThread]);
  const recipe = readFolder(import.meta.dirname, /^(linker|rlib|standard-code)\.ts$/);
  const translator = readFolder(join(import.meta.dirname, '../../link'));
  const engine = readFolder(join(import.meta.dirname, '..'), /^compiled\/engine\.ts$/);
  const objects = await cLibraryObjects(compiler, guests, engine);
  const nucleus = await nucleusCode(compiler, guests, engine);
  const inputs = [...objects, ...nucleus.objects, ...nucleus.metadata.map(([, bytes]) => bytes)];
  return cachedFolder(
    'linker',
    [script, recipe, translator, inputs.map(hashOf)],
    async (folder) => {
      // The C library comes first, since it replaces some of std's functions.
      const library = await writeAsset(folder, 'library', [
        ['c', archiveOf(objects)],
        ['std', standardArchive()],
        ['nucleus', archiveOf(nucleus.objects)],
      ]);
      const linker: Manifest['linker'] = { script: `linker-${hashOf(script)}.js`, library };
      const assets = [await writeAsset(folder, 'sdk', nucleus.metadata)];
      writeFileSync(join(folder, linker.script), script);
      writeFileSync(join(folder, 'linker.json'), JSON.stringify({ ...linker, assets }));
    },
  );
}
