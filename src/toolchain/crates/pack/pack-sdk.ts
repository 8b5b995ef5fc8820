// The guest SDK implements the stand-in's traits. This builds it again, against the real serde.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { cachedFolder, hashOf } from '../../../common/cache.ts';
import { readFolder, readText } from '../../../common/disk.ts';
import { guestFile } from '../../commands.ts';
import type { Asset } from '../../manifest.ts';
import { unpack } from '../../unpack.ts';
import { SITE_PACKAGE } from './resolve.ts';
import { compileCrate, type Built } from './rustc.ts';

const GUESTS = join(import.meta.dirname, '../../../guest');
const SDK = 'vrs_core_sdk';

function dependenciesOf(guest: string): string[] {
  const { dependencies = {} } = parse(readText(join(GUESTS, guest, 'Cargo.toml')));
  return Object.keys(dependencies);
}

/** `assets` have the guests' metadata, and are given with their folders. */
export async function buildSdk(serde: Built, assets: [string, Asset][]): Promise<Built> {
  const metadata = new Map<string, Uint8Array>();
  for (const [folder, asset] of assets) {
    if (!asset.members.some(([path]) => path.startsWith('/guest/'))) continue;
    const members = await unpack(readFileSync(join(folder, asset.file)), asset);
    for (const [path, bytes] of members) metadata.set(path, bytes);
  }
  async function guest(name: string): Promise<Built> {
    const bytes = metadata.get(guestFile(name)) as Uint8Array;
    const folder = await cachedFolder('crates', hashOf(bytes), async (draft) =>
      writeFileSync(join(draft, 'library.rlib'), bytes),
    );
    return { name, folder, needs: await Promise.all(dependenciesOf(name).map(guest)) };
  }

  const externs: Record<string, Built> = { serde };
  for (const name of dependenciesOf(SDK)) externs[name] ??= await guest(name);
  const files = readFolder(join(GUESTS, SDK, 'src'));
  files['lib.rs'] += '\nmod account_serde;\n';
  files['account.rs'] = files['account.rs']?.replace(/^serde::\w+!.*/gm, '') ?? '';
  files['account_serde.rs'] = readText(join(SITE_PACKAGE, 'account_serde.rs'));
  const args = ['--edition=2021', '-Zalways-encode-mir'];
  const recipe = {
    title: `${SDK}/src`,
    crateName: SDK,
    root: 'lib.rs',
    files,
    args,
    env: {},
    externs,
  };
  return compileCrate(recipe, () => undefined);
}
