import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { count } from '../../common/text.ts';
import type { Settings } from '../../learner/share.ts';
import type { Ending } from '../../toolchain/types.ts';
import { obstacle } from '../page-compiler.ts';
import { CompilerText, Diagnostics, PlaceButton, type OnPlace } from './Diagnostics.tsx';
import { LoadBar } from './LoadBar.tsx';
import type { Run } from './console-run.ts';
import { WrittenFiles } from './WrittenFiles.tsx';

/** What "a longer limit" is, wherever the page offers one. */
export const LONGER_SECONDS = 120;

const ENGINE_WORDS = {
  interpreted: 'The interpreter ran this. It starts at once, and is enough for a small program.',
  compiled: 'This was compiled to WebAssembly, which is far faster than the interpreter.',
};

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
  if (run.problem.value)
    return run.badArguments ? 'It was not run' : 'The compiler is not available';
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
  const { chunks, dropped } = run.output.value;
  const box = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => box.current?.scrollTo({ top: box.current.scrollHeight }), [chunks]);
  if (chunks.length === 0) return null;
  const unit = dropped.lines > 0 ? 'line' : 'character';
  const amount = dropped.lines || dropped.characters;
  return (
    <>
      {amount > 0 && (
        <p class="output-dropped">
          This is the end of the output: the first{' '}
          {amount === 1 ? `${unit} is` : `${count(amount)} ${unit}s are`} not shown.
        </p>
      )}
      <pre ref={box} class="output" tabIndex={0}>
        {chunks.map(({ stream, text }) => (
          <span class={`c-${stream}`}>{text}</span>
        ))}
      </pre>
    </>
  );
}

const RUN_SETTINGS = ['mode', 'checked', 'stdin', 'args', 'edition', 'bin'] as const;

/** What has changed since the run, if anything. */
function outdatedBy({ ranOn, sources }: Run, now: Settings): string | undefined {
  if (!ranOn.value) return undefined;
  const { files, settings } = ranOn.value;
  if (sources.changedSince(files)) return 'The code has changed since this run.';
  const same = RUN_SETTINGS.every((key) => (settings[key] || '') === (now[key] || ''));
  return same ? undefined : 'The input or a setting has changed since this run.';
}

interface ConsoleProps {
  run: Run;
  settings(): Settings;
  onPlace: OnPlace;
}

export function Console({ run, settings, onPlace }: ConsoleProps): JSX.Element {
  const ending = run.ending.value;
  const fine = ending?.kind === 'exited' && ending.status === 0;
  const idle = run.phase.value === 'idle';
  const { engine, caveat, offersCompiled } = run.ranAs.value;
  const stale = outdatedBy(run, settings());
  const tone = stale || !ending ? '' : fine ? 'good' : 'bad';
  return (
    <div class={idle ? 'unseen' : 'console live'} data-phase={run.phase.value}>
      <div class={`console-title ${tone}`} role="status">
        {status(run)}
        {fine && run.output.value.chunks.length === 0 && ', and printed nothing'}
      </div>
      {engine && (
        <span class="console-engine" title={ENGINE_WORDS[engine]}>
          {engine}
        </span>
      )}
      {stale && <p class="stale-note">{stale}</p>}
      {run.busy && <LoadBar />}
      {run.problem.value && (
        <p class="notice bad">
          {run.problem.value}{' '}
          {!obstacle() && !run.badArguments && (
            <button type="button" onClick={() => run.again()}>
              Try again
            </button>
          )}
        </p>
      )}
      <Output run={run} />
      {run.listening.value && <InputLine run={run} />}
      {ending && 'message' in ending && (
        <div class="diagnostic">
          <div class="c-error">
            <CompilerText text={ending.message} />
          </div>
          <div class="diagnostic-links">
            <PlaceButton place={ending.place} onPlace={onPlace} />
            {offersCompiled && (
              <button type="button" class="link" onClick={() => run.again({ engine: 'compiled' })}>
                Run it as compiled code
              </button>
            )}
            {ending.cause === 'time' && !run.asked.seconds && (
              <button
                type="button"
                class="link"
                onClick={() => run.again({ seconds: LONGER_SECONDS })}
              >
                Raise the limit to {LONGER_SECONDS} seconds and run again
              </button>
            )}
          </div>
        </div>
      )}
      {caveat && <p class="stale-note">{caveat}</p>}
      <WrittenFiles files={run.written.value} />
      <Diagnostics diagnostics={run.diagnostics.value} onPlace={onPlace} />
    </div>
  );
}
