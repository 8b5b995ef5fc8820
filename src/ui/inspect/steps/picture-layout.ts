// Where each frame, block and row of a step goes. All text is monospaced, so it is measured by
// counting. The columns keep one width through a trace, so that nothing moves sideways.
import { blocksOf } from '../../../inspect/steps/step-words.ts';
import type { Trace, TraceStep, ValueBlock, ValueRow } from '../../../inspect/steps/trace.ts';

export const CHAR = 7.25;
export const ROW = 22;
export const PAD = 7;
export const INDENT = 10;
/** Between two lines of cells, and below the last: room for an arrow that points at one. */
export const CELL_GAP = 13;
export const LANES = 26;
export const COLUMN_GAP = 30;
const LABEL = 18;
const TITLE = 28;
const FRAME_TITLE = 24;
const BLOCK_GAP = 7;
const WIDEST_CELLS = 200;
const WIDEST_LABEL = 32;
const WIDEST_TEXT = 46;
/** The longest value that stands beside its variable's name, and not under it. */
const WIDEST_BESIDE = 9;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedRow extends Rectangle {
  row: ValueRow;
  /** Where its value starts. */
  valueX: number;
  cells: Rectangle[];
}

export interface PlacedValue {
  block: ValueBlock;
  column: 0 | 1;
  label: { x: number; y: number; width: number };
  rows: PlacedRow[];
}

export interface PictureLayout {
  width: number;
  height: number;
  regions: (Rectangle & { title: string })[];
  frames: (Rectangle & { title: string; note: string; current: boolean })[];
  notes: { x: number; y: number; text: string }[];
  blocks: PlacedValue[];
  /** By column: the right edge of its blocks. */
  edges: [number, number];
}

interface Widths {
  stack: number;
  beside: number;
  heap: number;
  stackLanes: number;
  heapLanes: number;
  usesHeap: boolean;
}

/** East Asian characters and emoji take about two places. */
const lengthOf = (text = ''): number =>
  [...text].reduce((sum, each) => sum + ((each.codePointAt(0) ?? 0) >= 0x2e80 ? 2 : 1), 0);
const widest = (widths: number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);

export function clipped(text: string, most = WIDEST_TEXT): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

/** What a block's label says after its name and type. A row says it for one that has no value. */
export function noteOf({ state, shadowed, rows }: ValueBlock): string {
  const note = state && rows[0]?.text !== state ? state : shadowed && 'shadowed';
  return note ? ` (${note})` : '';
}

const labelLength = (block: ValueBlock): number =>
  lengthOf([block.name, block.type].filter(Boolean).join(': ') + noteOf(block));
const nameWidth = ({ name, depth = 0 }: ValueRow): number =>
  depth * INDENT + (name ? (lengthOf(name) + 1.5) * CHAR : 0);
const cellWidth = (cells: string[]): number =>
  Math.max(
    cells.every((cell) => /^(\D|)$/u.test(cell)) ? 16 : 20,
    widest(cells.map(lengthOf)) * CHAR + 8,
  );
const cellsPerLine = (cells: string[]): number =>
  Math.max(1, Math.floor(WIDEST_CELLS / cellWidth(cells)));
const isBare = ({ cells, name, depth }: ValueRow): boolean => !!cells && !name && !depth;

function valueWidth({ text, cells, to }: ValueRow): number {
  if (cells) return cellWidth(cells) * Math.min(cells.length, cellsPerLine(cells));
  return lengthOf(clipped(text ?? '')) * CHAR + (to ? 14 : 0);
}

/** Values line up under each other, as long as their names are about as long. */
function valueOffsets(rows: ValueRow[]): number[] {
  const shared = Math.min(11 * CHAR, widest(rows.map(nameWidth)));
  return rows.map((row) =>
    isBare(row) ? 0 : PAD + Math.max(nameWidth(row), row.name ? shared : 0),
  );
}

function rowsWidth(rows: ValueRow[]): number {
  const offsets = valueOffsets(rows);
  return widest(
    rows.map((row, at) => (offsets[at] ?? 0) + valueWidth(row) + (isBare(row) ? 0 : PAD)),
  );
}

const isSmall = ({ name, rows: [row, second] }: ValueBlock): boolean =>
  !!name && !!row && !second && !row.name && !row.cells && lengthOf(row.text) <= WIDEST_BESIDE;

const measured = new WeakMap<Trace, Widths>();

function widthsOf(trace: Trace): Widths {
  const variables = trace.blocks.filter(({ name }) => name);
  const others = trace.blocks.filter(({ name }) => !name);
  const blockWidth = (block: ValueBlock): number =>
    Math.max(Math.min(WIDEST_LABEL, labelLength(block)) * CHAR, rowsWidth(block.rows));
  const small = variables.filter(isSmall);
  const beside = widest([48, ...small.map(({ rows }) => rowsWidth(rows))]);
  const labels = small.map(labelLength).filter((length) => length <= 18);
  const titles = trace.steps.flatMap(({ frames }) =>
    frames.map(({ name }) => Math.min(24, lengthOf(name)) + 8),
  );
  const pointsTo = (blocks: ValueBlock[], start: string): number =>
    blocks.some(({ rows }) => rows.some(({ to }) => to?.key.startsWith(start))) ? LANES : 0;
  return {
    stack: widest([
      130,
      (widest(labels) + 1) * CHAR + beside,
      widest(titles) * CHAR,
      ...variables.map(blockWidth),
    ]),
    beside,
    heap: others.length > 0 ? widest([140, ...others.map(blockWidth)]) : 0,
    stackLanes: pointsTo(variables, 'v'),
    heapLanes: pointsTo(others, 'b'),
    usesHeap: trace.steps.some(({ heap }) => heap.length > 0),
  };
}

