// Lays a diagnostic out as rustc does, for when rustc's own text would quote rewritten lines.
import type { Diagnostic, Files, Span } from './types.ts';

type Message = Omit<Diagnostic, 'rendered'>;

const shown = (text: string): string => text.replaceAll('\t', '    ').replaceAll('\r', '');
const widthOf = (text: string): number => [...shown(text)].length;

class Layout {
  readonly lines: string[] = [];
  readonly #files: Files;
  readonly #margin: string;

  constructor(files: Files, lastLine: number) {
    this.#files = files;
    this.#margin = ' '.repeat(String(lastLine).length);
  }

  #row(text = '', line = ''): void {
    this.lines.push(`${line.padEnd(this.#margin.length)} | ${shown(text)}`.trimEnd());
  }

  /** The first line of a span, cut where the span starts and where it ends. */
  #cut({ file, start, end }: Span): [before: string, inside: string, after: string] {
    const text = this.#files[file] ?? '';
    const lineEnd = `${text}\n`.indexOf('\n', start);
    const before = text.slice(0, start);
    const stop = Math.min(end, lineEnd);
    return [
      before.slice(before.lastIndexOf('\n') + 1),
      text.slice(start, stop),
      text.slice(stop, lineEnd),
    ];
  }

  quote(spans: readonly Span[]): void {
    const ordered = spans.toSorted((a, b) => Number(b.primary) - Number(a.primary));
    [...new Set(ordered.map(({ file }) => file))].forEach((file, index) => {
      const here = ordered.filter((span) => span.file === file);
      this.lines.push(
        `${this.#margin}${index ? ':::' : '-->'} ${file}:${here[0]?.line}:${here[0]?.column}`,
      );
      this.#row();
      let last: number | undefined;
      for (const span of here.toSorted((a, b) => a.start - b.start)) {
        const [before, inside, after] = this.#cut(span);
        if (last !== undefined && span.line > last + 1) this.lines.push('...');
        if (span.line !== last) this.#row(before + inside + after, String(span.line));
        const marks = (span.primary ? '^' : '-').repeat(Math.max(1, widthOf(inside)));
        this.#row(`${' '.repeat(widthOf(before))}${marks} ${span.label ?? ''}`);
        last = span.line;
      }
    });
  }

  /** Shows each line as it would be. Spans that start together are alternatives. */
  suggest(spans: readonly Span[]): void {
    this.#row();
    let rest = spans;
    for (let [first] = rest; first; [first] = rest) {
      const { file, line } = first;
      const together = rest.filter(
        (span, index) =>
          span.file === file &&
          span.line === line &&
          rest.findIndex(({ start }) => start === span.start) === index,
      );
      rest = rest.filter((span) => !together.includes(span));
      let patched = '';
      let done = first.start - this.#cut(first)[0].length;
      const text = this.#files[file] ?? '';
      for (const { start, end, replacement } of together.toSorted((a, b) => a.start - b.start)) {
        patched += text.slice(done, start) + (replacement ?? '');
        done = end;
      }
      patched += text.slice(done).split('\n', 1).join('');
      patched.split('\n').forEach((row, offset) => this.#row(row, String(line + offset)));
      this.#row();
    }
  }

  remark({ level, message }: Message, afterQuote: boolean): void {
    if (afterQuote) this.#row();
    const lead = `${this.#margin} = ${level}: `;
    this.lines.push(lead + message.replaceAll('\n', `\n${' '.repeat(lead.length)}`));
  }
}

export function render(diagnostic: Message, files: Files): string {
  const { level, code, message, spans, children } = diagnostic;
  const lines = [diagnostic, ...children].flatMap((each) => each.spans.map(({ line }) => line));
  const layout = new Layout(files, Math.max(1, ...lines));
  layout.lines.push(`${level}${code?.match(/^E\d+$/) ? `[${code}]` : ''}: ${message}`);
  layout.quote(spans);
  let afterQuote = spans.length > 0;
  for (const child of children) {
    if (child.spans.length === 0) layout.remark(child, afterQuote);
    else {
      layout.lines.push(`${child.level}: ${child.message}`);
      if (child.spans.some(({ replacement }) => replacement !== undefined))
        layout.suggest(child.spans);
      else layout.quote(child.spans);
    }
    afterQuote = child.spans.length > 0;
  }
  return `${layout.lines.join('\n')}\n\n`;
}
