// Asks rustc for types: a copy of the file is given a mistake whose error names the type.
import { PROBE_MARK } from '../../build/probe-mark.ts';
import type { Tokens } from '../../toolchain/today/tokens.ts';
import type { Diagnostic, Files } from '../../toolchain/types.ts';
import { balancedTokens, bracketsAround, closerOf, isName, tokenBefore } from './balanced.ts';
import { bindingsOf } from './bindings.ts';
import type { Cursor } from './crate-items.ts';

export type ProbeCheck = (files: Files) => Promise<Diagnostic[]>;

const FIELD = '__probe';
/** A line that does not parse hides every type in its function, so it is left out of the next try. */
const MOST_TRIES = 3;

/** A copy of a file, token by token. Every line keeps its number. */
class ProbedCopy {
  readonly #tokens: Tokens;
  readonly texts: string[];

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
    this.texts = tokens.all.map(({ text }) => text);
    // Tests are compiled like any other code.
    for (const [at, { text }] of tokens.all.entries()) {
      if (text !== '#') continue;
      const attribute = this.texts.slice(at, tokens.after(at + 1)).join('');
      if (/^#\[(test|cfg\(test\))\]$/.test(attribute)) this.clear(at, tokens.after(at + 1));
    }
  }

  clear(from: number, to: number): void {
    for (let at = from; at < to; at += 1) this.texts[at] = this.#tokens.text(at).replace(/.+/g, '');
  }

  insert(at: number, text: string): void {
    this.texts[at] = ` ${text} ${this.texts[at] ?? ''}`;
  }

  toString(): string {
    const tokens = this.#tokens;
    const gapBefore = (at: number): string =>
      tokens.source
        .slice(at > 0 ? tokens.at(at - 1).end : 0, tokens.at(at).start)
        .replace(/.+/g, ' ');
    return this.texts.map((text, at) => gapBefore(at) + text).join('') + PROBE_MARK;
  }
}

