import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inspection } from './inspection.ts';

const toggle = (view: string, label: string, open: Signal<boolean>): JSX.Element => (
  <button
    type="button"
    class="quiet"
    data-view={view}
    aria-pressed={open.value}
    data-reaches-compiler
    onClick={() => (open.value = !open.value)}
  >
    {label}
  </button>
);

export function InspectButtons({ inspection }: { inspection: Inspection }): JSX.Element {
  return (
    <>
      {toggle('borrows', 'Show borrows', inspection.borrows.open)}
      {inspection.runner.trace && toggle('steps', 'Step through', inspection.stepping)}
    </>
  );
}
