// The crates of one package: those that Cargo.toml lists, and those that Cargo finds by their place.
import { isWithin, joinPath, relativeTo } from '../common/paths.ts';
import { Problem } from '../common/problem.ts';
import type { Edition, Files } from '../toolchain/types.ts';
import type { CargoToml, TargetTable } from './cargo-toml.ts';

export interface CargoTarget extends Pick<TargetTable, 'edition'> {
  kind: 'lib' | 'bin' | 'test' | 'example';
  /** As Cargo.toml has it, so possibly with hyphens. */
  name: string;
  root: string;
  requiredFeatures: readonly string[];
  /** Whether `cargo test` runs it. */
  tested: boolean;
  /** False for tests that have a `main` of their own. */
  harness: boolean;
}

export const rustName = (name: string): string => name.replace(/[^\p{L}\d_]/gu, '_');

const PLACES = {
  bin: { folder: 'src/bin', auto: 'autobins' },
  test: { folder: 'tests', auto: 'autotests' },
  example: { folder: 'examples', auto: 'autoexamples' },
} as const;

export function targetOf(
  kind: CargoTarget['kind'],
  name: string,
  root: string,
  table?: TargetTable,
): CargoTarget {
  return {
    kind,
    name,
    root,
    edition: table?.edition,
    requiredFeatures: table?.['required-features'] ?? [],
    tested: table?.test ?? kind !== 'example',
    harness: table?.harness ?? true,
  };
}

/** `name.rs` and `name/main.rs` in `folder`, as name and path. */
function foundIn(folder: string, files: Files): [name: string, root: string][] {
  return Object.keys(files).flatMap((path): [string, string][] => {
    const pattern = /^([^./][^/]*)(?:\.rs|\/main\.rs)$/;
    const name = isWithin(path, folder) && pattern.exec(relativeTo(folder, path))?.[1];
    return name ? [[name, path]] : [];
  });
}

/** In the order in which `cargo test` takes them. A listed root may be missing from `files`. */
export function targetsOf(
  folder: string,
  toml: CargoToml,
  edition: Edition,
  files: Files,
  file: string,
): CargoTarget[] {
  const { package: about, lib } = toml;
  if (!about) return [];
  const targets: CargoTarget[] = [];
  const libRoot = joinPath(folder, lib?.path ?? 'src/lib.rs');
  if (lib || (about.autolib !== false && Object.hasOwn(files, libRoot))) {
    targets.push(targetOf('lib', lib?.name ?? rustName(about.name), libRoot, lib));
  }
  for (const kind of ['bin', 'test', 'example'] as const) {
    const place = joinPath(folder, PLACES[kind].folder);
    const found = new Map(foundIn(place, files));
    const main = joinPath(folder, 'src/main.rs');
    if (kind === 'bin' && Object.hasOwn(files, main)) found.set(about.name, main);

    const listed = toml[kind].map((table) => {
      const { name, path } = table;
      if (!name) throw new Problem(`${file} has a [[${kind}]] with no name.`, 'Give it one.');
      const root = path ? joinPath(folder, path) : (found.get(name) ?? `${place}/${name}.rs`);
      return targetOf(kind, name, root, table);
    });
    // In edition 2015, listing one target of a kind stops Cargo looking for others.
    const searches = about[PLACES[kind].auto] ?? (edition !== '2015' || listed.length === 0);
    const unlisted = [...(searches ? found : [])]
      .filter(([name, root]) => !listed.some((each) => each.name === name || each.root === root))
      .map(([name, root]) => targetOf(kind, name, root));
    targets.push(...[...listed, ...unlisted].sort((a, b) => (a.name < b.name ? -1 : 1)));
  }
  return targets;
}
