// Reads one statement of a MIR dump.
import type { MirPlace, MirStatement, StatementKind } from './mir-types.ts';

/** A type without the numbers that the borrow checker gave its lifetimes. */
export const withoutRegions = (text: string): string =>
  text.replace(/&'\?\d+ /g, '&').replace(/'\?\d+/g, "'_");

/** The index of the `)` that closes the parenthesis open at `from`. */
function closing(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at += 1) {
    if (text[at] === '(') depth += 1;
    if (text[at] === ')' && (depth -= 1) === 0) return at;
  }
  return text.length;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The place that starts at `from`, such as `((*_1).0: u32)`, and the index after it. */
export function placeAt(text: string, from: number): [MirPlace, number] | undefined {
  const [start, opening = '', local] = matchAt(/((?:\(\*?)*)_(\d+)\b/y, text, from) ?? [];
  if (!start) return undefined;
  const place: MirPlace = { local: Number(local), path: [], types: [] };
  let at = from + start.length;
  const step = (name: string, end: number, type?: string): void => {
    place.path.push(name);
    place.types.push(type);
    at = end;
  };
  const elements = (): void => {
    for (let index; (index = matchAt(/\[[^\]]*\]/y, text, at));)
      step(index[0], at + index[0].length);
  };
  for (const open of (opening.match(/\(\*?/g) ?? []).reverse()) {
    elements();
    const end = closing(text, at);
    const inside = text.slice(at, end);
    const [, field, type = ''] = /^(\.\d+): (.*)/.exec(inside) ?? [];
    if (open === '(*') step('*', end + 1);
    else if (field) step(field, end + 1, withoutRegions(type));
    else if (inside.startsWith(' as ')) step(`@${inside.slice(4)}`, end + 1);
    else return undefined;
  }
  elements();
  return [place, at];
}

const LITERAL = /const (?:b?"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\[^']*|\\')')/g;
const BORROW = /&'\?(\d+) (mut |fake )?$/;
const JUMPS = / -> (\[.*\]|bb\d+|unwind .*)$/;

const KINDS: [RegExp, StatementKind][] = [
  [/^StorageLive\(/, 'live'],
  [/^StorageDead\(/, 'dead'],
  [/^drop\(/, 'drop'],
  [/^(FakeRead|PlaceMention|AscribeUserType|Retag)\(/, 'mention'],
  [/^switchInt\(/, 'branch'],
  [/^return$/, 'return'],
];

type Parsed = Omit<MirStatement, 'span' | 'scope' | 'cleanup' | 'next'> & {
  /** The numbers of the blocks that it may jump to. */
  targets: number[];
};

export function parseStatement(text: string): Parsed {
  const plain = text.replace(LITERAL, 'const _');
  // A function's type has an arrow too, so the jumps are what follows the last.
  const arrow = plain.lastIndexOf(' -> ');
  const jumps = JUMPS.exec(plain.slice(Math.max(0, arrow)))?.[1];
  const code = jumps === undefined ? plain : plain.slice(0, arrow);
  const targets = [...(jumps ?? '').matchAll(/(unwind:? |imaginary: |drop: )?bb(\d+)/g)]
    .filter(([, unreal]) => !unreal)
    .map(([, , block]) => Number(block));
  const kind = KINDS.find(([pattern]) => pattern.test(code))?.[1] ?? 'other';
  const parsed: Parsed = { kind, text: withoutRegions(text), targets, moves: [], reads: [] };

  for (let at = 0; at < code.length; at += 1) {
    const found = /[(_]/.test(code[at] ?? '') && !/[\w:]/.test(code[at - 1] ?? '');
    const [place, end = at] = (found && placeAt(code, at)) || [];
    if (!place) continue;
    const before = code.slice(Math.max(0, at - 20), at);
    const [, region, manner] = BORROW.exec(before) ?? [];
    if (at === 0 && code.startsWith(' = ', end)) {
      parsed.assigns = place;
      parsed.kind = jumps === undefined ? 'assign' : 'call';
    } else if (['live', 'dead', 'drop', 'mention'].includes(kind)) parsed.subject ??= place;
    else if (before.endsWith('move ')) parsed.moves.push(place);
    else if (region && manner !== 'fake ') {
      parsed.borrow = { place, mutable: manner === 'mut ', region: Number(region) };
    } else parsed.reads.push(place);
    at = end - 1;
  }
  return parsed;
}
