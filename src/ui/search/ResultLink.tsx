import type { JSX } from 'preact';
import { KINDS } from '../../search/catalogue.ts';
import { excerptOf, keysToMark, runsOf, type TextRun } from '../../search/excerpt.ts';
import type { Result } from '../../search/search.ts';
import { siteUrl } from '../routes.ts';
import { landOn } from './land.ts';

function Runs({ runs }: { runs: TextRun[] }): JSX.Element {
  // Marks divide a code span into several runs, which belong in one box.
  const spans: TextRun[][] = [];
  for (const run of runs) {
    if (spans.at(-1)?.[0]?.code === run.code) spans.at(-1)?.push(run);
    else spans.push([run]);
  }
  return (
    <>
      {spans.map((span) => {
        const parts = span.map(({ text, marked }) => (marked ? <mark>{text}</mark> : text));
        return span[0]?.code ? <code>{parts}</code> : parts;
      })}
    </>
  );
}

export function ResultLink({ result, close }: { result: Result; close(): void }): JSX.Element {
  const { entry, exact, reading } = result;
  const keys = keysToMark(reading.tokens);
  const defines = exact && entry.kind === 'term';
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    close();
    landOn(new URL(siteUrl(entry.route), location.href));
  };
  return (
    <a href={siteUrl(entry.route)} class={defines ? 'defines' : undefined} onClick={follow}>
      <strong>
        <Runs runs={runsOf(entry.title, new Set())} />
      </strong>{' '}
      <span class="search-place">
        <span class={`badge kind-${entry.kind}`}>{KINDS[entry.kind]}</span>{' '}
        {entry.within.replaceAll('`', '')}
      </span>{' '}
      <span class="search-excerpt">
        <Runs runs={entry.summary ? runsOf(entry.summary, keys) : excerptOf(entry.text, keys)} />
      </span>
    </a>
  );
}
