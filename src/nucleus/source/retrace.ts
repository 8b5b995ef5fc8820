// Moves a diagnostic from the expanded code to the learner's, and leaves out what only concerns
// the expansion.
import { projectPath } from '../../build/compiler-paths.ts';
import type { Diagnostic, Span } from '../../toolchain/types.ts';
import type { SourceMap } from './source-map.ts';

/** Names that exist only in generated code and in the guest crates. */
export const GENERATED =
  /\b__(runtime|system|codec|info|serde|export|abi|field|decode|indices|de|[ODIS])\b/;
const IN_GUEST =
  /^ *(-->|:::) (vrs_core_sdk|parity_scale_codec|scale_info|serde|lazy_static|lab_nucleus)\/src\//m;

function traceChild(child: Diagnostic, sources: SourceMap): Diagnostic[] {
  const traced = child.spans.map((span) => sources.trace(span));
  const aboutGenerated =
    GENERATED.test(child.message) ||
    traced.some(({ span, exact }) => span.replacement !== undefined && !exact);
  const spans = traced
    .map(({ span }) => span)
    .filter(({ replacement }) => !GENERATED.test(replacement ?? ''));
  if (aboutGenerated || (spans.length === 0 && traced.length > 0)) return [];
  return [{ ...child, spans }];
}

function traceSpans(spans: readonly Span[], sources: SourceMap): Span[] {
  const traced = spans.map((span) => sources.trace(span));
  return traced
    .filter(({ span, exact }) => exact || span.primary)
    .map(({ span }) => (GENERATED.test(span.label ?? '') ? { ...span, label: undefined } : span));
}

/** Whether rustc's own text shows only what the learner wrote. */
function readsAsWritten({ rendered, spans, children }: Diagnostic, sources: SourceMap): boolean {
  const all = [...spans, ...children.flatMap((child) => child.spans)];
  const quoted = [...rendered.matchAll(/^ *(\d+) +[|+~-]/gm)].map(([, line]) => Number(line));
  const lines = [...quoted, ...all.map(({ line }) => line)];
  const files = [...new Set(all.map(({ file }) => projectPath(file)))];
  return (
    !GENERATED.test(rendered) &&
    !IN_GUEST.test(rendered) &&
    files.every((file) => lines.every((line) => sources.isUntouched(file, line)))
  );
}

export function retrace(diagnostic: Diagnostic, sources: SourceMap): Diagnostic {
  const traced = {
    ...diagnostic,
    spans: traceSpans(diagnostic.spans, sources),
    children: diagnostic.children.flatMap((child) => traceChild(child, sources)),
  };
  return readsAsWritten(diagnostic, sources)
    ? { ...traced, rendered: projectPath(diagnostic.rendered) }
    : sources.rendered(traced);
}
