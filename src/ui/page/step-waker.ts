import { COULD_NOT_LOAD, closest, toast } from './dom.ts';

/** Fetches the script of a lesson's recorded steps when a reader first reaches for them. */
export function wakeStepsOnUse(): void {
  const wake = (event: Event): void => {
    const host = closest(event, '.example-steps[data-trace]');
    if (!host) return;
    const step = event.type === 'click' && closest(event, 'button[data-step]')?.dataset.step;
    if (step) host.dataset.pressed = `${host.dataset.pressed ?? ''} ${step}`;
    import('../inspect/recorded-steps.tsx').then(
      ({ wakeSteps }) => wakeSteps(host),
      () => step && toast(COULD_NOT_LOAD),
    );
  };
  for (const type of ['pointerover', 'focusin', 'click']) document.addEventListener(type, wake);
}
