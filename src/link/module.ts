// Writes the sections of the module.
import { isImport, type Layout } from './layout.ts';
import { PLACES_SECTION, writePlaces } from './places.ts';
import type { Reached } from './reach.ts';
import { IN_GLOBALS, SIGNATURE } from './translate/convention.ts';
import { XMM } from './translate/variables.ts';
import type { LineRow, Signature } from './unit.ts';
import { BLANK, ByteWriter, fillBlank, leb, type WasmCode } from './wasm/encoding.ts';
import { ZERO_VECTOR } from './wasm/lanes.ts';
import { OP, TYPE } from './wasm/opcodes.ts';
import { FALSE, ZERO, constant, constant32 } from './wasm/values.ts';

export const PAGE_BYTES = 65_536;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
// prettier-ignore
const SECTION = {
  custom: 0, type: 1, import: 2, function: 3, table: 4, memory: 5, global: 6, export: 7, element: 9,
  code: 10, data: 11,
};
const [FUNCTION, MEMORY, FUNCTION_TYPE, FUNCTION_REFERENCE, MUTABLE] = [0, 2, 0x60, 0x70, 1];

export interface ModuleParts extends Layout {
  dataStart: number;
  memoryBytes?: number;
  stackFloor: number;
  importNames: Map<string, string>;
  exported: Map<string, Reached>;
}

const list = (items: WasmCode[]): WasmCode => [...leb(items.length), ...items.flat()];
const text = (name: string): WasmCode => [
  ...new ByteWriter().addSized(new TextEncoder().encode(name)).bytes,
];
const initial = (code: WasmCode): WasmCode => [...code, OP.end];
const pages = (bytes: number): WasmCode => leb(Math.ceil(bytes / PAGE_BYTES));

const typeCode = ({ parameters, results }: Signature): WasmCode => [
  FUNCTION_TYPE,
  ...[parameters, results].flatMap((types) => list(types.map((type) => [TYPE[type]]))),
];

function globals(stackFloor: number): WasmCode[] {
  const integer = [TYPE.i64, MUTABLE, ...initial(ZERO.code)];
  const vector = [TYPE.v128, MUTABLE, ...initial(ZERO_VECTOR.code)];
  const [countdown, checkIns] = [[TYPE.i32, MUTABLE, ...initial(FALSE.code)], integer];
  return [
    ...IN_GLOBALS.map((register) => (register >= XMM ? vector : integer)),
    countdown,
    checkIns,
    [TYPE.i64, MUTABLE, ...initial(constant(stackFloor).code)],
  ];
}

export function writeModule(contents: ModuleParts): Uint8Array<ArrayBuffer> {
  const { functions, table, bodies, data, dataStart, dataEnd, memoryBytes } = contents;
  const out = new ByteWriter().add(HEADER);
  function section(id: number, write: () => void): void {
    const start = out.add([id, ...BLANK]).length;
    write();
    fillBlank(out.bytes, start - BLANK.length, out.length - start);
  }
  const listSection = (id: number, items: WasmCode[]): void =>
    section(id, () => out.add(list(items)));

  const signatures = [
    ...new Set([SIGNATURE, ...functions.flatMap(({ piece }) => piece.signature ?? [])]),
  ];
  const typeIndex = ({ piece }: Reached): WasmCode =>
    leb(signatures.indexOf(piece.signature ?? SIGNATURE));
  const indexes = new Map(functions.map((reached, index) => [reached, leb(index)]));
  const indexOf = (reached: Reached): WasmCode => indexes.get(reached) ?? [];
  const imports = functions.filter(isImport);
  const importOf = (reached: Reached): WasmCode => [
    ...text('env'),
    ...text(contents.importNames.get(reached.piece.name) ?? ''),
    FUNCTION,
    ...typeIndex(reached),
  ];

  listSection(SECTION.type, signatures.map(typeCode));
  listSection(SECTION.import, imports.map(importOf));
  listSection(SECTION.function, functions.slice(imports.length).map(typeIndex));
  listSection(SECTION.table, [
    [FUNCTION_REFERENCE, 1, ...leb(table.length + 1), ...leb(table.length + 1)],
  ]);
  listSection(SECTION.memory, [
    memoryBytes ? [1, ...pages(dataEnd), ...pages(memoryBytes)] : [0, ...pages(dataEnd)],
  ]);
  listSection(SECTION.global, globals(contents.stackFloor));
  listSection(SECTION.export, [
    [...text('memory'), MEMORY, 0],
    ...[...contents.exported].map(([name, reached]) => [
      ...text(name),
      FUNCTION,
      ...indexOf(reached),
    ]),
  ]);
  listSection(SECTION.element, [[0, ...initial(constant32(1).code), ...list(table.map(indexOf))]]);

  const rows: LineRow[] = [];
  section(SECTION.code, () => {
    out.add(leb(functions.length - imports.length));
    bodies.forEach((body, index) => {
      if (index < imports.length) return;
      const start = out.addSized(body).length - body.length;
      const lines = functions[index]?.piece.lines ?? [];
      for (const [at, file, line] of lines) rows.push([start + at, file, line]);
      if (lines[0]) rows.push([out.length, '', 0]);
    });
  });
  section(SECTION.data, () =>
    out.add([1, 0, ...initial(constant32(dataStart).code)]).addSized(data),
  );
  if (rows.length > 0)
    section(SECTION.custom, () => out.add(text(PLACES_SECTION)).add(writePlaces(rows)));
  return out.bytes;
}
