// Gives each function an index and each static an address, and fills in the references.
import type { Reached } from './reach.ts';
import { LinkError } from './unit.ts';
import { fillBlank } from './wasm/encoding.ts';

export interface Layout {
  /** Imports first, as WebAssembly numbers them. */
  functions: Reached[];
  /** The functions whose address is taken. That address is the place in this table, from 1. */
  table: Reached[];
  /** Each function's body, with its blanks filled. */
  bodies: Uint8Array[];
  /** The statics that are not all zeros, from `dataStart` on. */
  data: Uint8Array;
  dataEnd: number;
}

export const isImport = ({ piece }: Reached): boolean =>
  piece.kind === 'code' && piece.bytes.length === 0;

const isBlank = ({ piece }: Reached): boolean =>
  piece.references.length === 0 && piece.bytes.every((byte) => byte === 0);

export function layOut(all: Reached[], trap: Reached, dataStart: number): Layout {
  const code = all.filter(({ piece }) => piece.kind === 'code');
  const functions = [...code.filter(isImport), ...code.filter((reached) => !isImport(reached))];
  const indexes = new Map(functions.map((reached, index) => [reached, index]));

  const addresses = new Map<Reached, number>();
  let dataEnd = dataStart;
  function place(reached: Reached): void {
    const { alignment = 1, bytes } = reached.piece;
    const address = Math.ceil(dataEnd / alignment) * alignment;
    addresses.set(reached, address);
    dataEnd = address + bytes.length;
  }
  const statics = all.filter(({ piece }) => piece.kind === 'data');
  const filled = new Set(statics.filter((reached) => !isBlank(reached)));
  filled.forEach(place);
  const data = new Uint8Array(dataEnd - dataStart);
  statics.filter((reached) => !filled.has(reached)).forEach(place);

  const table: Reached[] = [];
  function addressOf(reached: Reached): number {
    if (!addresses.has(reached)) addresses.set(reached, table.push(reached));
    return addresses.get(reached) as number;
  }

  function fill({ piece, targets }: Reached, bytes: Uint8Array, ownAddress = 0): Uint8Array {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    piece.references.forEach(({ kind, at, addend }, position) => {
      const found = targets[position];
      const offset = addend + (found?.offset ?? 0);
      const isFunction = found?.to.piece.kind === 'code';
      if (isFunction ? offset !== 0 : kind === 'call' && found) {
        throw new LinkError(`${piece.name} uses a place in ${found?.to.piece.name} as a function`);
      }
      // Code calls a weak function only after it has seen that there is one.
      if (kind === 'call') return fillBlank(bytes, at, indexes.get(found?.to ?? trap) as number);
      const address = (found ? addressOf(found.to) : 0) + offset;
      if (kind === 'address') fillBlank(bytes, at, address);
      else if (kind === 'pointer') view.setBigInt64(at, BigInt(address), true);
      else view.setInt32(at, address - (ownAddress + at), true);
    });
    return bytes;
  }

  for (const reached of filled) {
    const start = addressOf(reached) - dataStart;
    data.set(reached.piece.bytes, start);
    fill(reached, data.subarray(start, start + reached.piece.bytes.length), dataStart + start);
  }
  const bodies = functions.map((reached) => fill(reached, new Uint8Array(reached.piece.bytes)));
  return { functions, table, bodies, data, dataEnd };
}
