// From a position as a MIR dump prints it to one in what the learner typed.
import type { FileRange, Files, MirDump } from '../../toolchain/types.ts';
import type { MirSpan } from './mir-types.ts';

/** The offset at which each line starts. */
export const lineStartsOf = (text: string): number[] => [
  0,
  ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1),
];

/** Finds the lines of ranges in some files. */
export class LineIndex {
  readonly files: Files;
  readonly #starts = new Map<string, number[]>();

  constructor(files: Files) {
    this.files = files;
  }

  startsOf(file: string): number[] {
    const starts = this.#starts.get(file) ?? lineStartsOf(this.files[file] ?? '');
    this.#starts.set(file, starts);
    return starts;
  }

  spanOf({ file, start, end }: FileRange): MirSpan {
    const starts = this.startsOf(file);
    const lineOf = (offset: number): number => starts.findLastIndex((at) => at <= offset) + 1;
    return { file, start, end, line: lineOf(start), endLine: lineOf(Math.max(start, end - 1)) };
  }

  /** rustc counts columns in characters, from 1, and does not count a byte order mark. */
  offsetOf(file: string, line: number, column: number): number {
    const text = this.files[file] ?? '';
    let at = this.startsOf(file)[line - 1] ?? text.length;
    if (at === 0 && text.startsWith('\uFEFF')) at = 1;
    for (let left = column; left > 1; left -= 1) at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
  }

  textOf({ file, start, end }: FileRange): string {
    return this.files[file]?.slice(start, end) ?? '';
  }
}

/** Takes `src/main.rs:2:5: 2:9`. Gives nothing for a position in a library or in generated code. */
export type Locate = (printed: string) => MirSpan | undefined;

export function locatorOf(dump: MirDump, typed: LineIndex): Locate {
  const compiled = new LineIndex(dump.files);
  const known = new Map<string, MirSpan | undefined>();
  const locate: Locate = (printed) => {
    const [, file = '', ...numbers] = /^(.*):(\d+):(\d+): (\d+):(\d+)$/.exec(printed) ?? [];
    if (!Object.hasOwn(dump.files, file)) return undefined;
    const [line = 1, column = 1, endLine = 1, endColumn = 1] = numbers.map(Number);
    const start = compiled.offsetOf(file, line, column);
    const range = dump.asTyped({ file, start, end: compiled.offsetOf(file, endLine, endColumn) });
    return range && typed.spanOf(range);
  };
  return (printed) => {
    if (!known.has(printed)) known.set(printed, locate(printed));
    return known.get(printed);
  };
}
