import grammar from 'tree-sitter-rust/tree-sitter-rust.wasm?url';
import runtime from 'web-tree-sitter/web-tree-sitter.wasm?url';
import { makeWorkshop, type Workshop } from '../labs/workshop.ts';
import type { NucleusCode } from '../nucleus/engine.ts';
import { wasmCode } from '../nucleus/wasm/code.ts';
import wasmWorker from '../nucleus/wasm/wasm-worker.ts?worker&url';
import { compiler } from './page-compiler.ts';

const workerUrl = (): URL => new URL(wasmWorker, location.href);

/** Throws a `Problem` where the compiler cannot run. */
export const workshop = (): Workshop => makeWorkshop(compiler(), { runtime, grammar }, workerUrl());

export const compiledNucleus = (wasm: Uint8Array, name: string): NucleusCode =>
  wasmCode(wasm, workerUrl(), name);
