import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { StepView, type StepViewProps } from './StepView.tsx';

interface Props extends Pick<StepViewProps, 'trace' | 'files' | 'hidden'> {
  start?: number;
  /** Takes the focus when it appears, so that the keys work at once. */
  focus?: boolean;
}

/** Scrolls the code and the output, and never the page. */
function keepInView(host: HTMLElement): void {
  const code = host.querySelector('.steps-code');
  const line = code?.querySelector('[aria-current]');
  if (code && line) {
    const [outer, inner] = [code.getBoundingClientRect(), line.getBoundingClientRect()];
    const margin = inner.height;
    if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
      code.scrollTop += inner.top - outer.top - outer.height / 3;
    }
  }
  const output = host.querySelector('.steps-output pre');
  if (output) output.scrollTop = output.scrollHeight;
}

/** Lets the reader go forward and back through a trace, by button, key or slider. */
export function Stepper({ start = 0, focus, ...shown }: Props): JSX.Element {
  const [at, setAt] = useState(start);
  const host = useRef<HTMLDivElement>(null);
  const last = shown.trace.steps.length - 1;
  const go = (to: number): void => setAt(Math.max(0, Math.min(last, to)));
  useLayoutEffect(() => void (host.current && keepInView(host.current)), [at]);
  useLayoutEffect(() => {
    if (focus) host.current?.querySelector<HTMLElement>('[data-step="next"]')?.focus();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, target } = event;
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[key];
    // What is too wide for the screen needs these keys to scroll.
    const scrolls =
      target instanceof HTMLElement &&
      target.tabIndex === 0 &&
      target.matches('div, pre') &&
      target.scrollWidth > target.clientWidth;
    if (to === undefined || altKey || ctrlKey || metaKey || shiftKey || scrolls) return;
    event.preventDefault();
    go(to);
  };
  return (
    <div ref={host} onKeyDown={onKeyDown}>
      <StepView {...shown} at={at} onGo={go} />
    </div>
  );
}
