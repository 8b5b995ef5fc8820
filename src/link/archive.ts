// A library that is already translated, as bytes. The standard library is shipped in this form.
import { reach } from './reach.ts';
import type { Piece, Unit } from './unit.ts';
import { ByteWriter } from './wasm/encoding.ts';

interface Index {
  symbols: [name: string, place: [piece: number, offset: number]][];
  /** Where each piece's description, its bytes and the next piece start. */
  pieces: [description: number, bytes: number, end: number][];
}

const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
const decode = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

/** Translates all that `symbols` lead to. What the units do not define stays a name. */
export function writeArchive(units: Unit[], symbols: Iterable<string>): Uint8Array {
  const { all, roots } = reach(units, symbols, { partial: true });
  const numbers = new Map(all.map((reached, number) => [reached, number]));
  const body = new ByteWriter();
  const pieces = all.map(({ piece: { bytes, ...piece }, targets }): Index['pieces'][0] => {
    const references = piece.references.map((reference, position) => {
      const found = targets[position];
      if (!found || roots.has(String(reference.target))) return reference;
      return {
        ...reference,
        target: numbers.get(found.to),
        addend: reference.addend + found.offset,
      };
    });
    return [body.length, body.add(encode({ ...piece, references })).length, body.add(bytes).length];
  });
  const index = encode({
    symbols: [...roots].flatMap(([name, found]) =>
      found ? [[name, [numbers.get(found.to), found.offset]]] : [],
    ),
    pieces,
  });
  return new ByteWriter().add(index).add([0]).add(body.bytes).bytes;
}

export function archiveUnit(archive: Uint8Array): Unit {
  const indexEnd = archive.indexOf(0);
  const { symbols, pieces } = decode(archive.subarray(0, indexEnd)) as Index;
  const body = archive.subarray(indexEnd + 1);
  const read: Piece[] = [];
  return {
    symbols: new Map(symbols),
    piece(index) {
      const [description, bytes, end] = pieces[index] as Index['pieces'][0];
      return (read[index] ??= {
        ...(decode(body.subarray(description, bytes)) as Piece),
        bytes: body.subarray(bytes, end),
      });
    },
  };
}
