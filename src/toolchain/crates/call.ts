// One call of a macro: the text that it is given, and the way from its answer back to the file.
import type { Range } from '../../common/rewrite.ts';
import type { Token } from '../today/tokens.ts';

/** A token of a macro's answer, with the space after it. The range is in bytes of its input. */
export interface AnsweredToken extends Range {
  text: string;
}

/** The macro's tokens, or what went wrong with it. */
export type MacroAnswer = AnsweredToken[] | { failure: string };

export interface PlacedToken {
  text: string;
  /** Where in the file the macro says that it is from. */
  origin?: Range;
  /** Whether the file has this very text there. */
  copied: boolean;
}

export class MacroInput {
  readonly text: string;
  readonly #source: string;
  /** For each byte of `text`, the character of the file that it is part of. */
  readonly #origins: (Range | undefined)[] = [];

  /** A string among `parts` is text that the file does not have. */
  constructor(source: string, parts: readonly (Token | string)[]) {
    this.#source = source;
    let [text, end] = ['', -1];
    const add = (piece: string, from?: number): void => {
      text += piece;
      let start = from ?? 0;
      for (const letter of piece) {
        const origin = from === undefined ? undefined : { start, end: (start += letter.length) };
        const point = letter.codePointAt(0) ?? 0;
        for (const least of [0, 0x80, 0x800, 0x10000])
          if (point >= least) this.#origins.push(origin);
      }
    };
    for (const part of parts) {
      const token = typeof part === 'string' ? undefined : part;
      if (token?.start !== end) add(' ');
      add(token?.text ?? String(part), token?.start);
      end = token?.end ?? -1;
    }
    this.text = text;
  }

  place({ text, start, end }: AnsweredToken): PlacedToken {
    const [first, last] = [this.#origins[start], this.#origins[end - 1]];
    if (!first || !last || last.end < first.start) return { text, copied: false };
    const copied = this.#source.slice(first.start, last.end) === text.trimEnd();
    return { text, origin: { start: first.start, end: last.end }, copied };
  }
}

/** A token without line breaks, which only a string can have. */
export function inOneLine(token: string): string {
  if (!/[\r\n]/.test(token)) return token;
  const [, kind, , raw] = /^([bc]?)r(#*)"([^]*)"\2\s*$/.exec(token) ?? [];
  const plain = raw === undefined ? token : `${kind}"${raw.replace(/["\\]/g, '\\$&')}" `;
  return plain.replace(/\\\r?\n\s*|\\.|\r?\n/g, (found) =>
    found.includes('\n') ? (found.startsWith('\\') ? '' : '\\n') : found,
  );
}

/** The tokens as indented lines, for a reader. */
export function laidOut(tokens: readonly PlacedToken[]): string {
  const lines = [''];
  const open: string[] = [];
  let before = '';
  tokens.forEach(({ text }, at) => {
    const word = text.trimEnd();
    const next = tokens[at + 1]?.text.trimEnd() ?? '';
    const closed = /^[)\]}]$/.test(word) && open.pop();
    if (word === '}' && before !== '{' && lines.at(-1)) lines.push('');
    const indent = '    '.repeat(open.filter((each) => each === '{').length);
    const line = lines.pop() || indent;
    const follows = /^[\w>!)\]]/.test(before) && !/^(if|in|let|match|mut|return)$/.test(before);
    const clings = /^[,;.?:)\]]$/.test(word) || (follows && /^[(![]$/.test(word));
    const trimmed = line.trim() && (clings || /^[([#.&]$/.test(before)) ? line.trimEnd() : line;
    lines.push(trimmed + (word === ':' && before === ':' ? word : text));
    if (/^[([{]$/.test(word)) open.push(before === '#' ? '#' : word);
    const inBlock = (open.at(-1) ?? '{') === '{';
    const endsLine =
      (word === '{' && next !== '}') ||
      (inBlock && (word === ';' || closed === '#')) ||
      (word === '}' && !/^([,;.?)=]|else)$/.test(next)) ||
      (inBlock && word === ',' && /^[})]$/.test(before));
    if (endsLine) lines.push('');
    before = word;
  });
  return lines.map((line) => line.trimEnd()).join('\n');
}
