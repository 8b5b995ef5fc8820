// The stack and the heap at one step, drawn as the course's memory diagrams are.
import type { JSX } from 'preact';
import { blocksOf } from '../../../inspect/steps/step-words.ts';
import type { ArrowTarget, Trace, TraceStep, ValueBlock } from '../../../inspect/steps/trace.ts';
import { routeArrows, type RoutedArrow } from './picture-arrows.ts';
import {
  CHAR,
  INDENT,
  PAD,
  clipped,
  layOutStep,
  noteOf,
  type PlacedValue,
} from './picture-layout.ts';

const BASELINE = 15;
/** Below this share of its size the picture is too small to read, and scrolls instead. */
const LEAST_SCALE = 0.72;
const MOST_SCALE = 1.08;

const classes = (all: Record<string, unknown>): string | undefined =>
  Object.keys(all)
    .filter((name) => all[name])
    .join(' ') || undefined;

const blocksIn = (trace: Trace, step?: TraceStep): ValueBlock[] =>
  step
    ? blocksOf(trace, [
        ...step.frames.flatMap((frame) => frame.variables),
        ...step.heap,
        ...step.elsewhere,
      ])
    : [];

function drawLabel({ block, label }: PlacedValue): JSX.Element | undefined {
  const { name = '', type = '' } = block;
  if (!name && !type) return undefined;
  const note = noteOf(block);
  const room = Math.floor(label.width / CHAR + 0.01) - name.length - note.length - (name ? 2 : 0);
  const shown = room > 3 ? clipped(type, room) : '';
  return (
    <text x={label.x} y={label.y}>
      {shown !== type && <title>{type}</title>}
      <tspan class="label">{name}</tspan>
      <tspan class="soft">{name && shown ? `: ${shown}` : shown}</tspan>
      {note && <tspan class="remark">{note}</tspan>}
    </text>
  );
}

/** `before` is the block in the step before, and `borrows` are the arrows that borrow from it. */
function drawBlock(
  placed: PlacedValue,
  before: ValueBlock | undefined,
  borrows: ArrowTarget[],
): JSX.Element {
  const { block, rows } = placed;
  const within = (at: number, [first, end]: [number, number]): boolean => first <= at && at < end;
  const isEmpty = block.state !== undefined && block.rows[0]?.text === block.state;
  return (
    <g key={block.key} class={isEmpty ? 'moved' : undefined}>
      {drawLabel(placed)}
      {rows.map(({ row, valueX, cells, ...box }, at) => {
        const old = before?.rows[at];
        const here = borrows.filter((each) => within(at, each.rows));
        const isPart = here.some(
          (each) =>
            !each.cells && each.rows[1] - each.rows[0] < rows.length && row.name !== 'strong',
        );
        const changed =
          !row.cells && (!old || old.text !== row.text || old.to?.key !== row.to?.key);
        return (
          <>
            <rect
              {...box}
              class={classes({ slot: true, changed, marked: isPart, bare: valueX === box.x })}
            />
            {row.name && (
              <text
                class="soft"
                x={box.x + PAD + (row.depth ?? 0) * INDENT}
                y={(cells[0] ?? box).y + BASELINE}
              >
                {row.name}
              </text>
            )}
            {row.text && (
              <text class={row.remark && 'remark'} x={valueX} y={box.y + BASELINE}>
                {clipped(row.text)}
              </text>
            )}
            {cells.map((cell, index) => {
              const text = row.cells?.[index] ?? '';
              const marked = here.some((each) => each.cells && within(index, each.cells));
              const kind = {
                slot: true,
                spare: !text,
                changed: text && old?.cells?.[index] !== text,
                marked,
              };
              return (
                <>
                  <rect {...cell} class={classes(kind)} />
                  {text && (
                    <text class="middle" x={cell.x + cell.width / 2} y={cell.y + BASELINE}>
                      {text}
                    </text>
                  )}
                </>
              );
            })}
          </>
        );
      })}
    </g>
  );
}

const drawArrow = ({ start: [x, y], path, tip, dashed, ended }: RoutedArrow): JSX.Element => (
  <g class={classes({ arrow: true, dashed, ended })}>
    <path class="shaft" d={path} />
    <circle cx={x} cy={y} r={3} />
    <path d="M0 0L-7 -3.5V3.5Z" transform={`translate(${tip[0]} ${tip[1]}) rotate(${tip[2]})`} />
  </g>
);

export function StepPicture({ trace, at }: { trace: Trace; at: number }): JSX.Element | null {
  const step = trace.steps[at];
  if (!step) return null;
  const layout = layOutStep(trace, step);
  const [width, height] = [Math.ceil(layout.width), Math.ceil(layout.height)];
  const before = new Map(blocksIn(trace, trace.steps[at - 1]).map((block) => [block.key, block]));
  const borrows = blocksIn(trace, step).flatMap(({ rows }) =>
    rows.flatMap(({ to }) => (to?.dashed && !to.ended ? [to] : [])),
  );
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label="The stack and the heap at this step. “In words”, below, describes them."
      style={`max-width:${Math.round(width * MOST_SCALE)}px;min-width:${Math.round(width * LEAST_SCALE)}px`}
    >
      {layout.regions.map(({ title, ...box }) => (
        <>
          <rect class="region" {...box} rx={8} />
          <text class="title" x={box.x + PAD} y={box.y + 18}>
            {title}
          </text>
        </>
      ))}
      {layout.frames.map(({ title, note, current, ...box }) => (
        <g class={classes({ call: true, current })}>
          <rect {...box} rx={5} />
          <text class="call-name" x={box.x + PAD} y={box.y + 16}>
            {title}
          </text>
          <text class="call-line" x={layout.edges[0]} y={box.y + 16}>
            {note}
          </text>
        </g>
      ))}
      {layout.notes.map(({ text, ...place }) => (
        <text class="remark" {...place}>
          {text}
        </text>
      ))}
      {layout.blocks.map((placed) => {
        const { key } = placed.block;
        return drawBlock(
          placed,
          before.get(key),
          borrows.filter((each) => each.key === key),
        );
      })}
      {routeArrows(layout).map(drawArrow)}
    </svg>
  );
}
