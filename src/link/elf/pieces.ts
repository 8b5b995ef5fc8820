// Cuts an object file into pieces: a function for each function symbol, and the statics.
import { countBefore } from '../bisect.ts';
import { translate } from '../translate/translate.ts';
import { LinkError, type SymbolLink, type Piece, type Reference, type Unit } from '../unit.ts';
import { readLines } from './lines.ts';
import {
  RELOCATION,
  readObject,
  type ElfSymbol,
  type Relocation,
  type ElfSection,
} from './object.ts';

export interface ObjectOptions {
  /** Its loops and calls ask the host now and then whether to go on. */
  interruptible?: boolean;
  /** The source files whose lines are kept. */
  files?: ReadonlySet<string>;
}

interface Stretch {
  index: number;
  name: string;
  section: ElfSection;
  start: number;
  end: number;
}

/** Where each piece of a section starts. */
function startsOf(section: ElfSection, symbols: ElfSymbol[], whole: boolean): ElfSymbol[] {
  const named = symbols
    .filter(({ kind }) => (section.kind === 'code' ? kind === 'function' : kind !== 'section'))
    .sort((first, second) => first.offset - second.offset || second.size - first.size)
    .filter(({ offset }, index, all) => offset !== all[index - 1]?.offset);
  if (section.kind === 'code' || (!whole && named[0]?.offset === 0)) return named;
  const { name, bytes } = section;
  return [{ name, kind: 'other', binding: 'local', hidden: false, offset: 0, size: bytes.length }];
}

function dataPiece(
  { name, section, start, end }: Stretch,
  relocations: Relocation[],
  linkTo: LinkTo,
): Piece {
  const references = relocations.map(({ at, type, symbol, addend }): Reference => {
    if (type !== RELOCATION.pointer && type !== RELOCATION.pc32) {
      throw new LinkError(`${name} has a relocation of the unknown type ${type}`);
    }
    const kind = type === RELOCATION.pointer ? 'pointer' : 'distance';
    return { kind, at: at - start, ...linkTo(symbol, addend) };
  });
  const alignment = Math.min(section.alignment, start === 0 ? Infinity : start & -start);
  return { name, kind: 'data', bytes: section.bytes.subarray(start, end), references, alignment };
}

export type LinkTo = (
  symbol: Pick<ElfSymbol, 'section' | 'offset'> & Partial<ElfSymbol>,
  addend: number,
) => SymbolLink;

export function objectUnit(
  file: Uint8Array,
  options: ObjectOptions = {},
): Unit & { hidden: Set<string> } {
  const object = readObject(file);
  const loaded = object.sections.filter(({ kind }) => kind !== 'other');
  // A reference to a section, and not to a symbol in it, does not tell which static it means.
  const keptWhole = new Set(
    loaded.flatMap(({ relocations }) =>
      relocations.flatMap(({ symbol }) => (symbol.kind === 'section' ? [symbol.section] : [])),
    ),
  );
  const symbolsIn = new Map(loaded.map((section) => [section, [] as ElfSymbol[]]));
  for (const symbol of object.symbols)
    if (symbol.section) symbolsIn.get(symbol.section)?.push(symbol);

  const stretches: Stretch[] = [];
  const stretchesIn = new Map<ElfSection | undefined, Stretch[]>();
  for (const [section, symbols] of symbolsIn) {
    const own = startsOf(section, symbols, keptWhole.has(section)).map(
      ({ name, offset, size }, at, all) => ({
        index: stretches.length + at,
        name,
        section,
        start: offset,
        end:
          section.kind === 'code' ? offset + size : (all[at + 1]?.offset ?? section.bytes.length),
      }),
    );
    stretchesIn.set(section, own);
    for (const stretch of own) stretches.push(stretch);
  }

  function find(section: ElfSection | undefined, offset: number): [piece: number, offset: number] {
    const own = stretchesIn.get(section) ?? [];
    const stretch = own[Math.max(0, countBefore(own, ({ start }) => start > offset) - 1)];
    if (!stretch)
      throw new LinkError(`it refers to ${section?.name}, which a program does not have`);
    return [stretch.index, offset - stretch.start];
  }

  const linkTo: LinkTo = (
    { name = '', kind = 'section', binding = 'local', section, offset },
    addend,
  ) => {
    if (binding !== 'local')
      return { target: name, addend, ...(binding === 'weak' && { weak: true }) };
    const [target, within] = find(section, kind === 'section' ? offset + addend : offset);
    return { target, addend: kind === 'section' ? within : within + addend };
  };

  const lines = readLines(object, options.files);
  function make(stretch: Stretch): Piece {
    const { name, section, start, end } = stretch;
    const from = (offset: number): number =>
      countBefore(section.relocations, ({ at }) => at >= offset);
    const relocations = section.relocations.slice(from(start), from(end));
    if (section.kind === 'data') return dataPiece(stretch, relocations, linkTo);
    const code = { name, section, start, end, relocations, linkTo };
    return translate(code, { interruptible: options.interruptible, lines: lines.get(section) });
  }

  const globals = object.symbols.filter(
    ({ binding, section }) => binding !== 'local' && stretchesIn.has(section),
  );
  const made: Piece[] = [];
  return {
    symbols: new Map(globals.map(({ name, section, offset }) => [name, find(section, offset)])),
    hidden: new Set(globals.filter(({ hidden }) => hidden).map(({ name }) => name)),
    piece: (index) => (made[index] ??= make(stretches[index] as Stretch)),
  };
}
