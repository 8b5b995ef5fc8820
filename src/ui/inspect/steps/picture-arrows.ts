// The route of each pointer's arrow.
import type { ArrowTarget } from '../../../inspect/steps/trace.ts';
import {
  COLUMN_GAP,
  LANES,
  PAD,
  ROW,
  type PictureLayout,
  type PlacedRow,
  type PlacedValue,
} from './picture-layout.ts';

export interface RoutedArrow {
  start: [x: number, y: number];
  path: string;
  tip: [x: number, y: number, angle: number];
  dashed?: boolean;
  ended?: boolean;
}

interface Link {
  from: PlacedValue;
  row: PlacedRow;
  target: ArrowTarget;
  to: PlacedValue;
  end: PlacedRow;
}

const HEAD = 6;
const FIRST_LANE = 11;

function linksOf({ blocks }: PictureLayout): Link[] {
  const byKey = new Map(blocks.map((placed) => [placed.block.key, placed]));
  return blocks.flatMap((from) =>
    from.rows.flatMap((row) => {
      const target = row.row.to;
      const to = target && byKey.get(target.key);
      const end = target && to?.rows[target.rows[0]];
      return to && end ? [{ from, row, target, to, end }] : [];
    }),
  );
}

/** How far from the blocks each arrow runs that stays in its column. The shortest runs nearest. */
function lanesOf(links: Link[]): Map<Link, number> {
  const extent = ({ row, end }: Link): [number, number] => [
    Math.min(row.y, end.y),
    Math.max(row.y, end.y) + ROW,
  ];
  const length = (link: Link): number => extent(link)[1] - extent(link)[0];
  const lanes: Link[][] = [];
  for (const link of links.toSorted((a, b) => length(a) - length(b))) {
    const [top, bottom] = extent(link);
    const isFree = (lane: Link[]): boolean =>
      lane.every((other) => extent(other)[1] <= top || bottom <= extent(other)[0]);
    const lane = lanes.find(isFree);
    if (lane) lane.push(link);
    else lanes.push([link]);
  }
  const spacing = Math.min(6, (LANES + PAD - FIRST_LANE - 3) / Math.max(1, lanes.length - 1));
  return new Map(
    lanes.flatMap((lane, at) => lane.map((link) => [link, FIRST_LANE + at * spacing])),
  );
}

/** How far under a cell an arrow runs to it. Arrows to different cells of a row keep apart. */
function depthOf(link: Link, links: Link[]): number {
  const cellOf = ({ target }: Link): number => target.cells?.[0] ?? 0;
  const cells = links.filter(({ end, target }) => end === link.end && target.dashed).map(cellOf);
  const fromLeft = link.from.column < link.to.column;
  const nearer = new Set(
    cells.filter((cell) => (fromLeft ? cell < cellOf(link) : cell > cellOf(link))),
  );
  const isLastLine = link.end.cells[cellOf(link)]?.y === link.end.cells.at(-1)?.y;
  return HEAD + 3 + (nearer.size % 3) * (isLastLine ? 4 : 1.5);
}

function route(
  { from, row, target, to, end }: Link,
  layout: PictureLayout,
  depth: number,
  lane = 0,
): RoutedArrow {
  const backwards = to.column < from.column;
  const forwards = to.column > from.column;
  const [x, y] = [backwards ? row.x : row.x + row.width - PAD - 2, row.y + ROW / 2];
  const gapEnd = (layout.regions[1]?.x ?? 0) - 4;
  const gapStart = gapEnd - COLUMN_GAP - PAD;
  const across = (endY: number): string => {
    const [near, far] = backwards ? [gapEnd, gapStart] : [gapStart, gapEnd];
    const middle = (near + far) / 2;
    return `M${x} ${y}H${near}C${middle} ${y} ${middle} ${endY} ${far} ${endY}`;
  };
  const around = (endY: number): string =>
    forwards || backwards ? across(endY) : `M${x} ${y}H${layout.edges[from.column] + lane}V${endY}`;
  const arrow = {
    start: [x, y] as RoutedArrow['start'],
    dashed: target.dashed,
    ended: target.ended,
  };

  const isWhole = !target.cells && (to.column === 0 || !!end.row.name);
  const cell = isWhole ? undefined : end.cells[target.cells?.[0] ?? 0];
  // The owner's arrow comes from the left, so one that borrows the first element comes from below.
  if (
    cell &&
    (target.dashed ? !forwards || cell !== end.cells[0] || to.block.type === undefined : !forwards)
  ) {
    const [endX, endY] = [cell.x + cell.width / 2, cell.y + ROW];
    const path = `${around(endY + depth)}H${endX}V${endY + HEAD}`;
    return { ...arrow, path, tip: [endX, endY, -90] };
  }
  if (forwards) {
    const endY = end.y + ROW / 2;
    return { ...arrow, path: `${across(endY)}H${end.x - HEAD}`, tip: [end.x, endY, 0] };
  }
  // It arrives a little high, clear of any arrow that leaves the same row.
  const [endX, endY] = [end.x + end.width, end.y + (end.row.to ? 4 : ROW / 2)];
  return { ...arrow, path: `${around(endY)}H${endX + HEAD}`, tip: [endX, endY, 180] };
}

export function routeArrows(layout: PictureLayout): RoutedArrow[] {
  const links = linksOf(layout);
  const lanes = [0, 1].map((column) =>
    lanesOf(links.filter(({ from, to }) => from.column === column && to.column === column)),
  );
  // Where arrows meet, the one that matters more is drawn on top.
  const rank = ({ ended, dashed }: RoutedArrow): number => (ended ? 0 : dashed ? 1 : 2);
  return links
    .map((link) => route(link, layout, depthOf(link, links), lanes[link.from.column]?.get(link)))
    .sort((a, b) => rank(a) - rank(b));
}
