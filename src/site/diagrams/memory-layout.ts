// Where each block, row and cell of a memory diagram goes. All text is monospaced, so it can be
// measured by counting.
import type { Block, MemoryDiagram } from '../../course/memory-diagram.ts';

const CHAR = 7.3;
export const ROW = 24;
export const PAD = 8;
const LABEL = 20;
const TITLE = 32;
const BLOCK_GAP = 14;
const COLUMN_GAP = 40;
/** Room beside a column for each arrow that stays within it. */
export const LANE = 9;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedBlock extends Box {
  block: Block;
  column: number;
  /** The width of the row names. */
  nameWidth: number;
  cellWidth: number;
}

export interface DiagramLayout {
  width: number;
  height: number;
  columns: (Box & { title: string })[];
  blocks: PlacedBlock[];
}

const textWidth = (text = ''): number => [...text].length * CHAR;
const widest = (texts: (string | undefined)[]): number =>
  Math.max(0, ...texts.map((text) => textWidth(text)));

export function labelOf({ name, type, state }: Block): string {
  return [[name, type].filter(Boolean).join(': '), state && `(${state})`].filter(Boolean).join(' ');
}

function measure(block: Block): Pick<PlacedBlock, 'width' | 'height' | 'nameWidth' | 'cellWidth'> {
  const names = widest(block.rows.map(({ name }) => name));
  const nameWidth = names && names + 2 * PAD;
  const cellWidth = Math.max(ROW, widest(block.cells) + PAD);
  if (block.cells.length > 0) {
    return { width: cellWidth * block.cells.length, height: ROW, nameWidth, cellWidth };
  }
  const values = block.rows.map(({ value, to }) => textWidth(value) + (to ? 2 * PAD : 0));
  const width = nameWidth + Math.max(40, ...values.map((value) => value + 2 * PAD));
  return { width, height: ROW * block.rows.length, nameWidth, cellWidth };
}

/** `lanes` is, for each column, how many arrows run down its right side. */
export function layOut(diagram: MemoryDiagram, lanes: number[]): DiagramLayout {
  const layout: DiagramLayout = { width: 0, height: 0, columns: [], blocks: [] };
  let x = 1;
  diagram.columns.forEach(({ title, blocks }, column) => {
    const sizes = blocks.map(measure);
    const rowsWidth = Math.max(
      0,
      ...sizes.filter((_, at) => blocks[at]?.rows.length).map(({ width }) => width),
    );
    let y = TITLE;
    const placed = blocks.map((block, at): PlacedBlock => {
      const size = sizes[at] ?? measure(block);
      // Arrows to a cell come in from below, so cells keep room there.
      y += labelOf(block) ? LABEL : 0;
      const width = block.rows.length > 0 ? rowsWidth : size.width;
      const result = { ...size, width, block, column, x: x + PAD, y };
      y += size.height + BLOCK_GAP + (block.cells.length > 0 ? ROW / 2 : 0);
      return result;
    });
    const content = Math.max(
      textWidth(title) * 1.15,
      widest(blocks.map(labelOf)),
      ...placed.map(({ width }) => width),
    );
    const width = content + 2 * PAD + (lanes[column] ? PAD + (lanes[column] ?? 0) * LANE : 0);
    layout.columns.push({ title, x, y: 1, width, height: 0 });
    layout.blocks.push(...placed);
    layout.width = x + width + 1;
    layout.height = Math.max(layout.height, y, TITLE + ROW);
    x += width + COLUMN_GAP;
  });
  for (const column of layout.columns) column.height = layout.height - 2;
  return layout;
}
