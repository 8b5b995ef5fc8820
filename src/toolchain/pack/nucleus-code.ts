// Compiles the guest crates that only a nucleus uses. A nucleus is always linked, so they ship as
// translated code, with the metadata of the very build that made it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { cachedFolder } from '../../common/cache.ts';
import { listFiles, readBytes } from '../../common/disk.ts';
import { WORKSPACE, guestFile, metadataFile } from '../commands.ts';
import { openToolchain } from '../open.ts';
import type { Crate, Files } from '../types.ts';
import type { Member } from './assets.ts';
import { guestCrate, notBuilt } from './guests.ts';

/** Each after those that it depends on. */
const CRATES = ['lab_nucleus', 'parity_scale_codec', 'scale_info', 'serde', 'vrs_core_sdk'];
const AS_RELEASED = ['-Coverflow-checks=off', '-Cdebug-assertions=off', '-Cdebuginfo=0'];
const BUILD_SECONDS = 600;

function crateOf(name: string, guests: Files): Crate & { name: string } {
  const { dependencies = {} } = parse(guests[`${name}/Cargo.toml`] ?? '');
  const externs = Object.keys(dependencies).map((each) => {
    const file = CRATES.includes(each)
      ? `${WORKSPACE}.deps/${metadataFile(each)}`
      : guestFile(each);
    return `--extern=${each}=${file}`;
  });
  return guestCrate(name, guests, [...AS_RELEASED, ...externs]);
}

/** `compiler` is a packed toolchain that lacks these crates. */
export async function nucleusCode(
  compiler: string,
  guests: Files,
  recipe: unknown,
): Promise<{ objects: Uint8Array[]; metadata: Member[] }> {
  const crates = CRATES.map((name) => crateOf(name, guests));
  const folder = await cachedFolder('nucleus-code', [compiler, crates, recipe], async (draft) => {
    const toolchain = openToolchain(compiler, { bare: true, seconds: BUILD_SECONDS });
    const data: Record<string, Uint8Array> = {};
    try {
      for (const crate of crates) {
        const built = await toolchain.objects({ ...crate, data }, 'library');
        const { objects = [], metadata } = built;
        if (!metadata) throw notBuilt(crate.name, built);
        data[`.deps/${metadataFile(crate.name)}`] = metadata;
        writeFileSync(join(draft, metadataFile(crate.name)), metadata);
        objects.forEach(({ bytes }, at) =>
          writeFileSync(join(draft, `${crate.name}-${at}.o`), bytes),
        );
      }
    } finally {
      toolchain.close();
    }
  });
  const read = (file: string): Uint8Array => readBytes(join(folder, file));
  return {
    objects: listFiles(folder)
      .filter((file) => file.endsWith('.o'))
      .map(read),
    metadata: CRATES.map((name) => [guestFile(name), read(metadataFile(name))]),
  };
}
