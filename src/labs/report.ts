// What a run tells of a check: how it ended, and the events that the guest crate lab_checks writes.
import { shorten } from '../nucleus/abi/print.ts';
import type { Ending, RunResult } from '../toolchain/types.ts';
import type { CheckResult } from './verdict.ts';

/** Where `checks.rs` is put in the answer's crate. */
export const CHECKS_PATH = 'src/checks.rs';

const TRAIL_LENGTH = 8;
/** Characters of a runaway's output: enough to see what it repeats. */
const RUNAWAY_SHOWN = 200;

type Came = Pick<CheckResult, 'actual' | 'place' | 'limit'>;

/** How a program ended, where that was not as it should have. */
export function describeEnding(ending: Ending): Came {
  if (ending.kind === 'exited')
    return { actual: `The program exited with status ${ending.status}.` };
  if (ending.kind === 'limit') {
    return { actual: ending.message, place: ending.place, limit: ending.cause };
  }
  if (ending.kind === 'fault') return { actual: ending.message, place: ending.place };
  return { actual: ending.kind === 'stopped' ? 'It was stopped.' : 'It does not compile.' };
}

/** The same, after what it printed. */
export function describeRun({ ending, stdout, stderr }: RunResult): Came {
  const came = describeEnding(ending);
  const printed = (stdout + stderr).trimEnd();
  const shown = came.limit ? shorten(printed, RUNAWAY_SHOWN) : printed;
  return { ...came, actual: shown ? `${shown}\n${came.actual}` : came.actual };
}

/** A wrong output. White space at its very end is not graded, so it is no part of the diff. */
export function describeWrongOutput(
  expected: string,
  actual: string,
): Pick<CheckResult, 'actual' | 'texts'> {
  const graded = (text: string): string => text.trimEnd() && `${text.trimEnd()}\n`;
  return {
    actual: actual || '(nothing)',
    texts: { expected: graded(expected), actual: graded(actual) },
  };
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** The string that Rust's `{:?}` wrote as `debug`, if it is one. */
function stringOf(debug: string): string | undefined {
  const inside = /^"([^]*)"$/.exec(debug)?.[1];
  if (inside === undefined || inside.replace(/\\./g, '').includes('"')) return undefined;
  return inside.replace(/\\(?:u\{(10[\da-f]{4}|[\da-f]{1,5})\}|(.))/g, (_, hex, letter) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** Strings of one line are clear enough between their quotation marks. */
function textsOf(expectedDebug: string, actualDebug: string): CheckResult['texts'] {
  const [expected, actual] = [stringOf(expectedDebug), stringOf(actualDebug)];
  if (expected === undefined || actual === undefined) return undefined;
  return /[\n\t]/.test(expected + actual) ? { expected, actual } : undefined;
}

function statementsOf(source: string): string[] {
  return source.replace(/\s*\n\s*/g, ' ').split(/(?<=;) (?![^[(]*[\])])/);
}

/** One panic leads to others: a poisoned lock, a failed join. The first in the answer is the cause. */
function applyPanic(check: CheckResult, message: string): void {
  if (check.place && check.place.file !== CHECKS_PATH) return;
  const [, file, line, column] = /^panicked at (.+?):(\d+):(\d+):/.exec(message) ?? [];
  check.place = file ? { file, line: Number(line), column: Number(column) } : undefined;
  check.actual = `It ${message.replace(':\n', ': ')}`;
  check.texts = undefined;
}

function apply(check: CheckResult, [kind, first = '', second]: string[]): void {
  if (kind === 'given' || kind === 'try') {
    const earlier = [...(check.trail ?? []), ...(check.input ? [check.input] : [])];
    // Earlier calls matter only once there is some state for them to have changed.
    const trail = kind === 'given' ? [...earlier, ...statementsOf(first)] : check.trail && earlier;
    check.trail = trail?.slice(-TRAIL_LENGTH);
    check.input = kind === 'try' ? first.replace(/\s*\n\s*/g, ' ') : undefined;
    check.expected = second;
    check.actual = check.texts = check.place = undefined;
  } else if (kind === 'differs') {
    check.expected = first;
    check.actual = second;
    check.texts = textsOf(first, second ?? '');
    check.place = undefined;
  } else if (kind === 'panic') {
    applyPanic(check, first);
  }
}

export function readReport(stdout: string, token: string, ending: Ending): CheckResult[] {
  const checks: CheckResult[] = [];
  let finished = false;
  for (const record of stdout.split('\x1e')) {
    const [sender, ...event] = record.split('\x1f');
    if (sender !== token) continue;
    const current = checks.at(-1);
    if (event[0] === 'done') finished = true;
    else if (event[0] === 'begin') checks.push({ name: event[1] ?? '', passed: false });
    else if (current && event[0] === 'pass') {
      checks[checks.length - 1] = { name: current.name, passed: true };
    } else if (current && !current.passed) apply(current, event);
  }
  if (finished && ending.kind === 'exited') return checks;

  const cut = { ...describeEnding(ending), why: 'The checks did not get to finish.' };
  const last = checks.at(-1);
  if (last && !last.passed) return [...checks.slice(0, -1), { ...last, ...cut }];
  return [...checks, { name: 'The checks run to their end', passed: false, ...cut }];
}
