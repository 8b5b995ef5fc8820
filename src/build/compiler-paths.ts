// rustc's files all lie in one folder, so a path that leaves the project is given another name.
import type { Diagnostic } from '../toolchain/types.ts';

const UP = '.up/';

export const compilerPath = (path: string): string =>
  `${path}/`.replace(/^(\.\.\/)+/, (steps) => steps.replaceAll('../', UP)).slice(0, -1);

export const projectPath = (text: string): string => text.replaceAll(UP, '../');

export function withProjectPaths(diagnostic: Diagnostic): Diagnostic {
  return {
    ...diagnostic,
    spans: diagnostic.spans.map((span) => ({ ...span, file: projectPath(span.file) })),
    children: diagnostic.children.map(withProjectPaths),
    rendered: projectPath(diagnostic.rendered),
  };
}
