import { Problem } from '../../common/problem.ts';

const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|(['"])|([^])/g;

/** Splits a line as a POSIX shell does, with its quotes and backslashes, but expands nothing. */
export function splitArguments(line: string): string[] {
  const words: string[] = [];
  let inWord = false;
  for (const [, space, single, double, escaped, unclosed, plain] of line.matchAll(PIECE)) {
    if (unclosed) {
      throw new Problem(
        `The arguments open a quote with ${unclosed} and do not close it.`,
        `Close it, or write \\${unclosed} for the character itself.`,
      );
    }
    const text = single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain;
    if (text !== undefined) words.push(inWord ? `${words.pop()}${text}` : text);
    inWord = !space;
  }
  return words;
}
