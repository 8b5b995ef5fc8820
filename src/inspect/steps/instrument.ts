// Makes a crate report each of its steps to the tracer. Every line keeps its number.
import type { Node, Parser } from 'web-tree-sitter';
import { Rewriter, type Rewritten } from '../../common/rewrite.ts';
import { COMMENTS, childrenOf, rangeOf } from '../../expand/syntax-tree.ts';
import type { Crate, Place } from '../../toolchain/types.ts';
import { probeFunction } from './instrument-body.ts';
import { TRACER, type Probes } from './probes.ts';
import { addShape } from './shapes.ts';

export interface Instrumented {
  probes: Probes;
  files: Map<string, Rewritten>;
  /** Every identifier and keyword in the code, outside comments and strings. */
  words: Set<string>;
  /** Whether the crate's `main` is among the functions that report. */
  hasMain: boolean;
}

/** A `const fn` may be run by the compiler, which cannot call the tracer. */
function canReport(item: Node): boolean {
  const modifiers = childrenOf(item).find(({ type }) => type === 'function_modifiers');
  return !item.hasError && !/\b(const|async)\b/.test(modifiers?.text ?? '');
}

export function instrument(parser: Parser, { files, root }: Crate): Instrumented {
  const probes: Probes = { sites: [], variables: [], functions: [], names: new Map() };
  const result: Instrumented = { probes, files: new Map(), words: new Set(), hasMain: false };
  for (const [path, source] of Object.entries(files)) {
    const tree = path === root || path.endsWith('.rs') ? parser.parse(source) : null;
    if (!tree) continue;
    try {
      const all = (...types: string[]): Node[] => tree.rootNode.descendantsOfType(types);
      for (const { text } of all('identifier', 'type_identifier', 'field_identifier', 'async')) {
        result.words.add(text);
      }
      const rewriter = new Rewriter(source, all(...COMMENTS).map(rangeOf));
      for (const item of all('struct_item', 'enum_item')) addShape(item, rewriter);
      for (const item of all('function_item').filter(canReport)) {
        probeFunction(item, { path, rewriter, probes });
        result.hasMain ||= item.childForFieldName('name')?.text === 'main';
      }
      const end = { start: source.length, end: source.length };
      if (path === root) rewriter.insert(source.length, `\nextern crate ${TRACER};`, end);
      result.files.set(path, rewriter.finish());
    } finally {
      tree.delete();
    }
  }
  return result;
}

/** Where a place in an instrumented file was typed. Nothing if it is in what was added. */
export function typedPlace(
  { file, line, column }: Place,
  { files }: Instrumented,
): Place | undefined {
  const rewritten = files.get(file);
  if (!rewritten) return undefined;
  const lines = rewritten.text.split('\n');
  const above = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  const start = above + [...(lines[line - 1] ?? '')].slice(0, column - 1).join('').length;
  const origin = rewritten.originOf({ start, end: start + 1 });
  const before = rewritten.original.slice(0, origin.start);
  const typed = [...before.slice(before.lastIndexOf('\n') + 1)].length + 1;
  return origin.exact ? { file, line, column: typed } : undefined;
}

/** Text in which each `file:line:column`, as in a panic's message, is where it was typed. */
export function withTypedColumns(text: string, instrumented: Instrumented): string {
  return text.replace(/([^\s:[]{1,200}\.rs):(\d+):(\d+)/g, (whole, file: string, line, column) => {
    const place = typedPlace({ file, line: Number(line), column: Number(column) }, instrumented);
    return place ? `${file}:${line}:${place.column}` : whole;
  });
}
