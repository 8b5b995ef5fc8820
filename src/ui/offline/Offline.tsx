import { render, type JSX } from 'preact';
import { megabytes } from '../../common/text.ts';
import { obstacle } from '../page-compiler.ts';
import {
  cancelCopy,
  held,
  lookAtCopy,
  makeCopy,
  problem,
  progress,
  removeCopy,
} from './offline-state.ts';

function summary(): string {
  const { copy, bytes } = held.value ?? {};
  const size = (subject: string): string =>
    bytes ? ` ${subject} takes ${megabytes(bytes)} MB.` : '';
  if (progress.value) return 'Working on the copy. You can go on reading meanwhile.';
  if (copy === 'whole' && problem.value)
    return `The copy that you had still works. ${problem.value}`;
  if (problem.value) return problem.value;
  if (copy === 'whole') return `The course is available offline.${size('The copy')}`;
  return copy === 'part'
    ? 'The copy is not finished.'
    : `There is no copy in this browser.${size('One')}`;
}

/** One button throughout, so that the keyboard's focus stays on it. */
function mainAction(): [label: string, act: () => unknown] {
  if (progress.value) return ['Cancel', cancelCopy];
  if (problem.value) return ['Try again', makeCopy];
  if (held.value?.copy === 'whole') return ['Remove the copy', removeCopy];
  return [held.value?.copy === 'part' ? 'Finish the copy' : 'Make available offline', makeCopy];
}

function Offline(): JSX.Element {
  const working = progress.value;
  const copy = held.value?.copy;
  const [label, act] = mainAction();
  const tone = problem.value ? 'notice bad' : copy === 'whole' && !working ? 'notice good' : '';
  const reason = obstacle();
  return (
    <>
      {reason && <p class="notice">{reason} A copy would be for reading only.</p>}
      <p role="status" class={tone}>
        {summary()}
      </p>
      {working && working.total > 0 && (
        <label class="load-bar">
          Stored {megabytes(working.stored)} of {megabytes(working.total)} MB
          <progress value={working.stored} max={working.total} />
        </label>
      )}
      <p class="row">
        <button type="button" class={act === makeCopy ? 'primary' : ''} onClick={act}>
          {label}
        </button>
        {act === makeCopy && copy !== 'none' && (
          <button type="button" onClick={removeCopy}>
            Remove the copy
          </button>
        )}
      </p>
    </>
  );
}

export async function mountOffline(host: HTMLElement): Promise<() => void> {
  await lookAtCopy();
  host.replaceChildren();
  render(<Offline />, host);
  // The section above has grown since the browser scrolled here.
  if (location.hash === '#offline') host.scrollIntoView({ block: 'nearest' });
  return () => render(null, host);
}
