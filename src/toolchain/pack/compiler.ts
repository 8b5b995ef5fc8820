// Packs the parts that come from other packages: rustc, its standard library, and Wasmer.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cachedFolder, hashOf } from '../../common/cache.ts';
import { readFolder } from '../../common/disk.ts';
import { asRlib } from '../archives.ts';
import { SYSROOT_LIBRARIES } from '../commands.ts';
import { LIMITS } from '../limits.ts';
import { COMPILER_MEMBER, RUNTIME_MEMBER, type Manifest } from '../manifest.ts';
import { MARK } from '../stderr.ts';
import { withArgumentsExported, withGuestFunctions } from './arguments.ts';
import { writeAsset, writeDownload, type Member } from './assets.ts';
import { withMarks } from './marks.ts';
import { withGrowthStep, withMemoryMaximum } from './memory.ts';
import { metadataOf } from './rlib.ts';
import { withShortcuts } from './shortcuts.ts';
import { withTodaysMarks } from './stability.ts';

const RUSTC_VERSION = '1.78.0-dev';
/** Memory that is not touched costs nothing. */
const GROWTH_STEP_BYTES = 32 * 1024 ** 2;

const { resolve } = createRequire(import.meta.url);
const rustcPackage = dirname(resolve('@live-codes/wasm-rustc/package.json'));
const wasmerPackage = dirname(dirname(resolve('@wasmer/sdk')));
const decoderModule = resolve('brotli-dec-wasm/web/bg.wasm');

const unzip = (...path: string[]): Buffer => gunzipSync(readFileSync(join(...path)));

function versionOf(folder: string): string {
  const text = readFileSync(join(folder, 'package.json'), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}

function compilerModule(): Buffer {
  const [file = ''] = readdirSync(join(rustcPackage, 'bin'));
  const bounded = withMemoryMaximum(unzip(rustcPackage, 'bin', file), LIMITS.memoryBytes);
  return withShortcuts(withGuestFunctions(withMarks(withGrowthStep(bounded, GROWTH_STEP_BYTES))));
}

function libraries(compiler: Buffer): Member[] {
  const folder = join(rustcPackage, SYSROOT_LIBRARIES);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.rlib.gz') && !file.startsWith('libproc_macro'))
    .sort()
    .map((file) => {
      const metadata = withTodaysMarks(file, metadataOf(unzip(folder, file)), compiler);
      return [
        `/sysroot/${SYSROOT_LIBRARIES}/${basename(file, '.rlib.gz')}.rlib`,
        asRlib(file.startsWith('libstd-') ? withArgumentsExported(metadata) : metadata),
      ];
    });
}

/** Wasmer finds its workers by relative address, so its scripts are served as they are. */
function copyWasmerScripts(folder: string): void {
  for (const part of ['dist', 'pkg']) {
    cpSync(join(wasmerPackage, part), join(folder, part), {
      recursive: true,
      filter: (path) => !/\.(map|ts|wasm)$/.test(path),
    });
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
}

/** A folder with those parts and a `manifest.json` that lacks only our own scripts. */
export function packCompiler(): Promise<string> {
  const recipe = readFolder(
    import.meta.dirname,
    /^(arguments|assets|compiler|marks|memory|metadata|rlib|shortcuts|stability|std-items|wasm)\.tsv?$/,
  );
  const inputs = [
    versionOf(rustcPackage),
    versionOf(wasmerPackage),
    hashOf(readFileSync(decoderModule)),
    LIMITS.memoryBytes,
    MARK,
    recipe,
  ];
  return cachedFolder('compiler', inputs, async (folder) => {
    const wasmer = `wasmer-${versionOf(wasmerPackage)}`;
    copyWasmerScripts(join(folder, wasmer));
    const runtime = readFileSync(join(wasmerPackage, 'pkg/wasmer_sdk_js_bg.wasm'));
    const compiler = compilerModule();
    const all = libraries(compiler);
    // `core` goes alone to keep every file under the 25 MiB that some hosts allow.
    const core = all.filter(([path]) => path.includes('/libcore-'));
    const rest = all.filter((member) => !core.includes(member));
    const assets = await Promise.all([
      writeAsset(folder, 'rustc', [[COMPILER_MEMBER, compiler]]),
      writeAsset(folder, 'core', core),
      writeAsset(folder, 'std', rest),
      writeAsset(folder, 'wasmer', [[RUNTIME_MEMBER, runtime]]),
    ]);
    const decoder = writeDownload(folder, 'decoder', readFileSync(decoderModule));
    const manifest: Omit<Manifest, 'worker' | 'thread' | 'unpacker' | 'linker'> = {
      rustc: RUSTC_VERSION,
      wasmer,
      decoder,
      assets,
    };
    writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  });
}
