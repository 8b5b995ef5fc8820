// A verdict as text, for a terminal.
import { renderAll } from '../toolchain/diagnostics.ts';
import { WHITE_SPACE_KEY, outputDiff, skippedLines } from './line-diff.ts';
import type { CheckResult, Verdict } from './verdict.ts';

const LABEL_WIDTH = 10;

function field(label: string, value: string | undefined): string[] {
  if (!value) return [];
  const lines = value.trimEnd().split('\n');
  return lines.map((line, index) => `       ${(index ? '' : label).padEnd(LABEL_WIDTH)}${line}`);
}

const SIGNS = { same: ' ', removed: '-', added: '+' };

function describeDifference({ expected, actual, texts }: CheckResult): string[] {
  if (!texts) return [...field('expected', expected), ...field('got', actual)];
  const lines = outputDiff(texts).map((line) =>
    line.kind === 'skipped' ? skippedLines(line.count) : `${SIGNS[line.kind]} ${line.text}`,
  );
  return field('diff', [`- expected, + got (${WHITE_SPACE_KEY})`, ...lines].join('\n'));
}

function describeCheck(check: CheckResult): string[] {
  return [
    `${check.passed ? 'ok    ' : 'FAILED'} ${check.name}`,
    ...field('after', check.trail?.join('\n')),
    ...field('input', check.input),
    ...describeDifference(check),
    ...field('why', check.why),
  ];
}

export function describeVerdict(verdict: Verdict): string {
  if (verdict.compileError) return renderAll(verdict.diagnostics).trimEnd();
  return verdict.checks.flatMap(describeCheck).join('\n');
}

/** Only what went wrong. */
export function describeFailure(verdict: Verdict): string {
  return describeVerdict({ ...verdict, checks: verdict.checks.filter(({ passed }) => !passed) });
}
