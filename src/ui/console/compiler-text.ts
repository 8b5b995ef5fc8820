// Lays out rustc's terminal text, recorded or live, so that it wraps at any width with no script.
// The text stays exactly rustc's. Where a line of source is too long for its box, compiler.css
// hides the row of carets beneath it and draws them under each piece of the source instead.

/** Makes a `span`, as a node of the build or of the page. */
export type MakeSpan<Node> = (
  attributes: Record<string, string | undefined>,
  children: (Node | string)[],
) => Node;

type Tone = 'error' | 'warning' | 'help';

/** The widths, in characters, that compiler.css has a container query for. */
const WIDTHS = [36, 42, 48, 54, 62, 70, 80, 90, 110];

/** A label that has fewer columns than this beside its carets goes below them. */
const LABEL_COLUMNS = 24;

const HEADLINE = /^(error|warning|note|help)\b/;
const SOURCE = /^ *\d+ +[|+~-](?: |$)/;
const BENEATH = /^ +\|(?: |$)/;
const OTHER_GUTTER = /^(?: += | *(?:-->|:::) |\.\.\.)/;
/** The carets, dashes and connecting lines that come before a label. */
const LEAD = /^[ |_/^+~-]*(?: |$)/;
const MARKS = /[\^+~-]+/g;
const WIDE =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6]/u;

/** The text in each column of a terminal, which is how rustc counts when it places a caret. */
function columnsOf(text: string): string[] {
  const characters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  return characters.flatMap((each) => (WIDE.test(each) ? [each, ''] : [each]));
}

interface Beneath {
  gutter: string;
  lead: string;
  label: string;
}

function readBeneath(line: string): Beneath {
  const gutter = BENEATH.exec(line)?.[0] ?? '';
  const lead = LEAD.exec(line.slice(gutter.length))?.[0] ?? '';
  return { gutter, lead, label: line.slice(gutter.length + lead.length) };
}

class Layout<Node> {
  readonly #span: MakeSpan<Node>;
  #level: Tone = 'error';

  constructor(span: MakeSpan<Node>) {
    this.#span = span;
  }

  /** A line whose continuations hang clear of its gutter. */
  #row(gutter: string, body: (Node | string)[], kind = ''): Node {
    const attributes = { class: `c-row ${kind}`.trim(), style: `--hang:${gutter.length}ch` };
    return this.#span(attributes, [this.#span({ class: 'c-frame' }, [gutter]), ...body, '\n']);
  }

  #tone(marks: string): string {
    return `c-${marks.includes('^') ? this.#level : 'help'}`;
  }

  line(text: string): Node {
    const headline = HEADLINE.exec(text)?.[1];
    if (headline) {
      this.#level = headline === 'error' || headline === 'warning' ? headline : 'help';
      return this.#span({ class: `c-row c-${this.#level}` }, [`${text}\n`]);
    }
    const gutter = (SOURCE.exec(text) ?? BENEATH.exec(text) ?? OTHER_GUTTER.exec(text))?.[0];
    if (!gutter) return this.#span({ class: 'c-row' }, [`${text}\n`]);
    return this.#row(gutter, [text.slice(gutter.length)], /-->|:::/.test(gutter) ? 'c-frame' : '');
  }

  /** Each marked word is a box of its own, so that a long marked stretch can wrap. */
  #markedSource(columns: string[], marks: string): (Node | string)[] {
    const pieces: (Node | string)[] = [];
    let done = 0;
    for (const { 0: run, index } of marks.matchAll(MARKS)) {
      pieces.push(columns.slice(done, index).join(''));
      done = index + run.length;
      for (let from = index; from < done;) {
        let to = from + 1;
        const inWord = (): boolean => /\w/.test(columns[to - 1] ?? '') && to - from < 24;
        while (to < done && (columns[to] === '' || inWord())) to += 1;
        const under = marks.slice(from, to);
        const attributes = { class: `c-marked under-${this.#tone(under)}`, 'data-marks': under };
        pieces.push(this.#span(attributes, [columns.slice(from, to).join('')]));
        from = to;
      }
    }
    return [...pieces, columns.slice(done).join('')];
  }

  /** A line of source, and the rows that point into it. */
  excerpt(source: string, rows: Beneath[]): Node {
    const gutter = SOURCE.exec(source)?.[0] ?? '';
    const columns = columnsOf(source.slice(gutter.length));
    const marks = rows[0]?.lead ?? '';
    const runs = [...marks.matchAll(/\^+|-+|\++|~+/g)];

    const beneath = rows.map(({ gutter, lead, label }, at) => {
      // The first row's label is for its last mark. A later label starts in its mark's column.
      const run = runs.findLast(({ index }) => at === 0 || index <= lead.length);
      const [sign = '', from = 0] = [run?.[0], run?.index];
      const code = columns.slice(from, from + sign.length).join('');
      const brief = code.length > 20 ? `${code.slice(0, 19)}…` : code;
      const about = `${sign.slice(0, 1)} ${runs.length > 1 && code.trim() ? `${brief}: ` : ''}`;
      const tone = this.#tone(label ? sign : lead);
      const body = [this.#span({ class: `c-lead ${tone}` }, [lead])];
      const style = `--lead:${lead.length}ch;--least:${Math.min(label.length, LABEL_COLUMNS)}ch`;
      const attributes = { class: `c-label ${tone}`, style, 'data-about': about };
      if (label) body.push(this.#span(attributes, [label]));
      return this.#row(gutter, body, label ? '' : 'c-pointers');
    });
    const needed = gutter.length + Math.max(columns.length, marks.trimEnd().length);
    return this.#span(
      { class: 'c-excerpt', 'data-needs': String(WIDTHS.find((each) => each >= needed) ?? 'more') },
      [this.#row(gutter, this.#markedSource(columns, marks)), ...beneath],
    );
  }
}

/** The children of a `pre.compiler`. */
export function layOutCompilerText<Node>(text: string, span: MakeSpan<Node>): Node[] {
  const layout = new Layout(span);
  const lines = text.trimEnd().split('\n');
  const nodes: Node[] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at++] ?? '';
    const rows: Beneath[] = [];
    while (SOURCE.test(line) && /^ +\| +\S/.test(lines[at] ?? '')) {
      rows.push(readBeneath(lines[at++] ?? ''));
    }
    nodes.push(rows.length > 0 ? layout.excerpt(line, rows) : layout.line(line));
  }
  return nodes;
}