function placeRows(rows: ValueRow[], x: number, top: number, width: number): PlacedRow[] {
  const offsets = valueOffsets(rows);
  let y = top;
  return rows.map((row, at) => {
    const valueX = x + (offsets[at] ?? 0);
    const all = row.cells ?? [];
    const [size, perLine] = [cellWidth(all), cellsPerLine(all)];
    const inset = isBare(row) || !row.cells ? 0 : 4;
    const cells = all.map((_, index) => ({
      x: valueX + (index % perLine) * size,
      y: y + inset + Math.floor(index / perLine) * (ROW + CELL_GAP),
      width: size,
      height: ROW,
    }));
    const height = (cells.at(-1)?.y ?? y) - y + ROW + inset;
    const placed = {
      row,
      x,
      y,
      width: isBare(row) ? valueWidth(row) : width,
      height,
      valueX,
      cells,
    };
    y += height;
    return placed;
  });
}

export function layOutStep(trace: Trace, step: TraceStep): PictureLayout {
  const widths = measured.get(trace) ?? widthsOf(trace);
  measured.set(trace, widths);
  const stackX = 1 + 2 * PAD;
  const stackWidth = widths.stack + widths.stackLanes + 4 * PAD;
  const heapLeft = 1 + stackWidth + COLUMN_GAP;
  const heapWidth = widths.heap + widths.heapLanes + 2 * PAD;
  const layout: PictureLayout = {
    width: (widths.heap ? heapLeft + heapWidth : 1 + stackWidth) + 1,
    height: 0,
    regions: [],
    frames: [],
    notes: [],
    blocks: [],
    edges: [stackX + widths.stack, heapLeft + PAD + widths.heap],
  };

  /** Gives where the next block may start. */
  const place = (block: ValueBlock, column: 0 | 1, y: number): number => {
    const [x, width] = column ? [heapLeft + PAD, widths.heap] : [stackX, widths.stack];
    const room = width - widths.beside;
    const isBeside = isSmall(block) && (labelLength(block) + 0.9) * CHAR <= room;
    const rows = isBeside
      ? placeRows(block.rows, x + room, y, widths.beside)
      : placeRows(block.rows, x, y + (labelLength(block) ? LABEL : 0), width);
    layout.blocks.push({ block, column, rows, label: { x, y: y + (isBeside ? 15 : 12), width } });
    const last = rows.at(-1);
    return (
      (last ? last.y + last.height : y) + BLOCK_GAP + (last?.row.cells ? CELL_GAP - 3 : 4 * column)
    );
  };

  let y = TITLE;
  for (const [at, { name, line, variables, omitted }] of step.frames.entries()) {
    if (omitted) {
      layout.notes.push({ x: stackX, y: y + 13, text: `${omitted} more calls` });
      y += ROW + 2;
    }
    const top = y;
    y = blocksOf(trace, variables).reduce((next, block) => place(block, 0, next), y + FRAME_TITLE);
    const frame = { x: 1 + PAD, y: top, width: stackWidth - 2 * PAD, height: y - top };
    const current = at === step.frames.length - 1;
    layout.frames.push({ ...frame, title: clipped(name, 24), note: `line ${line}`, current });
    y += PAD;
  }
  if (step.frames.length === 0) layout.notes.push({ x: 1 + PAD, y: TITLE + 13, text: 'empty' });
  const stackBottom = Math.max(y, TITLE + ROW + PAD);

  /** A block is level with the variable that points to it, where there is room. */
  const placeAll = (indexes: number[], top: number): number =>
    blocksOf(trace, indexes).reduce((next, block) => {
      const source = layout.blocks
        .flatMap(({ column, rows }) => (column === 0 ? rows : []))
        .find(({ row }) => row.to?.key === block.key && (!row.to.dashed || indexes !== step.heap));
      const level = (source?.y ?? 0) - (labelLength(block) ? LABEL : 0);
      return place(block, 1, Math.max(next, level));
    }, top + TITLE);
  // A program that has no heap keeps this region in every step, so that the picture is steady.
  const hasOthers = step.elsewhere.length > 0 || (widths.heap > 0 && !widths.usesHeap);
  const heapBottom = widths.usesHeap
    ? Math.max(placeAll(step.heap, 0), TITLE + ROW + PAD)
    : 1 - PAD;
  if (widths.usesHeap && step.heap.length === 0) {
    layout.notes.push({ x: heapLeft + PAD, y: TITLE + 13, text: 'nothing to draw' });
  }
  const bottom = Math.max(
    stackBottom,
    hasOthers ? placeAll(step.elsewhere, heapBottom + PAD) : heapBottom,
  );
  const region = (title: string, x: number, width: number, top: number, end: number): number =>
    layout.regions.push({ title, x, width, y: top, height: end - top });
  region('Stack', 1, stackWidth, 1, bottom);
  if (widths.usesHeap) region('Heap', heapLeft, heapWidth, 1, hasOthers ? heapBottom : bottom);
  if (hasOthers) region('Static or temporary', heapLeft, heapWidth, heapBottom + PAD, bottom);
  return { ...layout, height: bottom + 1 };
}
