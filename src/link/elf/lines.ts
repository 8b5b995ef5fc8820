// Reads an object's DWARF 4 line table, which says what line each instruction came from.
import type { LineRow } from '../unit.ts';
import { textAt, type ElfObject, type ElfSection } from './object.ts';

const STEP = { extended: 0, copy: 1, advance: 2, line: 3, file: 4, constantAdvance: 8 };
const EXTENDED = { endSequence: 1, setAddress: 2 };

/** The rows by section and in order. Those that are not in `files` have the line 0. */
export function readLines(
  { sections }: ElfObject,
  files?: ReadonlySet<string>,
): Map<ElfSection, LineRow[]> {
  const rows = new Map<ElfSection, LineRow[]>();
  const table = sections.find(({ name }) => name === '.debug_line');
  if (!table || !files) return rows;
  const { bytes } = table;
  let at = 10;
  const byte = (): number => bytes[at++] ?? 0;
  const text = (): string => {
    const found = textAt(bytes, at);
    at = bytes.indexOf(0, at) + 1;
    return found;
  };
  function leb(signed = false): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const next = byte();
      value += (next & 0x7f) * scale;
      if (next < 0x80) return signed && next & 0x40 ? value - scale * 128 : value;
    }
  }

  at += 3;
  const [lineBase, lineRange, firstSpecial] = [(byte() << 24) >> 24, byte(), byte()];
  const argumentCounts = Array.from({ length: firstSpecial - 1 }, byte);
  const folders = [''];
  for (let folder = text(); folder; folder = text()) folders.push(`${folder}/`);
  const paths = [''];
  for (let name = text(); name; name = text()) {
    const [folder] = [leb(), leb(), leb()];
    paths.push(folders[folder] + name);
  }

  const relocations = new Map(table.relocations.map((relocation) => [relocation.at, relocation]));
  let [address, file, line] = [0, 1, 1];
  let current: LineRow[] = [];
  const addRow = (): void => {
    const path = paths[file] ?? '';
    current.push(files.has(path) ? [address, path, line] : [address, '', 0]);
  };
  function extendedStep(): void {
    const end = leb() + at;
    const kind = byte();
    const { symbol, addend = 0 } = relocations.get(at) ?? {};
    if (kind === EXTENDED.endSequence) [file, line] = [1, 1];
    if (kind === EXTENDED.setAddress && symbol?.section) {
      address = symbol.offset + addend;
      current = rows.get(symbol.section) ?? [];
      rows.set(symbol.section, current);
    }
    at = end;
  }

  while (at < bytes.length) {
    const step = byte();
    if (step >= firstSpecial) {
      address += Math.floor((step - firstSpecial) / lineRange);
      line += lineBase + ((step - firstSpecial) % lineRange);
      addRow();
    } else if (step === STEP.extended) extendedStep();
    else if (step === STEP.copy) addRow();
    else if (step === STEP.advance) address += leb();
    else if (step === STEP.line) line += leb(true);
    else if (step === STEP.file) file = leb();
    else if (step === STEP.constantAdvance) address += Math.floor((255 - firstSpecial) / lineRange);
    else for (let count = argumentCounts[step - 1] ?? 0; count > 0; count -= 1) leb();
  }
  for (const list of rows.values()) list.sort(([first], [second]) => first - second);
  return rows;
}
