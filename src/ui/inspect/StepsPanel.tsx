import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/problem.ts';
import type { Stepping } from '../../inspect/steps/trace.ts';
import type { Files } from '../../toolchain/types.ts';
import { withCodeSpans } from '../code-spans.ts';
import { Diagnostics } from '../console/Diagnostics.tsx';
import { LoadBar } from '../console/LoadBar.tsx';
import type { Inspection } from './inspection.ts';
import type { Stepper } from './steps/Stepper.tsx';

interface Traced {
  stepping: Stepping;
  files: Files;
  View?: typeof Stepper;
}

interface Props {
  inspection: Inspection;
  /** For an example that is shown as the lesson has it: the lines that it hides. */
  hidden?: Record<string, number[]>;
}

/** Runs the program as it appears, and then shows its steps. */
export function StepsPanel({ inspection, hidden }: Props): JSX.Element {
  const { sources, runner, stepping: open } = inspection;
  const [traced, setTraced] = useState<Traced | undefined>(undefined);
  const [round, setRound] = useState(0);
  useLayoutEffect(() => {
    const stopper = new AbortController();
    const files = sources.files.peek();
    const show = (stepping?: Stepping, View?: typeof Stepper): void => {
      if (stepping && !stopper.signal.aborted) setTraced({ stepping, files, View });
    };
    setTraced(undefined);
    Promise.all([runner.trace?.(files, stopper.signal), import('./steps/Stepper.tsx')]).then(
      ([stepping, { Stepper }]) => show(stepping, Stepper),
      (error: unknown) => show({ declined: messageOf(error) }),
    );
    return () => stopper.abort();
  }, [round]);

  // A run that starts meanwhile needs the room for its output.
  const wasBusy = useRef(runner.busy);
  useLayoutEffect(() => {
    if (runner.busy && !wasBusy.current) open.value = false;
    wasBusy.current = runner.busy;
  }, [runner.busy]);

  const { stepping, files = {}, View } = traced ?? {};
  const declined = stepping && 'declined' in stepping ? stepping : undefined;
  const isStale = traced && sources.changedSince(files);
  return (
    <div
      class="steps-panel live"
      data-phase={!traced ? 'working' : declined ? 'declined' : 'traced'}
    >
      <p class={traced && !declined ? 'unseen' : 'steps-status'} role="status">
        {traced
          ? withCodeSpans(declined?.declined ?? '', (code) => <code>{code}</code>)
          : 'Running the program, to record its steps…'}
      </p>
      {!traced && <LoadBar />}
      {isStale && (
        <p class="stale-note">
          The code has changed since then.{' '}
          <button type="button" class="link" onClick={() => setRound(round + 1)}>
            Step through the new code
          </button>
        </p>
      )}
      {declined?.diagnostics && (
        <Diagnostics diagnostics={declined.diagnostics} onPlace={sources.goTo} />
      )}
      {View && stepping && 'trace' in stepping && (
        <View trace={stepping.trace} files={files} hidden={hidden} focus />
      )}
      {!isStale && (
        <p class="steps-action">
          <button
            type="button"
            class="link"
            onClick={() => (traced ? setRound(round + 1) : (open.value = false))}
          >
            {traced ? 'Step through again' : 'Stop stepping'}
          </button>
        </p>
      )}
    </div>
  );
}
