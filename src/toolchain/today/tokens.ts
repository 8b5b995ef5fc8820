// Enough of Rust's lexer to tell code from comments and strings. The page fetches a parser only
// for nuclei, and a Run must not wait for one.

export interface Token {
  text: string;
  /** Offsets into the file, in UTF-16 units. */
  start: number;
  end: number;
  /** For an opening bracket, the index of the token that closes it. */
  close?: number;
}

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*/u,
    /[bc]?r(#*)"[^]*?(?:"\1|$)/u,
    /[bc]?"[^"\\]*(?:\\[^][^"\\]*)*"?/u,
    /b?'(?:[^'\\]|\\.[^'\n]{0,9})'/u,
    /'?(?:r#)?[\p{XID_Continue}]+/u,
    /::|->|=>|&&|\|\||[=!]=|\.\.=?|\S/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Block comments nest. */
function endOfComment(text: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text);
    if (!mark) return text.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

/** A file's tokens without its comments. Text that is not Rust still gives tokens. */
export class Tokens {
  readonly source: string;
  readonly all: Token[] = [];
  readonly #places = new Map<string, number[]>();

  constructor(source: string) {
    this.source = source;
    const open: Token[] = [];
    const pattern = new RegExp(TOKEN);
    for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
      const [text] = match;
      if (text === '/*') pattern.lastIndex = endOfComment(source, pattern.lastIndex);
      if (text === '/*' || text.startsWith('//')) continue;
      const token = { text, start: match.index, end: pattern.lastIndex };
      if (/^[([{]$/.test(text)) open.push(token);
      const opener = /^[)\]}]$/.test(text) && open.pop();
      if (opener) opener.close = this.all.length;
      if (!this.#places.get(text)?.push(this.all.length)) this.#places.set(text, [this.all.length]);
      this.all.push(token);
    }
    // rustc stops at a bracket that is never closed, so there is nothing to find in such a file.
    if (open.length > 0) this.#places.clear();
  }

  /** Past either end of the file there are empty tokens. */
  at(index: number): Token {
    return this.all[index] ?? { text: '', start: this.source.length, end: this.source.length };
  }

  text(index: number): string {
    return this.at(index).text;
  }

  /** The index after this token, or after the brackets that it opens. */
  after(index: number): number {
    return (this.at(index).close ?? index) + 1;
  }

  /** The index of each place where these tokens come one after another. */
  find(...texts: string[]): number[] {
    return (this.#places.get(texts[0] ?? '') ?? []).filter((index) =>
      texts.every((text, offset) => this.text(index + offset) === text),
    );
  }

  /** The first token from `index` on that `wanted` matches, outside any brackets that open there. */
  seek(index: number, wanted: RegExp): number {
    let at = index;
    while (at < this.all.length && !wanted.test(this.text(at)) && !/^[)\]}]$/.test(this.text(at))) {
      at = this.after(at);
    }
    return at;
  }

  /** The index of the first token of each attribute, such as `test` in `#[cfg_attr(a, test)]`. */
  attributes(): number[] {
    const starts = [
      ...this.find('#', '[').map((at) => at + 2),
      ...this.find('#', '!', '[').map((at) => at + 3),
    ];
    // An array's iterator also visits what is pushed meanwhile.
    for (const start of starts) {
      if (this.text(start) !== 'cfg_attr') continue;
      let at = this.seek(start + 2, /^,$/);
      for (; this.text(at) === ','; at = this.seek(at + 1, /^,$/)) starts.push(at + 1);
    }
    return starts;
  }
}
