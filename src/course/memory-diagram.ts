// A `memory` fence: the data that a memory diagram is drawn from.
import { z } from 'zod';
import { Problem } from '../common/problem.ts';
import { validate } from '../common/schema.ts';

const label = z.union([z.string(), z.number(), z.boolean()]).transform(String);

const rowSchema = z.strictObject({
  name: label.optional(),
  value: label.optional(),
  /** Makes the row a pointer: `block`, `block.row`, `block[2]` or `block[1..3]`. */
  to: z.string().optional(),
  /** A dashed arrow, for a pointer that does not own: a borrow, or a `Weak`. */
  dashed: z.boolean().default(false),
});

const blockSchema = z
  .strictObject({
    /** What pointers call it. Its name, unless given. */
    id: z.string().optional(),
    name: label.optional(),
    type: z.string().optional(),
    state: z.enum(['moved', 'freed']).optional(),
    /** Fields, one above another. */
    rows: z.array(rowSchema).default([]),
    /** Elements, side by side. An empty string is unused capacity. */
    cells: z.array(label).default([]),
  })
  .refine(
    ({ rows, cells }) => rows.length > 0 !== cells.length > 0,
    'needs rows or cells, not both',
  );

const diagramSchema = z.strictObject({
  caption: z.string().min(1),
  columns: z
    .array(z.strictObject({ title: z.string(), blocks: z.array(blockSchema) }))
    .min(1)
    .max(3),
});

export type Row = z.output<typeof rowSchema>;
export type Block = z.output<typeof blockSchema>;
export type MemoryDiagram = z.output<typeof diagramSchema>;

export interface PointerTarget {
  block: Block;
  row?: number;
  /** Cells from the first up to, but not including, the second. */
  cells?: [number, number];
}

export function targetOf(diagram: MemoryDiagram, to: string): PointerTarget | undefined {
  const [, id, rowName, first, last] = /^(.+?)(?:\.(\w+)|\[(\d+)(?:\.\.(\d+))?\])?$/.exec(to) ?? [];
  const blocks = diagram.columns.flatMap((column) => column.blocks);
  const [block, twin] = blocks.filter((each) => (each.id ?? each.name) === id);
  if (!block || twin) return undefined;
  if (rowName) {
    const row = block.rows.findIndex(({ name }) => name === rowName);
    return row < 0 ? undefined : { block, row };
  }
  if (!first) return { block };
  const end = last ? Number(last) : Number(first) + 1;
  return end > block.cells.length ? undefined : { block, cells: [Number(first), end] };
}

export function makeMemoryDiagram(data: unknown, origin: string): MemoryDiagram {
  const diagram = validate(diagramSchema, data, origin);
  const rows = diagram.columns.flatMap(({ blocks }) => blocks).flatMap((block) => block.rows);
  const loose = rows.find(({ to }) => to && !targetOf(diagram, to));
  if (loose) {
    throw new Problem(
      `${origin}: "to: ${loose.to}" does not point at exactly one thing.`,
      'Give the block an id of its own.',
    );
  }
  return diagram;
}
