import type { JSX } from 'preact';
import { lineDiff, skippedLines, type DiffLine } from '../../labs/line-diff.ts';
import type { Files } from '../../toolchain/types.ts';
import { colouredLines } from '../coloured-lines.tsx';

/** A file of up to this many lines is shown whole. */
const SHORT_FILE = 30;

interface SideProps {
  path: string;
  text: string;
  diff: DiffLine[];
  /** The kind of line that only this side has. */
  own: 'removed' | 'added';
}

function Side({ path, text, diff, own }: SideProps): JSX.Element {
  const lines = colouredLines(path, text);
  const rows: JSX.Element[] = [];
  let at = 0;
  const take = (kind: string): void =>
    void rows.push(
      <span class={`side-line ${kind}`} data-line={at + 1}>
        {lines[at++]}
        {'\n'}
      </span>,
    );
  for (const line of diff) {
    if (line.kind === 'same' || line.kind === own) take(line.kind === own ? 'differs' : '');
    else if (line.kind !== 'skipped') continue;
    else if (lines.length <= SHORT_FILE) for (let n = 0; n < line.count; n += 1) take('');
    else {
      rows.push(<span class="side-line skipped">{skippedLines(line.count)}</span>);
      at += line.count;
    }
  }
  return <pre>{rows}</pre>;
}

interface Props {
  mine: Files;
  theirs: Files;
  /** What `theirs` is. */
  title: string;
}

/** The learner's files beside others, with the lines that differ marked. Equal files are left out. */
export function SideBySide({ mine, theirs, title }: Props): JSX.Element {
  const paths = Object.keys(theirs).filter((path) => mine[path] !== theirs[path]);
  return (
    <>
      {paths.map((path) => {
        const [own, other] = [mine[path] ?? '', theirs[path] ?? ''];
        const diff = lineDiff(own, other);
        return (
          <div class="side-by-side" key={path}>
            <div class="side mine">
              <div class="file-name">
                <strong>Your code</strong> {path}
              </div>
              <Side path={path} text={own} diff={diff} own="removed" />
            </div>
            <div class="side theirs">
              <div class="file-name">
                <strong>{title}</strong> {path}
              </div>
              <Side path={path} text={other} diff={diff} own="added" />
            </div>
          </div>
        );
      })}
    </>
  );
}
