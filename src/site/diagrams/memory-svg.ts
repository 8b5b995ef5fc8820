import type { Element, ElementContent } from 'hast';
import { h, s } from 'hastscript';
import { targetOf, type MemoryDiagram, type PointerTarget } from '../../course/memory-diagram.ts';
import {
  LANE,
  PAD,
  ROW,
  labelOf,
  layOut,
  type DiagramLayout,
  type PlacedBlock,
} from './memory-layout.ts';
import { describeMemory } from './memory-words.ts';

interface Pointer {
  from: PlacedBlock;
  row: number;
  dashed: boolean;
  target: PointerTarget;
  to: PlacedBlock;
}

/** Below this share of its size a diagram is too small to read, and scrolls instead. */
const LEAST_SCALE = 0.72;
const MOST_SCALE = 1.12;
const BASELINE = 16;

function drawBlock(placed: PlacedBlock, pointers: Pointer[]): Element {
  const { block, x, y, width, height, nameWidth, cellWidth } = placed;
  const ranges = pointers.flatMap(({ to, target }) =>
    to === placed && target.cells ? [target.cells] : [],
  );
  const cells = block.cells.flatMap((cell, at) => {
    const pointedAt = ranges.some(([first, end]) => at >= first && at < end);
    const left = x + at * cellWidth;
    const kind = cell === '' ? 'spare' : pointedAt ? 'marked' : '';
    return [
      s('rect', { class: `slot ${kind}`, x: left, y, width: cellWidth, height }),
      s('text.middle', { x: left + cellWidth / 2, y: y + BASELINE }, cell),
    ];
  });
  const rows = block.rows.flatMap(({ name, value }, at) => {
    const top = y + at * ROW;
    return [
      s('rect.slot', { x, y: top, width, height: ROW }),
      name && s('text.soft', { x: x + PAD, y: top + BASELINE }, name),
      value && s('text', { x: x + nameWidth + PAD, y: top + BASELINE }, value),
    ];
  });
  return s('g', { class: block.state }, [
    s('text.label', { x, y: y - 6 }, labelOf(block)),
    ...cells,
    ...rows,
  ]);
}

function drawArrow(
  { from, row, dashed, target, to }: Pointer,
  layout: DiagramLayout,
  lane: number,
): Element {
  const backwards = to.column < from.column;
  const [x, y] = [from.x + from.width - PAD - 2, from.y + row * ROW + ROW / 2];
  const column = layout.columns[from.column];
  const edge = column ? column.x + column.width : x;
  const outside = edge - PAD - lane * LANE;
  // An arrow that runs to the left passes under its own block, so as not to strike its text.
  const below = from.y + from.height + 6;
  const leftwards = `M${x} ${y}H${from.x + from.width + 5}V${below}H${from.x - 12}`;
  const [firstCell = 0] = target.cells ?? [];
  let path: string;
  let tip: [x: number, y: number, angle: number];
  if (to.block.cells.length > 0 && (firstCell > 0 || to.column <= from.column)) {
    const [endX, endY] = [to.x + (firstCell + 0.5) * to.cellWidth, to.y + ROW];
    const turn = to.column === from.column ? outside : to.x - 24;
    path = `${backwards ? leftwards : `M${x} ${y}H${turn}`}V${endY + 15}H${endX}V${endY + 5}`;
    tip = [endX, endY, -90];
  } else {
    const endY = to.y + (target.row ?? 0) * ROW + ROW / 2;
    if (to.column > from.column) {
      const start = Math.max(edge - PAD, to.x - 80);
      const middle = (start + to.x) / 2;
      path = `M${x} ${y}H${start}C${middle} ${y} ${middle - 8} ${endY} ${to.x - 6} ${endY}`;
      tip = [to.x, endY, 0];
    } else {
      const endX = to.x + to.width;
      // It arrives a little high, clear of any arrow that leaves the same row.
      const arrive = endY - 6;
      path = backwards
        ? `${leftwards}C${from.x - 36} ${below} ${endX + 30} ${arrive} ${endX + 6} ${arrive}`
        : `M${x} ${y}H${outside}V${arrive}H${endX + 6}`;
      tip = [endX, arrive, 180];
    }
  }
  const dangling = to.block.state ? 'dangling' : '';
  return s('g', { class: `arrow ${dashed ? 'dashed' : ''} ${dangling}` }, [
    s('path.shaft', { d: path }),
    s('circle', { cx: x, cy: y, r: 3 }),
    s('path', {
      d: 'M0 0L-8 -4V4Z',
      transform: `translate(${tip[0]} ${tip[1]}) rotate(${tip[2]})`,
    }),
  ]);
}

function pointersOf(diagram: MemoryDiagram, layout: DiagramLayout): Pointer[] {
  return layout.blocks.flatMap((from) =>
    from.block.rows.flatMap(({ to: name, dashed }, row) => {
      const target = name ? targetOf(diagram, name) : undefined;
      const to = layout.blocks.find(({ block }) => block === target?.block);
      return target && to ? [{ from, row, dashed, target, to }] : [];
    }),
  );
}

const within = (pointers: Pointer[], column: number): Pointer[] =>
  pointers.filter(({ from, to }) => from.column === column && to.column === column);

export function renderMemory(diagram: MemoryDiagram, caption: ElementContent[]): Element {
  const trial = pointersOf(diagram, layOut(diagram, []));
  const layout = layOut(
    diagram,
    diagram.columns.map((_, column) => within(trial, column).length),
  );
  const pointers = pointersOf(diagram, layout);
  const [width, height] = [Math.ceil(layout.width), Math.ceil(layout.height)];
  const picture = s(
    'svg',
    {
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      ariaLabel: describeMemory(diagram),
      style: `max-width:${Math.round(width * MOST_SCALE)}px;min-width:${Math.round(width * LEAST_SCALE)}px`,
    },
    [
      ...layout.columns.flatMap(({ title, ...box }) => [
        s('rect.region', { ...box, rx: 8 }),
        s('text.title', { x: box.x + PAD, y: 20 }, title),
      ]),
      ...layout.blocks.map((block) => drawBlock(block, pointers)),
      ...pointers.map((pointer) =>
        drawArrow(pointer, layout, within(pointers, pointer.from.column).indexOf(pointer)),
      ),
    ],
  );
  return h(
    'figure.diagram.memory',
    h('div.diagram-picture', { tabIndex: 0 }, picture),
    h('figcaption', caption),
  );
}
