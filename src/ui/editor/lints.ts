// rustc's diagnostics as the editor's underlines, with its suggestions as one-click fixes.
import type { Action, Diagnostic as Lint } from '@codemirror/lint';
import type { Diagnostic, Span } from '../../toolchain/types.ts';
import { errorRoute } from '../build-facts.ts';
import { element } from '../page/dom.ts';
import { siteUrl } from '../routes.ts';

const MOST_FIXES = 4;
const PREVIEW_LENGTH = 40;

/** Spans that replace the same text are alternatives. Otherwise they are the parts of one fix. */
function alternatives(spans: Span[]): Span[][] {
  const [first] = spans;
  const size = spans.findIndex(
    (span, at) => at > 0 && span.start === first?.start && span.end === first.end,
  );
  if (size < 0) return first ? [spans] : [];
  return Array.from({ length: Math.floor(spans.length / size) }, (_, at) =>
    spans.slice(at * size, (at + 1) * size),
  );
}

function fixesOf({ children }: Diagnostic, path: string, text: string): Action[] {
  return children.flatMap(({ spans, message }) => {
    const edits = spans.filter(({ replacement }) => replacement !== undefined);
    if (edits.some(({ file, placeholders }) => file !== path || placeholders)) return [];
    return alternatives(edits).map((fix): Action => {
      const added = fix.map(({ replacement }) => replacement?.trim()).join(' … ');
      const brief = added && added.length <= PREVIEW_LENGTH && !added.includes('\n');
      return {
        name: `Fix: ${brief ? added : message}`,
        apply: (view) => {
          // The offsets belong to the text that was compiled.
          if (view.state.doc.toString() !== text) return;
          view.dispatch({
            changes: fix.map(({ start, end, replacement }) => ({
              from: start,
              to: end,
              insert: replacement,
            })),
          });
        },
      };
    });
  });
}

function describe({ code, message, children }: Diagnostic, label: string | undefined): HTMLElement {
  const route = errorRoute(code);
  const notes = children.map(({ level, message: note }) => `${level}: ${note}`);
  return element(
    'div',
    { className: 'lint' },
    element('strong', {}, message),
    ...[label ?? [], notes].flat().map((line) => element('p', {}, line)),
    ...(route ? [element('a', { href: siteUrl(route) }, `What ${code} means`)] : []),
  );
}

/** Something to do about a diagnostic, beside rustc's own fixes. */
export type LintOffer = (diagnostic: Diagnostic) => { name: string; apply(): void } | undefined;

export function lintsFor(
  diagnostics: Diagnostic[],
  path: string,
  text: string,
  offer?: LintOffer,
): Lint[] {
  return diagnostics.flatMap((diagnostic) =>
    diagnostic.spans
      .filter(({ file, primary, label }) => file === path && (primary || label))
      .map(({ start, end, primary, label }): Lint => {
        const range = { from: Math.min(start, text.length), to: Math.min(end, text.length) };
        if (!primary) return { ...range, severity: 'hint', message: label ?? '' };
        return {
          ...range,
          severity: diagnostic.level === 'error' ? 'error' : 'warning',
          message: diagnostic.message,
          renderMessage: () => describe(diagnostic, label),
          actions: fixesOf(diagnostic, path, text)
            .slice(0, MOST_FIXES)
            .concat(offer?.(diagnostic) ?? []),
        };
      }),
  );
}
