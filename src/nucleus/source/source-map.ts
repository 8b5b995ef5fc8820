// The learner's files beside what rustc was given, and the way back from one to the other.
import { projectPath } from '../../build/compiler-paths.ts';
import type { Refusal } from '../../expand/expansion.ts';
import type { Range, Rewritten } from '../../common/rewrite.ts';
import { render } from '../../toolchain/render.ts';
import type { Diagnostic, Files, Place, Span } from '../../toolchain/types.ts';

function placeAt(text: string, offset: number): Omit<Place, 'file'> {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1 };
}

function offsetAt(text: string, { line, column }: Place): number {
  const lines = text.split('\n', line);
  const before = [...(lines.pop() ?? '')].slice(0, column - 1).join('');
  return [...lines, before].join('\n').length;
}

export class SourceMap {
  readonly project: Files;
  readonly #rewritten = new Map<string, Rewritten>();

  constructor(project: Files) {
    this.project = project;
  }

  add(files: ReadonlyMap<string, Rewritten>): void {
    for (const [path, file] of files) this.#rewritten.set(path, file);
  }

  /** The text that rustc is given, for each file that the expander has been through. */
  get rewritten(): Files {
    return Object.fromEntries([...this.#rewritten].map(([path, { text }]) => [path, text]));
  }

  textOf({ file, start, end }: Span): string {
    return this.project[file]?.slice(start, end) ?? '';
  }

  placeOf(file: string, offset: number): Place {
    return { file, ...placeAt(this.project[file] ?? '', offset) };
  }

  #spanOf(file: string, { start, end }: Range): Span {
    return { ...this.placeOf(file, start), start, end, primary: true };
  }

  /** Where the learner typed what rustc points at. Not `exact` in code that was generated. */
  trace(span: Span): { span: Span; exact: boolean } {
    const file = projectPath(span.file);
    const origin = this.#rewritten.get(file)?.originOf(span) ?? { ...span, exact: true };
    return {
      span: { ...span, ...this.#spanOf(file, origin), primary: span.primary },
      exact: origin.exact,
    };
  }

  /** Where the learner typed what a running module points at. Only the column can differ. */
  tracePlace(place: Place): Place {
    const rewritten = this.#rewritten.get(place.file);
    if (!rewritten || place.column === 1) return place;
    const offset = offsetAt(rewritten.text, place);
    return this.placeOf(place.file, rewritten.originOf({ start: offset, end: offset }).start);
  }

  /** Whether rustc saw this line as the learner wrote it. */
  isUntouched(file: string, line: number): boolean {
    const rewritten = this.#rewritten.get(file);
    const lineOf = (text = ''): string | undefined => text.split('\n', line)[line - 1];
    return lineOf(rewritten?.original) === lineOf(rewritten?.text);
  }

  rendered(diagnostic: Omit<Diagnostic, 'rendered'>): Diagnostic {
    return { ...diagnostic, rendered: render(diagnostic, this.project) };
  }

  refusal({ file, message, help, ...range }: Refusal): Diagnostic {
    const children = help ? [remark('help', help)] : [];
    return this.rendered({ level: 'error', message, spans: [this.#spanOf(file, range)], children });
  }
}

export function remark(level: 'help' | 'note', message: string): Diagnostic {
  return { level, message, spans: [], children: [], rendered: '' };
}
