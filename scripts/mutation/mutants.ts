// A lab's solution with one small mistake in it, and a seeded choice among all such.
import { diffArrays } from 'diff';
import type { Node, Parser } from 'web-tree-sitter';
import { hashOf } from '../../src/common/cache.ts';
import type { Lab } from '../../src/labs/lab.ts';
import type { Files } from '../../src/toolchain/types.ts';
import { mutationsAt, type Mutation, type MutationKind } from './mutations.ts';

export interface Mutant {
  /** Stays the same when other lines of the solution change. */
  id: string;
  kind: MutationKind;
  path: string;
  line: number;
  /** The lines that it touches, as they were and as they are now. */
  before: string;
  after: string;
  files: Files;
}

/** The rows of `solution`, from 0, that the starter does not give. */
function writtenRows(starter: string, solution: string): Set<number> {
  const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const rows = diffArrays(linesOf(starter), linesOf(solution))
    .filter(({ removed }) => !removed)
    .flatMap(({ added, value }) => value.map(() => added));
  return new Set(rows.flatMap((added, row) => (added ? [row] : [])));
}

/** Tests are not what is graded, and nor is a `main` that only shows the rest at work. */
function isUngraded(node: Node, { runs, checks }: Lab): boolean {
  if (/^#\[(test|cfg\(test\)|should_panic.*)\]$/.test(node.previousNamedSibling?.text ?? ''))
    return true;
  const isMain = node.type === 'function_item' && node.childForFieldName('name')?.text === 'main';
  return isMain && runs.length === 0 && !/\bmain\b/.test(checks['checks.rs'] ?? '');
}

function mutationsUnder(node: Node, lab: Lab): Mutation[] {
  if (node.type === 'attribute_item' || isUngraded(node, lab)) return [];
  return [
    ...mutationsAt(node),
    ...node.namedChildren.flatMap((child) => mutationsUnder(child, lab)),
  ];
}

function mutantsOfFile(parser: Parser, lab: Lab, path: string, source: string): Mutant[] {
  const tree = parser.parse(source);
  if (!tree) return [];
  const written = writtenRows(lab.starter[path] ?? '', source);
  const seen = new Map<string, number>();
  const mutants = mutationsUnder(tree.rootNode, lab)
    .filter(({ target }) => written.has(target.startPosition.row))
    .map(({ kind, target, text }): Mutant => {
      const [head, tail] = [source.slice(0, target.startIndex), source.slice(target.endIndex)];
      const around = (middle: string): string =>
        `${head.slice(head.lastIndexOf('\n') + 1)}${middle}${tail.split('\n', 1)[0]}`
          .replace(/\s+/g, ' ')
          .trim();
      const [before, after] = [around(target.text), around(text)];
      const change = hashOf([lab.id, path, before, after]);
      seen.set(change, (seen.get(change) ?? 0) + 1);
      const files = { ...lab.solution, [path]: head + text + tail };
      const line = target.startPosition.row + 1;
      return { id: `${change}-${seen.get(change)}`, kind, path, line, before, after, files };
    });
  tree.delete();
  return mutants;
}

/** Every mutant of the lines that the learner has to write. */
export function mutantsOf(parser: Parser, lab: Lab): Mutant[] {
  return Object.entries(lab.solution)
    .filter(([path]) => path.endsWith('.rs') && !path.startsWith('tests/'))
    .flatMap(([path, source]) => mutantsOfFile(parser, lab, path, source));
}

/** At most `cap`, taking each kind in turn, so that the many numbers do not crowd out one guard. */
export function sampleOf(mutants: Mutant[], cap: number, seed: string): Mutant[] {
  const taken = new Map<MutationKind, number>();
  return mutants
    .map((mutant) => ({ mutant, lot: hashOf([seed, mutant.id]) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ mutant }) => {
      const round = taken.get(mutant.kind) ?? 0;
      taken.set(mutant.kind, round + 1);
      return { mutant, round };
    })
    .sort((a, b) => a.round - b.round)
    .slice(0, cap)
    .map(({ mutant }) => mutant);
}
