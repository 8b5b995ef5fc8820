import { crateDownloads, type CrateList } from './crates/crate-list.ts';

/** One file to fetch. Its name holds its hash, so a name never changes its meaning. */
export interface Download {
  file: string;
  bytes: number;
  sha256: string;
}

/** A compressed download. */
export interface Asset extends Download {
  /** The files laid end to end inside it, as [path, length]. */
  members: [string, number][];
}

/** What a packed toolchain folder holds. Paths are relative to that folder. */
export interface Manifest {
  rustc: string;
  worker: string;
  /** What Wasmer's threads start from in a browser. */
  thread: string;
  /** The script of the threads that unpack the assets in a browser. */
  unpacker: string;
  /** The folder of Wasmer's scripts. */
  wasmer: string;
  /** What unpacks the assets. */
  decoder: Download;
  assets: Asset[];
  /** What compiled code needs: a thread's script, and the library that programs are linked with. */
  linker: { script: string; library: Asset };
  /** Absent only while the toolchain is being packed. */
  crates?: CrateList;
}

/** Members with these names are programs; every other member is a file that rustc can read. */
export const COMPILER_MEMBER = 'rustc.wasm';
export const RUNTIME_MEMBER = 'wasmer.wasm';

/** What the compiler needs to start. */
export const firstDownloads = ({ decoder, assets }: Manifest): Download[] => [decoder, ...assets];

export const downloadsOf = (manifest: Manifest): Download[] => [
  ...firstDownloads(manifest),
  manifest.linker.library,
  ...crateDownloads(manifest.crates),
];

export function downloadBytes(manifest: Manifest): number {
  return firstDownloads(manifest).reduce((sum, { bytes }) => sum + bytes, 0);
}
