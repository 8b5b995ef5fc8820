// Respells the syntax that the page's parser lacks. Each replacement has as many bytes and lines
// as the text that it replaces, so every position in the file stays true.
import type { Token, Tokens } from './tokens.ts';

interface Respelling {
  start: number;
  end: number;
  text: string;
}

export const UNSAFE_ATTRIBUTE = /^(no_mangle|export_name|link_section)$/;

const STD_MACRO = /^(vec|dbg|matches|(debug_)?assert_(eq|ne))$/;

/** In tokens. It keeps the search short in text whose `<` are never closed. */
const LONGEST_BOUNDS = 200;

const respell = ({ start, end }: Token, text = ''): Respelling => ({ start, end, text });

/** `#[unsafe(no_mangle)]` becomes `#[no_mangle]`. */
function unsafeAttributes(tokens: Tokens): Respelling[] {
  return tokens
    .attributes()
    .filter((at) => tokens.text(at) === 'unsafe' && UNSAFE_ATTRIBUTE.test(tokens.text(at + 2)))
    .flatMap((at) => [at, at + 1, tokens.after(at + 1) - 1].map((i) => respell(tokens.at(i))));
}

/** The index of the brace that follows this `extern`, if it starts a block of foreign items. */
export function externBrace(tokens: Tokens, at: number): number | undefined {
  const brace = tokens.text(at + 1).endsWith('"') ? at + 2 : at + 1;
  return tokens.text(brace) === '{' ? brace : undefined;
}

/** `unsafe extern` becomes `extern`, or with a `safe fn` inside, a macro that wraps that function. */
function externBlocks(tokens: Tokens): Respelling[] {
  return tokens.find('unsafe', 'extern').flatMap((at) => {
    const brace = externBrace(tokens, at + 1);
    if (brace === undefined) return [];
    const qualifiers: number[] = [];
    for (let item = brace + 1; item < tokens.after(brace) - 1; item = tokens.after(item)) {
      const qualifies = /^(fn|static)$/.test(tokens.text(item + 1));
      if (qualifies && /^(un)?safe$/.test(tokens.text(item))) qualifiers.push(item);
    }
    const isSafeFunction = (item: number): boolean =>
      tokens.text(item) === 'safe' && tokens.text(item + 1) === 'fn';
    const dropped = qualifiers.filter((item) => !isSafeFunction(item));
    const head =
      dropped.length === qualifiers.length
        ? [respell(tokens.at(at))]
        : [
            respell(tokens.at(at), 'core::'),
            respell(tokens.at(at + 1), '_ffi!{'),
            respell(tokens.at(brace)),
          ];
    return [...head, ...dropped.map((item) => respell(tokens.at(item)))];
  });
}

/** The index of the token after the bounds that start here. */
function endOfBounds(tokens: Tokens, from: number): number {
  let depth = 0;
  for (let at = from; at < from + LONGEST_BOUNDS; at = tokens.after(at)) {
    const text = tokens.text(at);
    if (/^[)\]};]?$/.test(text) || (depth === 0 && /^([{,>=]|where|for)$/.test(text))) {
      if (text !== 'for' || tokens.text(at + 1) !== '<') return at;
    }
    if (text === '<') depth += 1;
    if (text === '>') depth -= 1;
  }
  return from;
}

/** `impl A + use<'a, T>` becomes `_u![ A + @['a]]`, a macro with edition 2021's rule of capture. */
function captureLists(tokens: Tokens): Respelling[] {
  if (tokens.find('use', '<').length === 0) return [];
  return tokens.find('impl').flatMap((at) => {
    const end = endOfBounds(tokens, at + 1);
    let use = at + 1;
    for (let depth = 0; use < end && (depth > 0 || tokens.text(use) !== 'use');) {
      depth += Number(tokens.text(use) === '<') - Number(tokens.text(use) === '>');
      use = tokens.after(use);
    }
    if (use >= end || tokens.text(use + 1) !== '<') return [];
    const close = tokens.seek(use + 1, /^(>|use)$/);
    const lifetimes = tokens.all.slice(use, close).filter(({ text }) => text.startsWith("'"));
    const later = tokens.source.slice(tokens.at(close).end, tokens.at(end - 1).end);
    const text = `@[${lifetimes.map((each) => each.text).join(' ')}]${later}]`;
    const list = { start: tokens.at(use).start, end: tokens.at(end - 1).end, text };
    return [respell(tokens.at(at), '_u!['), list];
  });
}

