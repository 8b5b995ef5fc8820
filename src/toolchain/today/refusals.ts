// What today's Rust refuses in the text of a program, and the page's compiler would let through.
import type { Diagnostic, Edition, Span } from '../types.ts';
import { UNSAFE_ATTRIBUTE, externBrace } from './syntax.ts';
import type { Tokens } from './tokens.ts';

/** For one file. Laying out each of thousands would hold up the page. */
const MOST_REFUSALS = 50;

type Refusal = Omit<Diagnostic, 'rendered'>;

function spanOf(file: string, source: string, start: number, end: number): Span {
  const lines = source.slice(0, start).split('\n');
  const column = [...(lines.at(-1) ?? '')].length + 1;
  return { file, line: lines.length, column, start, end, primary: true };
}

/** A refusal of the tokens from `first` to `last`, with the text to write in their place. */
type Finding = [first: number, last: number, message: string, cure?: (old: string) => string];

function unmarkedExterns(tokens: Tokens): Finding[] {
  return tokens
    .find('extern')
    .filter((at) => tokens.text(at - 1) !== 'unsafe' && externBrace(tokens, at) !== undefined)
    .map((at) => [at, at, 'extern blocks must be unsafe', () => 'unsafe extern']);
}

function unmarkedAttributes(tokens: Tokens): Finding[] {
  return tokens
    .attributes()
    .filter((at) => UNSAFE_ATTRIBUTE.test(tokens.text(at)))
    .map((at) => [
      at,
      tokens.seek(at, /^,$/) - 1,
      'unsafe attribute used without unsafe',
      (old) => `unsafe(${old})`,
    ]);
}

/** The gate of async closures also opens this spelling of their traits. */
function asyncBounds(tokens: Tokens): Finding[] {
  return tokens
    .find('async')
    .filter((at) => /^Fn(Mut|Once)?$/.test(tokens.text(at + 1)))
    .map((at) => [
      at,
      at + 1,
      '`async` trait bounds are unstable',
      () => `Async${tokens.text(at + 1)}`,
    ]);
}

/** The methods of std that lend their closure a reference to each item. */
const LENDS_ITEM =
  /^(filter|r?find|take_while|skip_while|inspect|partition|(max|min|sort|sort_unstable)_by_key)$/;

/**
 * Edition 2024 refuses `&` inside a pattern that borrows by itself. That depends on types, so only
 * the usual case is found: a tuple as the parameter of one of those closures.
 */
function patternsBehindReferences(tokens: Tokens): Finding[] {
  const ownMethods = new Set(tokens.find('fn').map((at) => tokens.text(at + 1)));
  return tokens.find('(', '|', '(').flatMap((call) => {
    const method = tokens.text(call - 1);
    if (!LENDS_ITEM.test(method) || tokens.text(call - 2) !== '.') return [];
    if (ownMethods.has(method)) return [];
    const [open, close] = [call + 2, tokens.after(call + 2) - 1];
    if (tokens.seek(open + 1, /^(&&?|ref|mut)$/) >= close) return [];
    const message =
      'cannot explicitly dereference or borrow within an implicitly-borrowing pattern';
    return [[open, close, message, (old) => `&${old}`]];
  });
}

const FORMATS = /^(e?print|write)(ln)?$|^(format|panic)$/;
const BORROWED_BY_METHODS = /^(Vec|VecDeque|String|(Hash|BTree)(Map|Set))$/;
const BORROWS = /^(as_ref|as_mut|take|replace|insert|get_or_insert\w*|is_some|is_none)$/;

/** Each name that a formatting macro is given alone, as an argument or inside its text. */
function formattedNames(tokens: Tokens): [at: number, name: string][] {
  const found: [number, string][] = [];
  for (const bang of tokens.find('!', '(').filter((at) => FORMATS.test(tokens.text(at - 1)))) {
    const end = tokens.after(bang + 1);
    for (let at = bang + 2; at < end; at = tokens.seek(at, /^,$/) + 1) {
      if (!/^[,)]$/.test(tokens.text(at + 1))) continue;
      const text = tokens.text(at);
      const isTemplate = at === bang + (tokens.text(bang - 1).startsWith('write') ? 4 : 2);
      if (!isTemplate) found.push([at, text]);
      else for (const [, name = ''] of text.matchAll(/\{\{|\{(\w+)[:}]/g)) found.push([at, name]);
    }
  }
  return found;
}

/**
 * The compiler refuses `&NAME` for a `static mut` in edition 2024. These are the usual references
 * that are not written: for a method, and for formatting.
 */
function staticReferences(tokens: Tokens): Finding[] {
  const declared = tokens.find('static', 'mut');
  if (declared.length === 0 || tokens.source.includes('static_mut_refs')) return [];
  const types = new Map(declared.map((at) => [tokens.text(at + 2), tokens.text(at + 4)]));
  const calls = tokens.find('.').flatMap((dot): [number, string][] => {
    const [name, type = ''] = [tokens.text(dot - 1), types.get(tokens.text(dot - 1))];
    const borrows =
      type === 'Option' ? BORROWS.test(tokens.text(dot + 1)) : BORROWED_BY_METHODS.test(type);
    const isCall = tokens.text(dot + 2) === '(' && !/^(\.|::)$/.test(tokens.text(dot - 2));
    return borrows && isCall ? [[dot - 1, name]] : [];
  });
  return [...calls, ...formattedNames(tokens)]
    .filter(([, name]) => types.has(name))
    .map(([at, name]) => [
      at,
      at,
      `creating a reference to the mutable static \`${name}\`: use an atomic or a \`Mutex\`, or copy the value first`,
    ]);
}

const OF_2024 = [unmarkedExterns, unmarkedAttributes, patternsBehindReferences, staticReferences];

export function refusalsOf(file: string, tokens: Tokens, edition: Edition): Refusal[] {
  const rules = [asyncBounds, ...(edition === '2024' ? OF_2024 : [])];
  const findings = rules.flatMap((rule) => rule(tokens)).sort(([a], [b]) => a - b);
  return findings.slice(0, MOST_REFUSALS).map(([first, last, message, cure]) => {
    const span = spanOf(file, tokens.source, tokens.at(first).start, tokens.at(last).end);
    const replacement = cure?.(tokens.source.slice(span.start, span.end));
    const help: Diagnostic = {
      level: 'help',
      message: `write \`${replacement}\``,
      spans: [{ ...span, replacement }],
      children: [],
      rendered: '',
    };
    return { level: 'error', message, spans: [span], children: cure ? [help] : [] };
  });
}
