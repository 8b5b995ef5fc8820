// One step of a trace. It has no state, so that a lesson's HTML can hold it before any script runs.
import type { ComponentChild, JSX } from 'preact';
import { count } from '../../../common/text.ts';
import { STEP_LIMITS } from '../../../inspect/steps/step-limits.ts';
import { headlineOf, memoryInWords, opaqueNoteOf } from '../../../inspect/steps/step-words.ts';
import type { Trace, TraceStep } from '../../../inspect/steps/trace.ts';
import type { Files } from '../../../toolchain/types.ts';
import { withCodeSpans } from '../../code-spans.ts';
import { colouredLines } from '../../coloured-lines.tsx';
import { StepPicture } from './StepPicture.tsx';

export interface StepViewProps {
  trace: Trace;
  files: Files;
  /** By file, the lines that a lesson hides. Where it is given, the code is shown whole and does not scroll. */
  hidden?: Record<string, number[]>;
  at: number;
  onGo?: (at: number) => void;
}

const { elements, textBytes, values, depth } = STEP_LIMITS;
const SHORTENED = `Large values are cut short: a step shows ${elements} elements of a collection, ${textBytes} bytes of a text, ${depth} levels of a value and ${values} values in all.`;

const coloured = new WeakMap<Files, Map<string, ComponentChild[][]>>();

/** Each file is parsed once, and not at every step. */
function linesOf(files: Files, path: string): ComponentChild[][] {
  const byPath = coloured.get(files) ?? new Map<string, ComponentChild[][]>();
  const lines = byPath.get(path) ?? colouredLines(path, (files[path] ?? '').replace(/\n$/, ''));
  coloured.set(files, byPath.set(path, lines));
  return lines;
}

function listing({ trace, files, hidden, at }: StepViewProps, paths: string[]): JSX.Element {
  const [before, step] = [trace.steps[at - 1], trace.steps[at]];
  const covers = (place: TraceStep['at'], path: string, line: number): boolean =>
    place?.file === path && place.line <= line && line <= place.endLine;
  const classOf = (path: string, line: number): string =>
    [
      'steps-line',
      hidden?.[path]?.includes(line) && 'set-up',
      covers(step?.at, path, line) ? 'now' : covers(before?.at, path, line) && 'just-run',
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <div
      class={hidden ? 'steps-code' : 'steps-code scrolls'}
      tabIndex={0}
      role="group"
      aria-label="Code"
    >
      {paths.map((path) => (
        <>
          {paths.length > 1 && <div class="file-name">{path}</div>}
          <pre>
            {linesOf(files, path).map((tokens, index) => (
              <span
                class={classOf(path, index + 1)}
                data-line={index + 1}
                aria-current={
                  step?.at?.file === path && step.at.line === index + 1 ? 'step' : undefined
                }
              >
                {tokens}
                {'\n'}
              </span>
            ))}
          </pre>
        </>
      ))}
    </div>
  );
}

function controls({ trace, at, onGo }: StepViewProps): JSX.Element {
  const last = trace.steps.length - 1;
  const position = `Step ${count(at + 1)} of ${count(last + 1)}`;
  // A disabled button would lose the focus, and with it the keys.
  const button = (
    name: string,
    to: number,
  ): JSX.IntrinsicElements['button'] & { 'data-step': string } => ({
    type: 'button',
    'data-step': name,
    'aria-disabled': to === at || to < 0 || to > last ? 'true' : undefined,
    onClick: onGo && (() => onGo(to)),
  });
  return (
    <div class="bar steps-controls needs-script">
      <button
        {...button('first', 0)}
        class="icon"
        aria-label="First step"
        title="First step (Home)"
      >
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path d="M5 5v10M14 5l-5 5 5 5" />
        </svg>
      </button>
      <button {...button('back', at - 1)} title="Left arrow key">
        Previous step
      </button>
      <button {...button('next', at + 1)} class="primary" title="Right arrow key">
        Next step
      </button>
      <button {...button('last', last)} class="icon" aria-label="Last step" title="Last step (End)">
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path d="M15 5v10M6 5l5 5-5 5" />
        </svg>
      </button>
      <input
        type="range"
        data-step="slider"
        aria-label="Step"
        aria-valuetext={position}
        min={1}
        max={last + 1}
        value={at + 1}
        onInput={onGo && (({ currentTarget }) => onGo(currentTarget.valueAsNumber - 1))}
      />
    </div>
  );
}

export function StepView(props: StepViewProps): JSX.Element | null {
  const { trace, files, hidden, at } = props;
  const step = trace.steps[at];
  if (!step) return null;
  const notes = [trace.note, step.shortened && SHORTENED, opaqueNoteOf(trace, step)].flatMap(
    (note) => note ?? [],
  );
  const reached = new Set(trace.steps.map((each) => each.at?.file));
  const paths = Object.keys(files).filter((path) => hidden !== undefined || reached.has(path));
  const [stdout, stderr] = [
    trace.stdout.slice(0, step.printed[0]),
    trace.stderr.slice(0, step.printed[1]),
  ];
  const statement =
    step.kind === 'statement' && step.at && files[step.at.file]?.split('\n')[step.at.line - 1];
  return (
    <div class={`steps is-${step.kind}`} role="group" aria-label="Steps of the program">
      {listing(props, paths)}
      {controls(props)}
      <div class="steps-state" data-pagefind-ignore>
        <p class="steps-headline" role="status">
          <strong>{`Step ${count(at + 1)} of ${count(trace.steps.length)}.`}</strong>{' '}
          <span>{headlineOf(step, paths.length > 1)}</span>{' '}
          {statement && <code>{statement.trim()}</code>}
        </p>
        <div class="steps-memory memory" tabIndex={0} role="group" aria-label="Memory">
          <StepPicture trace={trace} at={at} />
        </div>
        <p class="steps-key" aria-hidden="true">
          <span class="owns">owns</span>
          <span class="borrows">points to</span>
          <span class="ended">not used again</span>
          <span class="changed">just changed</span>
        </p>
        {notes.map((note) => (
          <p class="steps-note">
            {withCodeSpans(note, (code) => (
              <code>{code}</code>
            ))}
          </p>
        ))}
        <details class="steps-words">
          <summary>In words</summary>
          {memoryInWords(trace, step).map(({ title, sentences }) => (
            <>
              <p>{title}</p>
              <ul>
                {sentences.map((sentence) => (
                  <li>{sentence}</li>
                ))}
              </ul>
            </>
          ))}
        </details>
      </div>
      {(trace.stdout || trace.stderr) && (
        <div class="console steps-output" data-pagefind-ignore>
          <div class="console-title">Output so far</div>
          <pre tabIndex={0}>
            {stdout}
            {stderr && <span class="c-stderr">{stderr}</span>}
          </pre>
        </div>
      )}
    </div>
  );
}
