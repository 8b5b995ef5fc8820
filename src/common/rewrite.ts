// Edits a file and remembers where each part of the result came from. Every line keeps its number.

export interface Range {
  start: number;
  end: number;
}

/** New text, or a range of the file to copy. A list is its items, one after another. */
export type Code = string | Range | readonly Code[];

/** Keeps templates readable: code`impl ${name} {}`. */
export function code(texts: TemplateStringsArray, ...values: Code[]): Code {
  return texts.map((text, index) => [text, values[index] ?? '']);
}

interface Edit extends Range {
  code: Code;
  /** What an error in the new text points at. */
  blame: Range;
}

interface Segment extends Range {
  /** Its offset in the result. */
  at: number;
  copied: boolean;
}

export interface Origin extends Range {
  /** True when the range holds the very text that was asked about. */
  exact: boolean;
}

export class Rewritten {
  readonly original: string;
  readonly text: string;
  readonly #segments: readonly Segment[];

  constructor(original: string, text: string, segments: readonly Segment[]) {
    this.original = original;
    this.text = text;
    this.#segments = segments;
  }

  /** The part of the original that a range of the result stands for. */
  originOf({ start, end }: Range): Origin {
    const first = this.#segmentAt(start);
    const last = this.#segmentAt(Math.max(start, end - 1));
    if (!first || !last) return { start: 0, end: 0, exact: false };
    const from = first.copied ? Math.min(first.end, first.start + start - first.at) : first.start;
    const to = last.copied ? Math.min(last.end, last.start + end - last.at) : last.end;
    const origin = { start: from, end: to < from ? first.end : to };
    const same = this.original.slice(origin.start, origin.end) === this.text.slice(start, end);
    return { ...origin, exact: first.copied && same };
  }

  #segmentAt(offset: number): Segment | undefined {
    return this.#segments.findLast(({ at }) => at <= offset);
  }
}

export class Rewriter {
  readonly source: string;
  /** The source with comments and line breaks as spaces, so that a copy fits in one line. */
  readonly #flat: string;
  readonly #edits: Edit[] = [];

  constructor(source: string, comments: readonly Range[]) {
    this.source = source;
    let flat = '';
    for (const { start, end } of comments) {
      if (start >= flat.length) flat += source.slice(flat.length, start) + ' '.repeat(end - start);
    }
    this.#flat = (flat + source.slice(flat.length)).replace(/[\r\n]/g, ' ');
  }

  textOf({ start, end }: Range): string {
    return this.#flat.slice(start, end);
  }

  replace(range: Range, code: Code, blame: Range = range): void {
    this.#edits.push({ start: range.start, end: range.end, code, blame });
  }

  insert(at: number, code: Code, blame: Range): void {
    this.replace({ start: at, end: at }, code, blame);
  }

  /** Where edits overlap, the one that starts first is made. */
  finish(): Rewritten {
    const segments: Segment[] = [];
    let text = '';
    const add = (piece: string, { start, end }: Range, copied: boolean): void => {
      if (piece) segments.push({ at: text.length, start, end, copied });
      text += piece;
    };
    const write = (code: Code, blame: Range): void => {
      if (typeof code === 'string') add(code, blame, false);
      else if ('start' in code) add(this.textOf(code), code, true);
      else for (const part of code) write(part, blame);
    };
    let done = 0;
    const keepUpTo = (end: number): void =>
      add(this.source.slice(done, end), { start: done, end }, true);

    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < done) continue;
      keepUpTo(edit.start);
      write(edit.code, edit.blame);
      write(this.source.slice(edit.start, edit.end).replace(/[^\n]/g, ''), edit.blame);
      done = edit.end;
    }
    keepUpTo(this.source.length);
    return new Rewritten(this.source, text, segments);
  }
}
