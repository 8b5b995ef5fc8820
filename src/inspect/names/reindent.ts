// Indents each line as rustfmt would. It changes nothing but the spaces that lines begin with.
import { Tokens } from '../../toolchain/today/tokens.ts';
import { isCloser, isOpener, startsLine } from './balanced.ts';

export interface IndentChange {
  from: number;
  to: number;
  insert: string;
}

/** The lines inside one pair of brackets. Depths are counted in indents. */
interface Level {
  /** The depth of its closing bracket. Its statements are one deeper. */
  outer: number;
  /** The depth of the line that was last begun at this level, and of the last that began no chain. */
  line: number;
  operand: number;
  inWhere: boolean;
}

const INDENT = '    ';
const OPERATOR = /^([-+*/%^&<>]|&&|\|\||[=!]=|as)$/;

function beginsStatement(tokens: Tokens, index: number, attributeEnds: Set<number>): boolean {
  const [previous, text] = [tokens.text(index - 1), tokens.text(index)];
  if (/^([;,([{]|)$/.test(previous) || attributeEnds.has(index)) return true;
  // The alternatives of a pattern line up.
  return text === '|' || (previous === '}' && !/^([.?]|&&|\|\||\+)$/.test(text));
}

function depthOf(tokens: Tokens, index: number, level: Level, isStart: boolean): number {
  const [previous, text] = [tokens.text(index - 1), tokens.text(index)];
  const base = level.outer + 1;
  if (text === 'where' || (text === '{' && !/^(=|=>)$/.test(previous))) return base;
  if (level.inWhere) return base + 1;
  if (isStart || text === 'else') return base;
  if (text !== '.') return OPERATOR.test(text) ? Math.max(base + 1, level.operand) : base + 1;
  // A chain goes on level with a closing bracket that has a line to itself.
  const closer = previous === '?' ? index - 2 : index - 1;
  let first = closer;
  while (isCloser(tokens.text(first)) && !startsLine(tokens, first)) first -= 1;
  return isCloser(tokens.text(first)) ? level.line : level.operand + 1;
}

export function reindented(source: string): IndentChange[] {
  // Not `balancedTokens`, which would trust the indentation.
  const tokens = new Tokens(source);
  const changes: IndentChange[] = [];
  const indent = (from: number, depth: number): void => {
    const [spaces = ''] =
      /^[ \t]*/.exec(source.slice(from, source.indexOf('\n', from) >>> 0)) ?? [];
    const insert = INDENT.repeat(depth);
    if (spaces !== insert) changes.push({ from, to: from + spaces.length, insert });
  };
  const attributeEnds = new Set<number>();
  const levels: Level[] = [];
  let level: Level = { outer: -1, line: 0, operand: 0, inWhere: false };
  let [lineDepth, previousEnd] = [0, 0];

  for (const [index, { text, start, end }] of [...tokens.all, tokens.at(-1)].entries()) {
    if (text === '#')
      attributeEnds.add(tokens.after(index + (tokens.text(index + 1) === '!' ? 2 : 1)));
    const gap = source.slice(previousEnd, start);
    if (gap.includes('\n') || index === 0) {
      const isStart = beginsStatement(tokens, index, attributeEnds);
      const depth = isCloser(text) ? level.outer + 1 : depthOf(tokens, index, level, isStart);
      // What is inside a block comment is its author's own layout.
      const outside = gap.replace(/\/\/.*|\/\*[^]*\*\//g, (all) =>
        all[1] === '*' ? '*'.repeat(all.length) : all,
      );
      for (const { index: at } of outside.matchAll(/^[ \t]*\/\//gm)) {
        if (at > 0 || index === 0) indent(previousEnd + at, depth);
      }
      lineDepth = isCloser(text) ? Math.max(level.outer, 0) : depth;
      const lineStart = previousEnd + gap.lastIndexOf('\n') + 1;
      if (text && source.slice(lineStart, start).trim() === '') indent(lineStart, lineDepth);
      if (!isCloser(text)) level.line = depth;
      if (!isCloser(text) && text !== '.') level.operand = depth;
    }
    previousEnd = end;
    if (/^(where|[{;])$/.test(text)) level.inWhere = text === 'where';
    if (isCloser(text)) level = levels.pop() ?? level;
    if (isOpener(text)) {
      levels.push(level);
      level = { outer: lineDepth, line: lineDepth, operand: lineDepth, inWhere: false };
    }
  }
  return changes;
}
