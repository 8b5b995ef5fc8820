// What a packed toolchain says of the published crates in it. docs/crates.md describes them.
import type { Asset } from '../manifest.ts';

/** A procedural macro. Only a derive has helper attributes, though it may have none. */
export interface Macro {
  name: string;
  helpers?: string[];
}

export interface PackedCrate {
  /** As a `Library` is named. */
  library: string;
  /** Keys of the catalogue. */
  needs: string[];
  metadata: Asset;
  /** Its machine code, translated. A crate that is all generic has none. */
  code?: Asset;
  macros?: { list: Macro[]; program: Asset };
}

/** The crates by package name, or a sentence that says why there are none and how to get them. */
export type CrateList = { packed: Record<string, PackedCrate> } | { leftOut: string };

const PREFIX = 'published:';

/** How `Crate.externs` names a published crate. */
export const published = (name: string): string => PREFIX + name;

export const publishedName = (extern: unknown): string | undefined =>
  typeof extern === 'string' && extern.startsWith(PREFIX) ? extern.slice(PREFIX.length) : undefined;

export const packedIn = (catalogue?: CrateList): Record<string, PackedCrate> =>
  catalogue && 'packed' in catalogue ? catalogue.packed : {};

export const leftOutOf = (catalogue?: CrateList): string | undefined =>
  catalogue && 'leftOut' in catalogue ? catalogue.leftOut : undefined;

export const crateDownloads = (catalogue?: CrateList): Asset[] =>
  Object.values(packedIn(catalogue)).flatMap(({ metadata, code, macros }) =>
    [metadata, code ?? [], macros?.program ?? []].flat(),
  );
