import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Ending } from '../../toolchain/types.ts';
import { Diagnostics, PlaceButton, type OnPlace } from './Diagnostics.tsx';
import { LoadBar } from './LoadBar.tsx';
import type { Run } from './run.ts';

/** What "a longer limit" is, wherever the page offers one. */
export const LONGER_SECONDS = 120;

function headline(ending: Ending): string {
  switch (ending.kind) {
    case 'exited':
      return ending.status === 0 ? 'Finished' : `Exited with status ${ending.status}`;
    case 'compile-error':
      return 'It does not compile';
    case 'stopped':
      return 'Stopped';
    case 'limit':
      return 'Stopped at a limit';
    case 'fault':
      return ending.cause === 'undefined-behaviour' ? 'Undefined behaviour' : 'It could not finish';
  }
}

function status(run: Run): string {
  const ending = run.ending.value;
  if (ending) return headline(ending);
  if (run.problem.value) return 'The compiler is not available';
  if (run.listening.value && run.waiting.value) return 'Waiting for input';
  return { idle: '', compiling: 'Compiling…', running: 'Running…', ended: '' }[run.phase.value];
}

function InputLine({ run }: { run: Run }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus({ preventScroll: true }), []);
  const send = (event: Event): void => {
    event.preventDefault();
    if (!field.current) return;
    run.type(field.current.value);
    field.current.value = '';
  };
  return (
    <form class="bar" onSubmit={send}>
      <input
        ref={field}
        class="grow"
        aria-label="Input for the program"
        placeholder="Type a line, then Enter"
        autocomplete="off"
        autocapitalize="off"
      />
      <button type="submit">Send</button>
      <button type="button" onClick={() => run.endInput()}>
        End input
      </button>
    </form>
  );
}

function Output({ run }: { run: Run }): JSX.Element | null {
  const chunks = run.chunks.value;
  const box = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => box.current?.scrollTo({ top: box.current.scrollHeight }), [chunks]);
  if (chunks.length === 0) return null;
  return (
    <pre ref={box} class="output" tabIndex={0}>
      {chunks.map(({ stream, text }) => (
        <span class={`c-${stream}`}>{text}</span>
      ))}
    </pre>
  );
}

export function Console({ run, onPlace }: { run: Run; onPlace: OnPlace }): JSX.Element {
  const ending = run.ending.value;
  const fine = ending?.kind === 'exited' && ending.status === 0;
  const idle = run.phase.value === 'idle';
  return (
    <div class={idle ? 'unseen' : 'console live'} data-phase={run.phase.value}>
      <div class={`console-title ${fine ? 'good' : ending ? 'bad' : ''}`} role="status">
        {status(run)}
        {fine && run.chunks.value.length === 0 && ', and printed nothing'}
      </div>
      {run.busy && <LoadBar />}
      {run.problem.value && (
        <p class="notice bad">
          {run.problem.value}{' '}
          <button type="button" onClick={() => run.again()}>
            Try again
          </button>
        </p>
      )}
      <Output run={run} />
      {run.listening.value && <InputLine run={run} />}
      {ending && 'message' in ending && (
        <div class="diagnostic">
          <pre
            tabIndex={0}
            class={ending.cause === 'undefined-behaviour' ? 'c-error' : 'c-error wrap'}
          >
            {ending.message}
          </pre>
          <div class="diagnostic-links">
            <PlaceButton place={ending.place} onPlace={onPlace} />
            {ending.cause === 'time' && !run.seconds && (
              <button type="button" class="link" onClick={() => run.again(LONGER_SECONDS)}>
                Raise the limit to {LONGER_SECONDS} seconds and run again
              </button>
            )}
          </div>
        </div>
      )}
      <Diagnostics diagnostics={run.diagnostics.value} onPlace={onPlace} />
    </div>
  );
}
