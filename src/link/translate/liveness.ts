// Keeps only the statements whose results are used. That removes nearly every condition, the saving
// and restoring of registers, and most of what moves between registers and globals.
import { Value } from '../wasm/values.ts';
import { assign, inOrder, type Assignment, type BasicBlock, type Statement } from './blocks.ts';
import { CONDITION, Variables, type Condition } from './variables.ts';

const CONDITIONS = Object.entries(CONDITION) as [Condition, number][];
/** Trees are written out by recursion, so a long chain of statements is not made into one. */
const MOST_MERGED = 12;

/** Walks a block backwards from what is `live` at its end, and visits what has to stay. */
function walkBack(
  block: BasicBlock,
  live: Variables,
  keep?: (statement: Assignment) => void,
): void {
  const visit = (statement: Assignment): void => {
    keep?.(statement);
    for (const variable of statement.to) live.delete(variable);
    live.addAll(statement.value);
  };
  if (block.value) visit({ kind: 'assign', at: block.at, to: [], value: block.value });
  for (let index = block.statements.length - 1; index >= 0; index -= 1) {
    const statement = block.statements[index] as Statement;
    if (statement.kind === 'conditions') {
      if (((live.low >> CONDITION.overflow) & 0xff) === 0) continue;
      const used = CONDITIONS.filter(([, variable]) => live.has(variable));
      for (const [name, variable] of used)
        visit(assign(statement.at, variable, statement.conditions(name)));
    } else if (
      statement.kind === 'assign' &&
      (statement.effect || live.has(statement.to[0] as number))
    ) {
      visit(statement);
    }
  }
}

function usesOf(tree: Value, variable: number): number {
  if (((variable < 32 ? tree.low : tree.high) & (1 << variable)) === 0) return 0;
  return tree.inputs.reduce(
    (sum, input) => sum + usesOf(input, variable),
    tree.variable === variable ? 1 : 0,
  );
}

function substituted(tree: Value, variable: number, value: Value): Value {
  if (tree.variable === variable) return value;
  if (usesOf(tree, variable) === 0) return tree;
  const copy = new Value(
    tree.code,
    tree.inputs.map((input) => substituted(input, variable, value)),
  );
  copy.link = tree.link;
  return copy;
}

/** The statements that stay. One whose only use is in the next becomes part of that. */
function prune(block: BasicBlock, live: Variables): void {
  const kept: Assignment[] = [];
  let liveAfterLast = live.copy();
  let merged = 0;
  walkBack(block, live, (statement) => {
    const last = kept.at(-1);
    const [variable = -1] = statement.to;
    const endsThere = last && (!liveAfterLast.has(variable) || last.to.includes(variable));
    if (
      endsThere &&
      !statement.effect &&
      merged < MOST_MERGED &&
      usesOf(last.value, variable) === 1
    ) {
      last.value = substituted(last.value, variable, statement.value);
      merged += 1;
    } else {
      kept.push({ ...statement });
      liveAfterLast = live.copy();
      merged = 0;
    }
  });
  if (block.value) block.value = kept.shift()?.value;
  block.statements = kept.reverse();
}

/** Gives the variables that are in use at the start of each block. Only assignments remain. */
export function removeUnused(entry: BasicBlock): Map<BasicBlock, Variables> {
  const blocks = inOrder(entry).reverse();
  const atStart = new Map(blocks.map((block) => [block, new Variables()]));
  const sources = new Map(blocks.map((block) => [block, [] as BasicBlock[]]));
  for (const block of blocks) for (const target of block.targets) sources.get(target)?.push(block);
  function atEnd({ targets }: BasicBlock): Variables {
    const live = new Variables();
    for (const target of targets) live.addAll(atStart.get(target) as Variables);
    return live;
  }

  const pending = new Set(blocks);
  for (const block of pending) {
    pending.delete(block);
    const live = atEnd(block);
    walkBack(block, live);
    if (atStart.get(block)?.addAll(live))
      for (const source of sources.get(block) ?? []) pending.add(source);
  }
  for (const block of blocks) prune(block, atEnd(block));
  return atStart;
}
