// Puts a working stepper in the place of the one that a lesson's HTML holds. It needs no compiler.
import { render } from 'preact';
import { traceOf } from '../../inspect/steps/recorded-trace.ts';
import { hiddenLines, readExample } from '../example/page-example.ts';
import { Stepper } from './steps/Stepper.tsx';

const CONTROLS = 'button, input, summary, [tabindex]';
const RETRY_MS = 50;

/** Carries over whatever the reader did while this script was on its way. */
export function wakeSteps(host: HTMLElement): void {
  const { trace: recording, pressed = '' } = host.dataset;
  const example = host.closest<HTMLElement>('nl-example');
  if (!recording || !example) return;
  // A control that is replaced under a finger loses its click.
  if (host.matches(':active')) return void setTimeout(() => wakeSteps(host), RETRY_MS);
  delete host.dataset.trace;

  const trace = traceOf(recording);
  const last = trace.steps.length - 1;
  let start = (host.querySelector('input')?.valueAsNumber ?? 1) - 1;
  for (const name of pressed.split(' ')) {
    const to = { first: 0, back: start - 1, next: start + 1, last }[name] ?? start;
    start = Math.max(0, Math.min(last, to));
  }
  const focused = [...host.querySelectorAll(CONTROLS)].findIndex(
    (each) => each === document.activeElement,
  );
  const wordsOpen = host.querySelector('details')?.open;
  host.replaceChildren();
  render(
    <Stepper
      trace={trace}
      files={readExample(example).files}
      hidden={hiddenLines(example)}
      start={start}
    />,
    host,
  );
  if (wordsOpen) host.querySelector('details')?.toggleAttribute('open', true);
  host.querySelectorAll<HTMLElement>(CONTROLS)[focused]?.focus({ preventScroll: true });
}
