// Translates the compiled crates, links their macros, and writes what a page downloads.
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cachedFolder, hashOf } from '../../../common/cache.ts';
import { readFolder, readText } from '../../../common/disk.ts';
import { Problem } from '../../../common/problem.ts';
import { archiveUnit, writeArchive } from '../../../link/archive.ts';
import { objectUnit } from '../../../link/elf/pieces.ts';
import { link } from '../../../link/link.ts';
import type { Unit } from '../../../link/unit.ts';
import { PROGRAM } from '../../compiled/compiled-engine.ts';
import type { Asset, Manifest } from '../../manifest.ts';
import { readManifest } from '../../open.ts';
import { writeAsset } from '../../pack/assets.ts';
import { unpack } from '../../unpack.ts';
import type { CrateList, PackedCrate } from '../crate-list.ts';
import { gatherCrates, type Gathered } from './gather.ts';
import { buildSdk } from './pack-sdk.ts';
import { NoCrates, SITE_PACKAGE } from './resolve.ts';
import { objectsIn, rlibPath, withNeeds, type Built } from './rustc.ts';

const CRATE_NOTICES = 'crate-notices.json';

/** The licences of the crates in a packed toolchain. */
export function crateNotices(toolchain: string): string[] {
  const file = join(toolchain, CRATE_NOTICES);
  return existsSync(file) ? (JSON.parse(readText(file)) as string[]) : [];
}

type Make = () => Promise<Uint8Array> | Uint8Array;

/** Writes an asset of one member into `folder`, from the cache if it can. */
async function addAsset(folder: string, name: string, inputs: unknown, make: Make): Promise<Asset> {
  const kept = await cachedFolder('crate-assets', [name, inputs], async (draft) => {
    const asset = await writeAsset(draft, name, [['', await make()]]);
    writeFileSync(join(draft, 'asset.json'), JSON.stringify(asset));
  });
  const asset = JSON.parse(readText(join(kept, 'asset.json'))) as Asset;
  copyFileSync(join(kept, asset.file), join(folder, asset.file));
  return asset;
}

function translated(built: Built): Uint8Array {
  const units = objectsIn(built).map((object) => objectUnit(object, { interruptible: true }));
  return writeArchive(
    units,
    units.flatMap(({ symbols }) => [...symbols.keys()]),
  );
}

async function writeCrates(
  folder: string,
  { crates, notices }: Gathered,
  translator: string,
  library: { folder: string; asset: Asset },
): Promise<CrateList> {
  const units = new Map<string, Unit[]>();
  async function linked(program: Built): Promise<Uint8Array> {
    const own = withNeeds([program]).flatMap((built) => {
      const known = units.get(built.folder) ?? objectsIn(built).map((each) => objectUnit(each));
      units.set(built.folder, known);
      return known;
    });
    const packed = readFileSync(join(library.folder, library.asset.file));
    const shared = (await unpack(packed, library.asset)).map(([, bytes]) => archiveUnit(bytes));
    return link([...own, ...shared], PROGRAM);
  }

  const entries = crates.map(async ({ name, needs, built, macros }) => {
    const key = basename(built.folder);
    const crate: PackedCrate = {
      library: built.name,
      needs,
      metadata: await addAsset(folder, `crate-${name}`, key, () => readFileSync(rlibPath(built))),
    };
    if (macros) {
      const { list, program } = macros;
      const inputs = [basename(program.folder), translator, library.asset.sha256, PROGRAM];
      const make: Make = () => linked(program);
      crate.macros = { list, program: await addAsset(folder, `macros-${name}`, inputs, make) };
    } else if (objectsIn(built).some((object) => objectUnit(object).symbols.size > 0)) {
      const make: Make = () => translated(built);
      crate.code = await addAsset(folder, `code-${name}`, [key, translator], make);
    }
    return [name, crate] as const;
  });
  writeFileSync(join(folder, CRATE_NOTICES), JSON.stringify(notices));
  return { packed: Object.fromEntries(await Promise.all(entries)) };
}

/** Like the lock, this file is committed, and follows the manifest. */
function updateOffered({ offered }: Gathered): void {
  const file = join(SITE_PACKAGE, 'offered.json');
  if (JSON.stringify(JSON.parse(readText(file))) === JSON.stringify(offered)) return;
  writeFileSync(file, `${JSON.stringify(offered, null, 2)}\n`);
}

/** A folder with the crates, and `crates.json` for the manifest. It is given the other packed parts. */
export async function packCrates(interpreter: string, linker: string): Promise<string> {
  const save = (folder: string, catalogue: CrateList): void =>
    writeFileSync(join(folder, 'crates.json'), JSON.stringify(catalogue));
  let gathered: Gathered;
  try {
    gathered = await gatherCrates();
  } catch (error) {
    if (!(error instanceof NoCrates)) throw error;
    if (process.env.NUCLEUS_LAB_NEEDS_CRATES) {
      throw new Problem(
        `The published crates cannot be built: ${error.message}.`,
        'Install Rust, and go online.',
      );
    }
    const leftOut = `The published crates, such as rand and serde_json, are left out of this build because ${error.message}. To get them, install Rust from rustup.rs and run \`npm run build\` while online.`;
    return cachedFolder('packed-crates', leftOut, async (folder) => save(folder, { leftOut }));
  }
  updateOffered(gathered);
  const { library, assets = [] } = JSON.parse(
    readText(join(linker, 'linker.json')),
  ) as Manifest['linker'] & Partial<Manifest>;
  const serde = gathered.crates.find(({ name }) => name === 'serde')?.built as Built;
  const built = await buildSdk(serde, [
    ...readManifest(interpreter).assets.map((asset): [string, Asset] => [interpreter, asset]),
    ...assets.map((asset): [string, Asset] => [linker, asset]),
  ]);
  gathered.crates.push({ name: 'vrs-core-sdk', needs: ['serde'], built });
  const translator = hashOf([
    readFolder(join(import.meta.dirname, '../../../link')),
    readText(join(import.meta.dirname, 'pack-crates.ts')),
  ]);
  const inputs = [gathered, translator, library, PROGRAM];
  return cachedFolder('packed-crates', inputs, async (folder) =>
    save(
      folder,
      await writeCrates(folder, gathered, translator, { folder: linker, asset: library }),
    ),
  );
}
