import type { JSX } from 'preact';
import type { Inspection } from './inspection.ts';

export function InspectButtons({
  inspection: { borrows },
}: {
  inspection: Inspection;
}): JSX.Element {
  return (
    <>
      <button
        type="button"
        class="quiet"
        data-view="borrows"
        aria-pressed={borrows.open.value}
        data-reaches-compiler
        onClick={() => (borrows.open.value = !borrows.open.value)}
      >
        Show borrows
      </button>
    </>
  );
}