/** The `{` of each function's body. */
function bodiesOf(tokens: Tokens): { open: number; isConst: boolean }[] {
  return tokens.all.flatMap(({ text }, at) => {
    if (text !== 'fn' || !isName(tokens.text(at + 1))) return [];
    const open = tokens.seek(at, /^[{;]$/);
    const isConst = [1, 2].some((back) => tokens.text(at - back) === 'const');
    return tokens.text(open) === '{' ? [{ open, isConst }] : [];
  });
}

/** What finishes the code between a bracket and `inner`, which is the next bracket in or the dot. */
function finish(tokens: Tokens, open: number, inner: number, isMatch: boolean): [string, boolean] {
  /** The keywords that still need their block. */
  let heads: string[] = [];
  let [inLet, inArm, inPattern] = [false, false, false];
  for (let at = open + 1; at < inner; at = tokens.after(at)) {
    const text = tokens.text(at);
    if (/^(if|while|match|for)$/.test(text)) heads.push(text);
    if (text === 'let' && heads.length === 0) inLet = true;
    if (/^(let|for|=|in)$/.test(text)) inPattern = text === 'let' || text === 'for';
    if (text === '{' && !inPattern) heads.pop();
    if (text === ';' || text === '=>')
      [heads, inLet, inArm, inPattern] = [[], false, text === '=>', false];
    if (text === ',' || (text === '{' && tokens.text(at - 1) === '=>')) inArm = false;
  }
  const opensMatch = tokens.text(inner) === '{' && heads.pop() === 'match';
  const inGuard = isMatch && !inArm && heads.shift() !== undefined;
  const rest = `${' {}'.repeat(heads.length)}${inGuard ? ' => {}' : ''}${inLet ? ';' : ''}`;
  return [rest + closerOf(tokens.text(open)), opensMatch];
}

/** A macro would refuse half of its arguments, so they become a tuple. */
function unwrapMacro(tokens: Tokens, copy: ProbedCopy, open: number, inner: number): void {
  if (tokens.text(open - 1) !== '!' || !isName(tokens.text(open - 2))) return;
  if (/^(if|while|match|return|in)$/.test(tokens.text(open - 2)) || tokens.text(open) === '{')
    return;
  if (tokens.text(open - 2) === 'matches' && tokens.seek(open + 1, /^,$/) < inner) return;
  let start = open - 2;
  while (tokens.text(start - 1) === '::') start -= 2;
  copy.clear(start, open);
  // Straight after a block, the tuple could read as a call.
  copy.texts[start] = tokens.text(start - 1) === '}' ? ';' : '';
  const semicolon = tokens.seek(open + 1, /^;$/);
  if (semicolon < inner) copy.texts[semicolon] = ',';
}

/** Cuts the function off at the dot, so that nothing after it has to be finished. */
function receiverProbe(source: string, dotOffset: number): string {
  const tokens = balancedTokens(source);
  const dot = tokenBefore(tokens, dotOffset + 1);
  const copy = new ProbedCopy(tokens);
  const around = bracketsAround(tokens, dot);
  const bodies = bodiesOf(tokens);
  // Other bodies take time to check, and may be unfinished too.
  for (const { open, isConst } of bodies.toReversed()) {
    if (isConst || around.includes(open)) continue;
    copy.clear(open + 1, tokens.after(open) - 1);
    copy.texts[open] = '{ loop {}';
  }
  const own = around.findLastIndex((each) => bodies.some(({ open }) => open === each));
  const levels = own < 0 ? [] : around.slice(own);
  let [ending, isMatch] = ['', false];
  for (const [depth, open] of levels.entries()) {
    const inner = levels[depth + 1] ?? dot;
    const [text, opensMatch] = finish(tokens, open, inner, isMatch);
    [ending, isMatch] = [text + ending, opensMatch];
    unwrapMacro(tokens, copy, open, inner);
  }
  const nameEnd =
    dot + 1 + Number(tokens.at(dot + 1).start === dotOffset + 1 && isName(tokens.text(dot + 1)));
  copy.clear(dot, levels[0] === undefined ? nameEnd : tokens.after(levels[0]));
  copy.texts[dot] = `.${FIELD}${ending}`;
  return copy.toString();
}

/** rustc checks casts last, so this gives each type as the whole function decides it. */
function variablesProbe(source: string): string {
  const tokens = balancedTokens(source);
  const copy = new ProbedCopy(tokens);
  const wrapped = new Set<number>();
  for (const { at, place } of bindingsOf(tokens)) {
    if (place.end !== undefined && !wrapped.has(place.start)) {
      wrapped.add(place.start);
      copy.insert(place.start, '(');
      copy.insert(place.end, ') }');
    }
    copy.insert(place.start, `&${tokens.text(at)} as [(); ${tokens.at(at).start}];`);
  }
  for (const start of wrapped) copy.insert(start, '{');
  return copy.toString();
}

/** Blanks the line of the first of these errors, but for its braces. No offset moves. */
function withoutFault(source: string, path: string, errors: Diagnostic[], kept?: number): string {
  const lines = source.split('\n');
  const spans = errors.flatMap(({ level, spans }) => (level === 'error' ? spans : []));
  const reported = (spans.find(({ file, primary }) => primary && file === path)?.line ?? 0) - 1;
  // A line that ends with a dot or an operator runs on into the next, and is reported there.
  const before = lines.findLastIndex((text, at) => at < reported && text.trim() !== '');
  const faulty = /[.=+&|-]\s*$/.test(lines[before] ?? '') ? before : reported;
  const blank = lines[faulty]?.replace(/"[^"]*"|[^{}]/g, (text) => ' '.repeat(text.length));
  return blank === undefined || faulty + 1 === kept ? source : lines.with(faulty, blank).join('\n');
}

const isUnparsed = ({ code, message }: Diagnostic): boolean =>
  !code && /^(expected|unexpected) /.test(message);

const lineAt = (source: string, offset: number): number =>
  source.slice(0, offset).split('\n').length;

/** The type before the dot at the cursor's offset, as rustc prints it. */
export async function receiverType(
  { files, path, offset }: Cursor,
  check: ProbeCheck,
): Promise<string | undefined> {
  let source = files[path] ?? '';
  const own = lineAt(source, offset);
  for (let tries = 0; tries < MOST_TRIES; tries += 1) {
    const diagnostics = await check({ ...files, [path]: receiverProbe(source, offset) });
    for (const { message, spans } of diagnostics) {
      const [, type] = new RegExp(`^no field \`${FIELD}\` on type \`(.*)\`$`).exec(message) ?? [];
      const [, primitive] = /^`(.*)` is a primitive type/.exec(message) ?? [];
      const isOurs = spans.some(({ line, file }) => file === path && line === own);
      if (type ?? (isOurs && primitive)) return type ?? primitive;
    }
    const faults = diagnostics.filter(
      (each) => isUnparsed(each) || /^E06(09|10)$/.test(each.code ?? ''),
    );
    const repaired = withoutFault(source, path, faults, own);
    if (repaired === source) break;
    source = repaired;
  }
  return undefined;
}

/** The type of each variable of a file as rustc prints it, by the offset of its declaration. */
export async function variableTypes(
  files: Files,
  path: string,
  check: ProbeCheck,
): Promise<Map<number, string>> {
  const types = new Map<number, string>();
  let source = files[path] ?? '';
  for (let tries = 0; tries < MOST_TRIES; tries += 1) {
    const diagnostics = await check({ ...files, [path]: variablesProbe(source) });
    for (const { message } of diagnostics) {
      const [, type, offset] =
        /^non-primitive cast: `&(.*)` as `\[\(\); (\d+)\]`$/.exec(message) ?? [];
      if (type && type !== '_') types.set(Number(offset), type);
    }
    const repaired = withoutFault(source, path, diagnostics.filter(isUnparsed));
    if (repaired === source) break;
    source = repaired;
  }
  return types;
}