/** The compiler's target is always a Unix, and `any()` of nothing is false. */
function literalConditions(tokens: Tokens): Respelling[] {
  const starts = [
    ...tokens.attributes().filter((at) => /^cfg(_attr)?$/.test(tokens.text(at))),
    ...tokens.find('cfg', '!').map((at) => at + 1),
  ];
  return starts.flatMap((at) =>
    tokens.all
      .slice(at + 2, tokens.seek(at + 2, /^,$/))
      .filter(({ text }) => text === 'true' || text === 'false')
      .map((token) => respell(token, token.text === 'true' ? 'unix' : 'any()')),
  );
}

/** This compiler's `expr` is 2021's in every edition. */
function fragments(tokens: Tokens): Respelling[] {
  return tokens
    .find(':', 'expr_2021')
    .filter((at) => tokens.text(at - 2) === '$')
    .map((at) => respell(tokens.at(at + 1), 'expr'));
}

/**
 * In edition 2024, and so in std's macros, an `expr` matches `const { … }`. Here it does so only
 * inside another block, whose braces take the place of two spaces.
 */
function constArguments(tokens: Tokens): Respelling[] {
  const hasOwnRule = /\bconst\s*(\{\s*)?\$(\(|\w+:\w)/.test(tokens.source);
  return tokens.find('!').flatMap((bang) => {
    const isCall = /^\w+$/.test(tokens.text(bang - 1)) && tokens.at(bang + 1).close !== undefined;
    if (!isCall || tokens.text(bang - 1) === 'thread_local') return [];
    const changes: Respelling[] = [];
    for (let at = bang + 2; at < tokens.after(bang + 1); at = tokens.after(at)) {
      if (tokens.text(at) !== 'const' || tokens.text(at + 1) !== '{') continue;
      const [{ start, end }, close] = [tokens.at(at), tokens.at(tokens.after(at + 1) - 1).start];
      const hasRoom = tokens.source[end] === ' ' && tokens.source[close - 1] === ' ';
      if (!hasRoom || (hasOwnRule && !STD_MACRO.test(tokens.text(bang - 1)))) continue;
      changes.push(
        { start, end: end + 1, text: '{const' },
        { start: close - 1, end: close, text: '}' },
      );
    }
    return changes;
  });
}

/** The gates that we open must stay shut to `#![feature]`, so it is made to ask for other names. */
function featureRequests(tokens: Tokens): Respelling[] {
  return tokens
    .attributes()
    .filter((at) => tokens.text(at) === 'feature' && tokens.text(at + 1) === '(')
    .flatMap((at) => tokens.all.slice(at + 2, tokens.after(at + 1)))
    .filter(({ text }) => /^[a-z]/.test(text))
    .map((token) => respell(token, `_${token.text.slice(1)}`));
}

const bytesOf = (text: string): number => new TextEncoder().encode(text).length;
const breaksIn = (text: string): number => text.split('\n').length - 1;

function fitted(text: string, old: string): string {
  const breaks = '\n'.repeat(breaksIn(old) - breaksIn(text));
  return text + breaks + ' '.repeat(Math.max(0, bytesOf(old) - bytesOf(text) - breaks.length));
}

const RULES = [
  unsafeAttributes,
  externBlocks,
  captureLists,
  literalConditions,
  fragments,
  constArguments,
  featureRequests,
];

/** The file as the page's parser can read it. */
export function respelled(tokens: Tokens): string {
  const { source } = tokens;
  const changes = RULES.flatMap((rule) => rule(tokens)).sort((a, b) => a.start - b.start);
  let result = '';
  let done = 0;
  for (const { start, end, text } of changes) {
    if (start < done) continue;
    result += source.slice(done, start) + fitted(text, source.slice(start, end));
    done = end;
  }
  return result + source.slice(done);
}
