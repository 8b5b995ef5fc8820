// WebAssembly cannot jump just anywhere: only forwards out of a block, or back to a loop's start.
// So the blocks are put in an order in which every other jump goes forwards.
import { constant, i32 } from '../wasm/values.ts';
import { assign, inOrder, type BasicBlock } from './blocks.ts';
import { CHOICE, get } from './variables.ts';

/** A block, or a loop whose body starts with that block. */
export interface FlowShape {
  block: BasicBlock;
  body?: FlowShape[];
}

/** Groups of blocks that all lead to each other, in order. Jumps back to `start` do not count. */
function cyclesOf(blocks: BasicBlock[], sources: Map<BasicBlock, BasicBlock[]>): Set<BasicBlock>[] {
  const placed = new Set<BasicBlock>();
  return blocks.flatMap((block) => {
    if (placed.has(block)) return [];
    const group = new Set([block]);
    for (const member of group) {
      placed.add(member);
      for (const source of sources.get(member) ?? []) if (!placed.has(source)) group.add(source);
    }
    return [group];
  });
}

/** Gives a cycle with several ways in a single one: a block that chooses among them. */
function joinEntries(
  cycle: Set<BasicBlock>,
  entries: BasicBlock[],
  sources: Map<BasicBlock, BasicBlock[]>,
): BasicBlock[] {
  const at = entries[0]?.at ?? 0;
  const chooser: BasicBlock = {
    at,
    statements: [],
    exit: 'table',
    value: i32.fromI64(get(CHOICE)),
    targets: entries,
  };
  const added = [chooser];
  entries.forEach((entry, number) => {
    const [inside, outside] = [0, 1].map((): BasicBlock => ({
      at,
      statements: [assign(at, CHOICE, constant(number))],
      exit: 'jump',
      targets: [chooser],
    })) as [BasicBlock, BasicBlock];
    added.push(inside, outside);
    for (const source of sources.get(entry) ?? []) {
      source.targets = source.targets.map((target) =>
        target !== entry ? target : cycle.has(source) ? inside : outside,
      );
    }
  });
  return added;
}

/** Orders the blocks that are reached from `start`, among `members` if those are given. */
export function arrange(start: BasicBlock, members?: Set<BasicBlock>): FlowShape[] {
  const blocks = inOrder(start, (block) => members?.has(block) ?? true);
  const sources = new Map(blocks.map((block) => [block, [] as BasicBlock[]]));
  for (const block of blocks) {
    for (const target of block.targets) if (target !== start) sources.get(target)?.push(block);
  }
  const cycles = cyclesOf(blocks, sources).map((cycle) => ({
    cycle,
    entries: [...cycle].filter(
      (block) => block === start || sources.get(block)?.some((source) => !cycle.has(source)),
    ),
  }));

  const tangled = cycles.find(({ entries }) => entries.length > 1);
  if (tangled)
    return arrange(
      start,
      new Set([...blocks, ...joinEntries(tangled.cycle, tangled.entries, sources)]),
    );
  return cycles.map(({ cycle, entries: [block = start] }) =>
    sources.get(block)?.some((source) => cycle.has(source))
      ? { block, body: arrange(block, cycle) }
      : { block },
  );
}
