import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/rust';
import type { ComponentChild } from 'preact';

/** The same classes that Shiki's tokens get, so that code keeps its colours when it is edited. */
export const colours = tagHighlighter([
  { tag: [tags.keyword, tags.bool, tags.self], class: 't-keyword' },
  { tag: [tags.typeName, tags.className], class: 't-type' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.macroName,
    ],
    class: 't-function',
  },
  { tag: [tags.string, tags.character, tags.escape], class: 't-string' },
  { tag: tags.number, class: 't-number' },
  { tag: tags.comment, class: 't-comment' },
  { tag: [tags.meta, tags.special(tags.variableName)], class: 't-meta' },
]);

export function colouredLines(path: string, text: string): ComponentChild[][] {
  if (!path.endsWith('.rs')) return text.split('\n').map((line) => [line]);
  const lines: ComponentChild[][] = [[]];
  highlightCode(
    text,
    parser.parse(text),
    colours,
    (code, kind) => lines.at(-1)?.push(kind ? <span class={kind}>{code}</span> : code),
    () => lines.push([]),
  );
  return lines;
}
