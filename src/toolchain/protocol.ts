// The messages between a `Machine` and the thread that owns Wasmer.
import type { Manifest } from './manifest.ts';
import type { DataFiles, LoadState } from './types.ts';

export type Contents = Record<string, string | Uint8Array>;

export interface Command {
  args: string[];
  env: Record<string, string>;
  /** Written under the process's own /workspace before it starts. */
  files: Contents;
}

export type ProcessRequest =
  | { type: 'spawn'; command: Command }
  | { type: 'files'; files: Contents }
  | { type: 'input'; data: string | Uint8Array }
  | { type: 'close-input' }
  | { type: 'kill' };

export interface Exit {
  status?: number;
  /** Set when the compiler itself trapped, as it does after reporting an error of its own. */
  trap?: string;
  /** The files under /workspace that it made or changed, unless they pass the limit. */
  written?: DataFiles | 'too much';
}

export type ProcessEvent =
  { type: 'stdout' | 'stderr'; bytes: Uint8Array } | { type: 'exit'; exit: Exit };

export type Request =
  { type: 'load'; base: string; manifest: Manifest } | (ProcessRequest & { id: number });

export type Event = { type: 'state'; state: LoadState } | (ProcessEvent & { id: number });
