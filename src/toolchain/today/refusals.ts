// What today's Rust refuses in the text of a program, and the page's compiler would let through.
import type { Diagnostic, Edition, Span } from '../types.ts';
import { UNSAFE_ATTRIBUTE, externBrace } from './syntax.ts';
import type { Tokens } from './tokens.ts';

export type Refusal = Omit<Diagnostic, 'rendered'>;

export function spanOf(file: string, source: string, start: number, end: number): Span {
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

export function refusalsOf(file: string, tokens: Tokens, edition: Edition): Refusal[] {
  const rules = [asyncBounds, ...(edition === '2024' ? [unmarkedExterns, unmarkedAttributes] : [])];
  const findings = rules.flatMap((rule) => rule(tokens)).sort(([a], [b]) => a - b);
  return findings.map(([first, last, message, cure]) => {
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
