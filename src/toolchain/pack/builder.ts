// The compiler that builds the guest crates, and is then thrown away. It lacks the orphan rule, so
// that a facade can implement one of std's traits for one of std's types.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { COMPILER_MEMBER, type Asset, type Manifest } from '../manifest.ts';
import { Toolchain } from '../toolchain.ts';
import { writeDownload } from './assets.ts';
import { END, SECTION, changeSection, code, i32, readLeb } from './wasm.ts';

/** Its place among the bodies. It is the one user of `hir_analysis_only_current_traits_outside`. */
const ORPHAN_CHECK = 14_864;
const NO_LOCALS = [0];
const NOTHING = 0x01;

function withoutOrphanRule(module: Buffer): Buffer {
  return changeSection(module, SECTION.code, (section) => {
    let body = readLeb(section, readLeb(section, 0).end);
    for (let at = 0; at < ORPHAN_CHECK; at += 1) body = readLeb(section, body.end + body.value);
    const passes = code(NO_LOCALS, i32(0));
    section.fill(NOTHING, body.end, body.end + body.value - END.length).set(passes, body.end);
    return section;
  });
}

/** `folder` holds what `manifest` lists, and is left as it was. */
export async function withBuilder<Result>(
  folder: string,
  manifest: Manifest,
  use: (builder: Toolchain) => Promise<Result>,
): Promise<Result> {
  const changed = (asset: Asset): Asset => {
    const module = withoutOrphanRule(brotliDecompressSync(readFileSync(join(folder, asset.file))));
    const packed = brotliCompressSync(module, { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } });
    return { ...asset, ...writeDownload(folder, 'builder', packed) };
  };
  const assets = manifest.assets.map((asset) =>
    asset.members[0]?.[0] === COMPILER_MEMBER ? changed(asset) : asset,
  );
  const builder = new Toolchain(
    pathToFileURL(`${folder}/`),
    { ...manifest, assets },
    { bare: true },
  );
  try {
    return await use(builder);
  } finally {
    builder.close();
    for (const asset of assets)
      if (!manifest.assets.includes(asset)) rmSync(join(folder, asset.file));
  }
}
