// A memory diagram in sentences, for a reader who cannot see it.
import { targetOf, type Block, type MemoryDiagram, type Row } from '../../course/memory-diagram.ts';

function nameOf(block: Block): string {
  const known = block.name ?? block.type;
  return known ?? `the block ${(block.id ?? '').replaceAll(/[-_]/g, ' ')}`.trim();
}

function describeRow(diagram: MemoryDiagram, { name, value, to, dashed }: Row): string {
  const target = to ? targetOf(diagram, to) : undefined;
  if (!target) return name && value ? `${name} is ${value}` : (value ?? `${name ?? 'it'} is empty`);
  const [first, end = 0] = target.cells ?? [];
  const cells = end - 1 === first ? `element ${first} of ` : `elements ${first} to ${end - 1} of `;
  const field = target.row === undefined ? '' : `${target.block.rows[target.row]?.name} in `;
  const how = dashed ? 'points, without owning, to' : 'points to';
  return `${name ?? 'it'} ${how} ${target.cells ? cells : field}${nameOf(target.block)}`;
}

function describeBlock(diagram: MemoryDiagram, block: Block): string {
  const type = block.name && block.type ? `, of type ${block.type}` : '';
  if (block.state === 'moved') return `${nameOf(block)}${type}, has been moved from.`;
  const contents = [
    ...block.cells.map((cell) => cell || 'unused'),
    ...block.rows.map((row) => describeRow(diagram, row)),
  ];
  return `${nameOf(block)}${type}${block.state ? ', now freed' : ''}: ${contents.join(', ')}.`;
}

export function describeMemory(diagram: MemoryDiagram): string {
  const columns = diagram.columns.map(({ title, blocks }) =>
    [
      `${title}.`,
      ...(blocks.length > 0 ? blocks.map((block) => describeBlock(diagram, block)) : ['Empty.']),
    ].join(' '),
  );
  return columns.join(' ');
}
