// What a crate's text suggests about running it. A wrong hint costs time, and never a result.
import { librariesOf } from '../../toolchain/commands.ts';
import type { Crate, RunOptions } from '../../toolchain/types.ts';

/** Comments and strings are matched so that the words in them are passed over. */
const PROSE = /\/\/.*|\/\*[^]*?\*\/|'\\?"'|"(?:[^"\\]|\\[^])*"/g;

function mentions(
  crate: Crate,
  words: RegExp,
  read = (text: string) => text.replace(PROSE, ''),
): boolean {
  return (
    Object.values(crate.files).some((text) => words.test(text) && words.test(read(text))) ||
    librariesOf(crate).some(({ source }) => source && mentions(source, words, read))
  );
}

/** Whether a second run may print something else, so that the first should wait with its output. */
export const mayVary = (crate: Crate): boolean =>
  mentions(
    crate,
    /\b(Hash(Map|Set)|RandomState|Instant|SystemTime|as_(mut_)?ptr|rand)\b|:p\}|\*(const|mut)\b/,
    String,
  );

/** Whether a destructor may do something that shows, as a panic unwinds. */
export const mayActOnUnwinding = (crate: Crate): boolean =>
  mentions(crate, /\b(Drop|BufWriter|LineWriter)\b/);

export interface Reason {
  /** Completes "It stayed in the interpreter because". */
  why: string;
  /** Whether compiled code could run it all the same, if the learner asks. */
  offer?: boolean;
}

export function reasonToInterpret(crate: Crate, { test, checked }: RunOptions): Reason | undefined {
  if (test) return { why: 'tests need unwinding, which compiled code lacks' };
  if (checked) return { why: 'only the interpreter can check for undefined behaviour' };
  if (mentions(crate, /\bextern crate lab_checks\b/)) {
    return { why: "a lab's checks need unwinding, which compiled code lacks" };
  }
  if (!mentions(crate, /\bcatch_unwind\b/)) return undefined;
  return { why: 'it catches panics, and in compiled code a panic ends the program', offer: true };
}
