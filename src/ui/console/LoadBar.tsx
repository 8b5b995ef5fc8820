import type { JSX } from 'preact';
import { megabytes } from '../../common/text.ts';
import { crateProgress, loadState } from '../page-compiler.ts';

/** Shows the compiler or a crate arriving, while it is. */
export function LoadBar(): JSX.Element | null {
  const state = loadState.value;
  if (state.phase === 'downloading') {
    return (
      <label class="load-bar">
        Fetching the Rust compiler: {megabytes(state.loaded)} of {megabytes(state.total)} MB. It is
        kept for next time.
        <progress value={state.loaded} max={state.total} />
      </label>
    );
  }
  const crates = crateProgress.value;
  if (crates) {
    return (
      <label class="load-bar">
        Fetching the crates that this code uses: {megabytes(crates.loaded)} of{' '}
        {megabytes(crates.total)} MB. They are kept for next time.
        <progress value={crates.loaded} max={crates.total} />
      </label>
    );
  }
  return state.phase === 'starting' ? (
    <label class="load-bar">
      Starting the Rust compiler. This takes a few seconds, once per visit.
      <progress />
    </label>
  ) : null;
}
