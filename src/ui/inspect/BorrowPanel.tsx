import { h, type JSX, type VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { BorrowReport } from '../../inspect/borrows/borrow-report.ts';
import { listed } from '../../inspect/borrows/phrases.ts';
import { withCodeSpans } from '../code-spans.ts';
import { LoadBar } from '../console/LoadBar.tsx';
import { legendParts, type Make } from './borrow-parts.ts';
import type { BorrowWatch } from './borrow-watch.ts';

const make: Make<VNode> = (tag, attributes, children) => h(tag, attributes, ...children) as VNode;

function verdictOf({ functions, collisions, obstacle }: BorrowReport, file: string): string {
  const [first, ...others] = collisions;
  if (!first) {
    const nothing = functions.length === 0 ? ' No function has a variable to draw.' : '';
    return obstacle ?? `The borrow checker accepts this.${nothing}`;
  }
  const sides = first.parties.filter(({ role }) => role !== 'later');
  const lines = [...new Set(sides.map(({ at }) => at.line))].sort((a, b) => a - b);
  const elsewhere = sides[0] && sides[0].file !== file ? ` of ${sides[0].file}` : '';
  const where =
    lines.length > 0
      ? ` on ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines)}${elsewhere}`
      : '';
  const more =
    others.length > 0
      ? ` There ${others.length > 1 ? `are ${others.length} more collisions` : 'is 1 more collision'}.`
      : '';
  return `A collision${where}: ${first.message}.${more}`;
}

/** Goes below an editor. The borrows are worked out for as long as it is shown. */
export function BorrowPanel({ watch }: { watch: BorrowWatch }): JSX.Element {
  useLayoutEffect(() => watch.follow(), [watch]);
  const { report } = watch.latest.value ?? {};
  const [drawing, problem] = [watch.drawing.value, watch.problem.value];
  const verdict = report
    ? verdictOf(report, watch.sources.active.value)
    : 'Asking the borrow checker…';
  const tone = problem || report?.collisions.length ? 'bad' : report?.obstacle ? 'warn' : '';
  return (
    <div
      class="borrow-panel"
      role="group"
      aria-label="Borrows"
      data-phase={watch.behind ? 'working' : 'drawn'}
    >
      <p class={`borrow-verdict ${tone}`} role="status">
        {withCodeSpans(problem ?? verdict, (code) => (
          <code>{code}</code>
        ))}
      </p>
      {!report && !problem && <LoadBar />}
      {report && drawing && legendParts(make, report, [drawing])}
    </div>
  );
}
