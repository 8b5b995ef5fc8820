// From a packed toolchain folder to a compiler that Wasmer can start.
import type * as Sdk from '@wasmer/sdk';
import { inNode } from '../common/threads.ts';
import { download, unstored, type Bytes } from './download.ts';
import {
  COMPILER_MEMBER,
  RUNTIME_MEMBER,
  firstDownloads,
  type Download,
  type Manifest,
} from './manifest.ts';
import { requireMemory } from './memory-check.ts';
import type { Contents } from './protocol.ts';
import type { LoadState } from './types.ts';
import { loadDecoder, unpack, unpackAside } from './unpack.ts';
import { provideWaitAsync } from './wait-async.ts';

export type NewSandbox = (files: Contents) => Promise<Sdk.Sandbox>;

const REHEARSAL_BYTES = 2 * 1024 ** 2;
/** `(module (func (export "_start")))`, since a package has to have a command. */
const IDLE_MODULE =
  '\0asm\x01\0\0\0\x01\x04\x01`\0\0\x03\x02\x01\0\x07\n\x01\x06_start\0\0\n\x04\x01\x02\0\v';

/**
 * Wasmer hashes each file of a package in one call, and a WebAssembly function that is optimised
 * runs faster only from its next call on. A small package first gets that done before the large one.
 */
async function rehearse(wasmer: Sdk.Wasmer): Promise<void> {
  await wasmer.packages.create({
    modules: { idle: new TextEncoder().encode(IDLE_MODULE) },
    commands: { idle: { module: 'idle' } },
    files: { '/rehearsal': new Uint8Array(REHEARSAL_BYTES) },
  });
}

// Apart from `loadCompiler`, so that this closure does not keep the unpacked downloads alive.
function sandboxMaker(wasmer: Sdk.Wasmer, compiler: Sdk.Package): NewSandbox {
  return (files) => wasmer.sandboxes.create({ packages: [compiler], files });
}

/** A `download` that reports the progress of what comes over the network, and of nothing else. */
async function reportingDownload(
  base: string,
  manifest: Manifest,
  onState: (state: LoadState) => void,
): Promise<(asset: Download) => Promise<Bytes>> {
  const wanted = new Set(await unstored(base, firstDownloads(manifest)));
  let loaded = 0;
  return (asset) =>
    download(base, asset, (count, fetched) => {
      if (!fetched) return;
      // A stored copy may turn out to be damaged.
      const total = [...wanted.add(asset)].reduce((sum, { bytes }) => sum + bytes, 0);
      loaded += count;
      onState(loaded < total ? { phase: 'downloading', loaded, total } : { phase: 'starting' });
    });
}

export async function loadCompiler(
  base: string,
  manifest: Manifest,
  onState: (state: LoadState) => void,
): Promise<NewSandbox> {
  if (!inNode) requireMemory();
  provideWaitAsync();
  const get = await reportingDownload(base, manifest, onState);
  const runtime = manifest.assets.find(({ members }) => members[0]?.[0] === RUNTIME_MEMBER);
  if (!runtime) throw new Error('the manifest lists no runtime');
  const decoder = inNode ? undefined : await get(manifest.decoder);
  if (decoder) await loadDecoder(decoder);

  const entry = new URL(`${manifest.wasmer}/dist/${inNode ? 'node' : 'index'}.js`, base);
  const starting = Promise.all([
    import(entry.href) as Promise<typeof Sdk>,
    get(runtime).then((packed) => unpack(packed, runtime)),
  ]).then(async ([{ Wasmer }, members]) => {
    const wasmer = new Wasmer({ wasm: Object.fromEntries(members)[RUNTIME_MEMBER], cache: false });
    await rehearse(wasmer);
    return wasmer;
  });
  const script = new URL(manifest.unpacker, base);
  const unpacking = manifest.assets
    .filter((asset) => asset !== runtime)
    .map(async (asset) =>
      decoder
        ? unpackAside(script, decoder, await get(asset), asset)
        : unpack(await get(asset), asset),
    );
  const [wasmer, ...members] = await Promise.all([starting, ...unpacking]);
  onState({ phase: 'starting' });

  const { [COMPILER_MEMBER]: rustc, ...files } = Object.fromEntries(members.flat());
  if (!rustc) throw new Error('the manifest lists no compiler');
  const commands = { rustc: { module: 'rustc' } };
  return sandboxMaker(
    wasmer,
    await wasmer.packages.create({ modules: { rustc }, commands, files }),
  );
}
