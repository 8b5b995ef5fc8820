import { count, formatSize } from '../common/text.ts';
import type { Ending, Files, LimitCause, Place } from './types.ts';

/** docs/limits.md states each of these. */
export const LIMITS = {
  seconds: 15,
  /** The first process waits for the browser to compile rustc itself, which is not the learner's doing. */
  startSeconds: 120,
  /** A program may sleep for this many times its time limit, in all. */
  sleepFactor: 4,
  outputBytes: 8 * 1024 ** 2,
  writtenBytes: 64 * 1024 ** 2,
  writtenFiles: 1000,
  stackFrames: 25_000,
  /** Of compiled code. It is what Linux gives a main thread. */
  stackBytes: 8 * 1024 ** 2,
  memoryBytes: 512 * 1024 ** 2,
  sourceBytes: 1024 ** 2,
  sourceFiles: 200,
  nesting: 128,
} as const;

/** A sentence to add to a message, with the space before it. */
export const whereItWas = (place?: Place): string =>
  place ? ` It was at ${place.file}, line ${place.line}.` : '';

export function limitEnding(cause: LimitCause, message: string, place?: Place): Ending {
  return { kind: 'limit', cause, message: message + whereItWas(place), place };
}

export function unsupported(what: string, place?: Place): Ending {
  const why = 'There is no network, no other process and no C library; use Cargo for those.';
  const message = `This cannot run here: ${what}. ${why}${whereItWas(place)}`;
  return { kind: 'fault', cause: 'unsupported', message, place };
}

export function aborted(place?: Place): Ending {
  const message = `The program aborted.${whereItWas(place)}`;
  return { kind: 'fault', cause: 'abort', message, place };
}

export const MEMORY_LIMIT = `the memory limit of ${formatSize(LIMITS.memoryBytes)}`;

export const MESSAGES = {
  files: `The program wrote more than the limit of ${count(LIMITS.writtenFiles)} files or ${formatSize(LIMITS.writtenBytes)}. Write less, or run it with Cargo.`,
  stack: `Stack overflow: calls went more than ${count(LIMITS.stackFrames)} deep. Look for a function that calls itself and never stops.`,
  stackFull:
    'Stack overflow: calls filled the stack. Look for a function that calls itself and never stops, or for a huge array in a variable.',
  trap: 'The program crashed with undefined behaviour, which only `unsafe` code can cause. Run it in checked mode to find it.',
  memory: `The program ran out of memory: the limit is ${formatSize(LIMITS.memoryBytes)}. Look for a collection that only grows.`,
  compilerMemory: `Compiling ran out of memory: the limit is ${formatSize(LIMITS.memoryBytes)}. Look for a macro or a constant that grows without end.`,
  deadlock:
    'Deadlock: every thread is waiting for another, so none can go on. Look at the order in which locks are taken, and for a channel whose sender is never dropped.',
  tooDeep: `The source is nested too deeply for the compiler; the nesting limit is ${LIMITS.nesting} levels. Split the longest expression or type into named parts.`,
} as const;

// Comments, strings and characters are matched so that the brackets in them are passed over.
const BRACKETS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|r(#{0,255})"[^]*?(?:"\1|$)|"(?:[^"\\]|\\[^])*"?|'\\?.'|([([{])|([)\]}])/g;

function lineNestedTooDeeply(source: string): number | undefined {
  let depth = 0;
  for (const match of source.matchAll(BRACKETS)) {
    if (match[2]) depth += 1;
    if (match[3]) depth = Math.max(0, depth - 1);
    if (depth > LIMITS.nesting) return source.slice(0, match.index).split('\n').length;
  }
  return undefined;
}

/** Why these files are refused before the compiler sees them, if they are. */
export function sourceLimit(files: Files): Ending | undefined {
  const entries = Object.entries(files);
  if (entries.length > LIMITS.sourceFiles) {
    return limitEnding(
      'source',
      `The crate has ${entries.length} files, over the limit of ${LIMITS.sourceFiles} source files. Leave out what it does not use.`,
    );
  }
  const encoder = new TextEncoder();
  const bytes = entries.reduce((sum, [, text]) => sum + encoder.encode(text).length, 0);
  if (bytes > LIMITS.sourceBytes) {
    return limitEnding(
      'source',
      `The source is ${formatSize(bytes)}, over the source size limit of ${formatSize(LIMITS.sourceBytes)}. Make it smaller, or build it with Cargo.`,
    );
  }
  for (const [file, text] of entries) {
    const line = file.endsWith('.rs') ? lineNestedTooDeeply(text) : undefined;
    if (line) return limitEnding('source', MESSAGES.tooDeep, { file, line, column: 1 });
  }
  return undefined;
}
