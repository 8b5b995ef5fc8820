const ADVICE = /^note: run with `RUST_BACKTRACE=1` environment variable.*\n/gm;

/** A panic advises a backtrace, and here there are none. std writes the note in one piece. */
export const withoutBacktraceAdvice = (text: string): string => text.replace(ADVICE, '');
