import type { Diagnostic, LimitCause, Place } from '../toolchain/types.ts';

export interface CheckResult {
  /** What the check is about, in the lesson's words. */
  name: string;
  passed: boolean;
  /** The rest is for a failure. The steps that led up to it, oldest first. */
  trail?: string[];
  /** The call or input that went wrong. */
  input?: string;
  expected?: string;
  actual?: string;
  /** Set where those two are texts, such as a program's output, that are best shown as a diff. */
  texts?: { expected: string; actual: string };
  /** What the failure most likely means. */
  why?: string;
  place?: Place;
  /** Set when a limit ended the check. */
  limit?: LimitCause;
}

export interface Verdict {
  passed: boolean;
  /** Set when the answer does not compile on its own. Then there are no checks. */
  compileError?: boolean;
  /** The answer's own errors and warnings. */
  diagnostics: Diagnostic[];
  checks: CheckResult[];
}

export function verdictOf(checks: CheckResult[], diagnostics: Diagnostic[] = []): Verdict {
  return { passed: checks.length > 0 && checks.every(({ passed }) => passed), diagnostics, checks };
}

export function doesNotCompile(diagnostics: Diagnostic[]): Verdict {
  return { passed: false, compileError: true, diagnostics, checks: [] };
}
