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
  return tokens.find('(', '|', '(').flatMap((call) => {
    const method = tokens.text(call - 1);
    if (!LENDS_ITEM.test(method) || tokens.text(call - 2) !== '.') return [];
    if (tokens.find('fn', method).length > 0) return [];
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

/**
 * The compiler refuses `&NAME` for a `static mut` in edition 2024. These are the usual references
 * that are not written: for a method, and for formatting.
 */
function staticReferences(tokens: Tokens): Finding[] {
  if (tokens.source.includes('static_mut_refs')) return [];
  return tokens.find('static', 'mut').flatMap((declared) => {
    const [name, type] = [tokens.text(declared + 2), tokens.text(declared + 4)];
    if (!/^\w+$/.test(name)) return [];
    const calls = tokens.find(name, '.').filter((at) => {
      const borrows =
        type === 'Option' ? BORROWS.test(tokens.text(at + 2)) : BORROWED_BY_METHODS.test(type);
      return borrows && tokens.text(at + 3) === '(' && !/^(\.|::)$/.test(tokens.text(at - 1));
    });
    const inline = new RegExp(`^"[^]*(?<!\\{)\\{${name}[:}]`);
    const formatted = tokens.find('!', '(').flatMap((bang) => {
      if (!FORMATS.test(tokens.text(bang - 1))) return [];
      const found: number[] = [];
      for (let at = bang + 2; at < tokens.after(bang + 1); at = tokens.seek(at, /^,$/) + 1) {
        const isAlone = /^[,)]$/.test(tokens.text(at + 1));
        if (isAlone && (tokens.text(at) === name || inline.test(tokens.text(at)))) found.push(at);
      }
      return found;
    });
    const message = `creating a reference to the mutable static \`${name}\`: use an atomic or a \`Mutex\`, or copy the value first`;
    return [...calls, ...formatted].map((at): Finding => [at, at, message]);
  });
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
