// Builds the crates of src/guest with the packed compiler itself, so no Rust has to be installed.
import { parse } from 'smol-toml';
import { Problem } from '../../common/problem.ts';
import { WORKSPACE, guestFile } from '../commands.ts';
import { renderAll } from '../diagnostics.ts';
import type { Toolchain } from '../toolchain.ts';
import type { Crate, Files, Library, Outcome } from '../types.ts';
import type { Member } from './assets.ts';

const BUILD_SECONDS = 600;
/** For `[package.metadata] optimise = true`. An inlined call is one that is not interpreted. */
const OPTIMISE = [
  '-O',
  '-Zmir-opt-level=3',
  '-Zmir-emit-retag=false',
  '-Cdebug-assertions=off',
  '-Zmir-enable-passes=+RemoveStorageMarkers',
];

/** A folder of src/guest, without its dependencies. It may use the features that it declares. */
export function guestCrate(
  name: string,
  sources: Files,
  flags: string[],
): Crate & { name: string } {
  const root = `${name}/src/lib.rs`;
  const files = Object.fromEntries(
    Object.entries(sources).filter(([path]) => path.startsWith(`${name}/`)),
  );
  const declared = [...(files[root] ?? '').matchAll(/feature\(([^)]*)\)/g)];
  const allowed = declared.map(([, list]) => list?.replace(/\s/g, '')).join(',');
  return { name, root, files, flags: [`-Zallow-features=${allowed}`, ...flags] };
}

export function notBuilt(name: string, { ending, diagnostics }: Outcome): Problem {
  const reason = 'message' in ending ? ending.message : renderAll(diagnostics);
  return new Problem(`src/guest/${name} does not build:`, `\n${reason}`);
}

/** A facade has the name of the library that it stands for, so messages name only that. */
const facadeFlags = (folder: string, library: string): string[] => [
  `-Cmetadata=${folder}`,
  // Without it, a search for the facade of `core` first reads all 45 MB of `core` itself.
  `-Cextra-filename=${folder.slice(library.length)}`,
  `--remap-path-prefix=${WORKSPACE}${folder}=library/${library}`,
];

/** `sources` is the src/guest folder. A crate's dependencies are its sibling folders, by path. */
export async function buildGuests(toolchain: Toolchain, sources: Files): Promise<Member[]> {
  const built = new Map<string, Library>();

  async function build(name: string): Promise<Library> {
    const known = built.get(name);
    if (known) return known;
    const {
      dependencies = {},
      package: about,
      lib,
    } = parse(sources[`${name}/Cargo.toml`] ?? '') as {
      dependencies?: Record<string, { path: string }>;
      lib?: { name: string };
      package?: { metadata?: { optimise?: boolean } };
    };
    const externs: Record<string, Library> = {};
    for (const [alias, { path }] of Object.entries(dependencies)) {
      externs[alias.replaceAll('-', '_')] = await build(path.replace('../', ''));
    }
    const crate = guestCrate(name, sources, [
      ...(about?.metadata?.optimise ? OPTIMISE : []),
      ...(lib ? facadeFlags(name, lib.name) : []),
    ]);
    const { library, ...outcome } = await toolchain.buildLibrary(
      { ...crate, name: lib?.name ?? name, externs },
      { seconds: BUILD_SECONDS },
    );
    if (!library) throw notBuilt(name, outcome);
    const filed = { ...library, name };
    built.set(name, filed);
    return filed;
  }

  for (const path of Object.keys(sources)) {
    const [name = '', file] = path.split('/');
    if (file === 'Cargo.toml') await build(name);
  }
  return [...built.values()].map(({ name, metadata }) => [guestFile(name), metadata]);
}
