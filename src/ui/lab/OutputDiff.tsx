import { diffWordsWithSpace } from 'diff';
import type { ComponentChild, JSX } from 'preact';
import { WHITE_SPACE_KEY, outputDiff, skippedLines, type DiffLine } from '../../labs/line-diff.ts';
import type { CheckResult } from '../../labs/verdict.ts';

const SIGNS = { same: ' ', removed: '-', added: '+' };
const TAGS = { same: 'span', removed: 'del', added: 'ins' } as const;

/** The line that stands in the same place on the other side of a change, if one does. */
function counterpart(lines: DiffLine[], at: number): string | undefined {
  const runOf = (from: number, step: number, kind?: string): number => {
    let end = from;
    while (lines[end]?.kind === kind) end += step;
    return end;
  };
  const added = lines[at]?.kind === 'added';
  const firstAdded = added ? runOf(at, -1, 'added') + 1 : runOf(at, 1, 'removed');
  const removedCount = firstAdded - 1 - runOf(firstAdded - 1, -1, 'removed');
  const other = lines[added ? at - removedCount : at + removedCount];
  return other?.kind === (added ? 'removed' : 'added') ? other.text : undefined;
}

const withFaintSpace = (text: string): ComponentChild[] =>
  text.split(/([·→↵]+)/).map((part, at) => (at % 2 ? <span class="space">{part}</span> : part));

function marked(text: string, other: string | undefined): ComponentChild[] {
  if (other === undefined) return withFaintSpace(text);
  return diffWordsWithSpace(other, text)
    .filter(({ removed }) => !removed)
    .map(({ value, added }) => (added ? <mark>{value}</mark> : withFaintSpace(value)));
}

export function OutputDiff({ texts }: { texts: NonNullable<CheckResult['texts']> }): JSX.Element {
  const lines = outputDiff(texts);
  return (
    <div class="output-diff">
      <p>
        <span class="removed">- expected</span> <span class="added">+ got</span>{' '}
        <span>{WHITE_SPACE_KEY}</span>
      </p>
      <pre>
        {lines.map((line, at) => {
          if (line.kind === 'skipped') return <span class="space">{skippedLines(line.count)}</span>;
          const Tag = TAGS[line.kind];
          const other = line.kind === 'same' ? undefined : counterpart(lines, at);
          return (
            <Tag class={line.kind}>
              {SIGNS[line.kind]} {marked(line.text, other)}
              {'\n'}
            </Tag>
          );
        })}
      </pre>
    </div>
  );
}
