// What passes between the page and the thread that links and runs compiled code.
import type { LinkOptions } from '../../link/link.ts';
import type { Contents } from '../protocol.ts';
import type { Asset, Download } from '../manifest.ts';
import type { DataFiles, Place } from '../types.ts';
import type { ENDS } from './imports.ts';

/** An object file, with the source files whose lines a limit may name. */
export interface ObjectFile {
  bytes: Uint8Array;
  files: string[];
}

/** A published crate's translated code, as it was fetched. */
export interface PackedCode {
  asset: Asset;
  packed: Uint8Array;
}

export interface World {
  files: Contents;
  /** The program's name comes first. */
  args: string[];
  folder: string;
  skipSleepMs: number;
  /** See mailbox.ts. */
  shared: SharedArrayBuffer;
}

export type Order =
  | { type: 'load'; base: string; decoder: Download; library: Asset }
  | {
      type: 'link';
      objects: ObjectFile[];
      crates: PackedCode[];
      traps: string[];
      options: LinkOptions;
    }
  | { type: 'run'; module: Uint8Array<ArrayBuffer>; world: World };

/** `full` and `deep` are stack overflows: `deep` is past the interpreter's limit too. */
export type Halt = (typeof ENDS)[number] | 'stopped' | 'files' | 'full' | 'deep' | 'trap';

export interface Finish {
  halt: Halt;
  status: number;
  panicked: boolean;
  place?: Place;
  written?: DataFiles;
  memoryBytes: number;
}

export type Report =
  | { type: 'linked'; module: Uint8Array<ArrayBuffer> }
  | { type: 'refused'; message: string; missing?: string }
  | { type: 'failed'; message: string }
  | { type: 'output'; chunks: [stream: number, bytes: Uint8Array][] }
  | { type: 'reading' | 'sleeping' | 'awake' }
  | { type: 'read past end'; times: number }
  | ({ type: 'finished' } & Finish);
