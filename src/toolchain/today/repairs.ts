// A few rules of today depend on types, so only the compiler's errors show where they apply. The
// crate is then compiled again with a few words put in, which give it today's meaning.
import type { Crate, Diagnostic, FileRange, Span } from '../types.ts';

/** Text with no line break in it, so every line keeps its number. */
export interface Insertion {
  file: string;
  at: number;
  text: string;
}

const DROPS_SOONER = /^for example, you could save|^consider adding semicolon after the expression/;

/** Edition 2024 drops the temporaries of a block's last expression first. rustc knows how. */
function lastExpression({ children }: Diagnostic, { edition }: Crate): Insertion[] {
  const { spans = [] } = children.find(({ message }) => DROPS_SOONER.test(message)) ?? {};
  const inserts = spans.every(({ start, end, replacement }) => start === end && replacement);
  if (edition !== '2024' || !inserts) return [];
  return spans.map(({ file, start, replacement = '' }) => ({ file, at: start, text: replacement }));
}

/** Taking the address of a `static mut` is safe today. */
function addressOfStatic({ message, spans: [name] }: Diagnostic, { files }: Crate): Insertion[] {
  if (!name || !/^use of (mutable|extern) static is unsafe/.test(message)) return [];
  const { file, start, end } = name;
  const source = files[file] ?? '';
  const line = source.slice(source.lastIndexOf('\n', start) + 1, start);
  const [taking] = /(&raw\s+\w+\s+|(::)?(\w+::)*addr_of(_mut)?!\()$/.exec(line) ?? [];
  if (!taking || /[.[]/.test(source[end] ?? '')) return [];
  return [
    { file, at: start - taking.length, text: 'unsafe { ' },
    { file, at: end + Number(taking.endsWith('(')), text: ' }' },
  ];
}

/** A reference in the type of an associated constant is `'static` today, unless it says otherwise. */
function staticConstant({ message, spans }: Diagnostic, { files }: Crate): Insertion[] {
  const item = spans.find(({ primary }) => primary);
  if (!item || message !== 'const not compatible with trait') return [];
  const { file, start, end } = item;
  return [...(files[file] ?? '').slice(start, end).matchAll(/&(?!\s*')/g)].map(({ index }) => ({
    file,
    at: start + index + 1,
    text: "'static ",
  }));
}

/** What to put into `crate` for the errors that it gave, in the order of the text. */
export function repairsFor(diagnostics: readonly Diagnostic[], crate: Crate): Insertion[] {
  const all = diagnostics
    .filter(({ level }) => level === 'error')
    .flatMap((error) =>
      [lastExpression, addressOfStatic, staticConstant].flatMap((rule) => rule(error, crate)),
    );
  const different = new Map(all.map((each) => [JSON.stringify(each), each]));
  return [...different.values()].sort((a, b) => a.at - b.at);
}

export function repaired(crate: Crate, insertions: readonly Insertion[]): Crate {
  const files = { ...crate.files };
  for (const { file, at, text } of insertions.toReversed()) {
    files[file] = `${files[file]?.slice(0, at)}${text}${files[file]?.slice(at)}`;
  }
  return { ...crate, files };
}

/** Where a range of the repaired crate was before. */
export function rangeBeforeRepairs(range: FileRange, insertions: readonly Insertion[]): FileRange {
  const own = insertions.filter(({ file }) => file === range.file);
  const back = (offset: number): number =>
    own.reduce((now, { at, text }) => (now > at ? Math.max(at, now - text.length) : now), offset);
  return { file: range.file, start: back(range.start), end: back(range.end) };
}

/** A diagnostic of the repaired crate, with its spans where they are in `crate`. */
export function beforeRepairs(
  diagnostic: Diagnostic,
  crate: Crate,
  insertions: readonly Insertion[],
): Diagnostic {
  const moved = (span: Span): Span => {
    const { start, end } = rangeBeforeRepairs(span, insertions);
    const before = crate.files[span.file]?.slice(0, start) ?? '';
    const column = [...before.slice(before.lastIndexOf('\n') + 1)].length + 1;
    return { ...span, start, end, column };
  };
  const children = diagnostic.children.map((child) => beforeRepairs(child, crate, insertions));
  return { ...diagnostic, spans: diagnostic.spans.map(moved), children };
}
