// A step in sentences, for a reader who cannot see the picture.
import type { ArrowTarget, Trace, TraceStep, ValueBlock, ValueRow } from './trace.ts';

export const blocksOf = ({ blocks }: Trace, indexes: number[]): ValueBlock[] =>
  indexes.flatMap((index) => blocks[index] ?? []);

/** What is about to happen, or how the run ended. */
export function headlineOf({ kind, message, at, frames }: TraceStep, severalFiles = false): string {
  if (message) return message;
  const line = `line ${at?.line}${severalFiles ? ` of ${at?.file}` : ''}`;
  if (kind === 'close') return `Next, the block ends at ${line} and drops what it owns.`;
  const name = frames.length > 1 ? `, in ${frames.at(-1)?.name}` : '';
  return `Next to run: ${line}${name}.`;
}

/** A warning for the variables that show only their type, since what they own is not drawn. */
export function opaqueNoteOf(trace: Trace, { frames }: TraceStep): string | undefined {
  const names = frames
    .flatMap(({ variables }) => blocksOf(trace, variables))
    .filter(
      ({ type, rows: [row] }) => row?.remark && row.text === type && !/^(&|fn\()/.test(type ?? ''),
    )
    .map(({ name }) => `\`${name}\``);
  if (names.length === 0) return undefined;
  return `Only the type of ${[...new Set(names)].join(', ')} is shown, so any memory that it owns is not drawn.`;
}

export interface WordedPart {
  title: string;
  sentences: string[];
}

/** Each frame, the heap, and what is elsewhere. */
export function memoryInWords(trace: Trace, step: TraceStep): WordedPart[] {
  const [heap, elsewhere] = [blocksOf(trace, step.heap), blocksOf(trace, step.elsewhere)];
  const named = new Map<string, [string, ValueBlock]>();
  heap.forEach((block, at) => named.set(block.key, [`heap block ${at + 1}`, block]));
  elsewhere.forEach((block, at) => named.set(block.key, [`value ${at + 1}`, block]));
  for (const { name, variables } of step.frames) {
    const where = step.frames.length > 1 ? ` in ${name}` : '';
    for (const block of blocksOf(trace, variables))
      named.set(block.key, [block.name + where, block]);
  }

  const targetInWords = ({ key, rows, cells, dashed, ended }: ArrowTarget): string => {
    const [name = '', block] = named.get(key) ?? [];
    const all = block?.rows ?? [];
    const names = all
      .slice(...rows)
      .filter((row) => row.depth === all[rows[0]]?.depth)
      .flatMap((row) => row.name ?? []);
    const isPart =
      dashed && rows[1] - rows[0] < all.length && names[0] !== 'strong' && names.length > 0;
    const field = isPart ? `${[...new Set([names[0], names.at(-1)])].join(' to ')} of ` : '';
    const [first = 0, end = 0] = cells ?? [];
    const elements =
      end - first > 1 ? `elements ${first} to ${end - 1} of ` : `element ${first} of `;
    const whole = `${dashed ? 'points to' : 'owns'} ${cells ? elements : ''}${field}${name}`;
    return ended ? `${whole}, and is not used again` : whole;
  };
  const rowInWords = ({ name, text, cells, to }: ValueRow): string => {
    const used = cells?.filter(Boolean);
    const spare = cells && used && used.length < cells.length ? ' and unused capacity' : '';
    const value = used ? `[${used.join(', ')}]${spare}` : text;
    const parts = [
      name,
      name && value && 'is',
      value,
      value && to && 'and',
      to && targetInWords(to),
    ];
    return parts.filter(Boolean).join(' ');
  };
  const blockInWords = (block: ValueBlock): string => {
    const { name = named.get(block.key)?.[0], type, state, shadowed, rows } = block;
    const contents = rows.map(rowInWords).join('; ');
    const notes = [type, shadowed && 'shadowed', state !== contents && state].filter(Boolean);
    return `${name}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}: ${contents}.`;
  };
  const parts = step.frames.map(({ name, line, variables, omitted }) => ({
    title: `${omitted ? `After ${omitted} more calls, ` : ''}${name}, at line ${line}`,
    sentences:
      variables.length > 0 ? blocksOf(trace, variables).map(blockInWords) : ['No variables.'],
  }));
  return [
    ...parts,
    { title: 'Heap', sentences: heap.length > 0 ? heap.map(blockInWords) : ['Nothing to draw.'] },
    ...(elsewhere.length > 0
      ? [{ title: 'Static or temporary', sentences: elsewhere.map(blockInWords) }]
      : []),
  ];
}
