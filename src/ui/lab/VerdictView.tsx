import type { ComponentChildren, JSX } from 'preact';
import type { CheckResult } from '../../labs/verdict.ts';
import { withCodeSpans } from '../code-spans.ts';
import { LONGER_SECONDS } from '../console/Console.tsx';
import {
  CompilerText,
  FoldedDiagnostics,
  PlaceButton,
  type OnPlace,
} from '../console/Diagnostics.tsx';
import { LoadBar } from '../console/LoadBar.tsx';
import type { Grading, GradingState } from './grading.ts';
import { OutputDiff } from './OutputDiff.tsx';

function headline(state: GradingState): string {
  if (state.phase === 'failed') return 'The check could not run';
  if (state.phase !== 'graded') return state.phase === 'checking' ? 'Checking…' : '';
  const { passed, compileError, checks } = state.verdict;
  if (compileError) return 'Not passed: it does not compile';
  if (passed) return 'Passed';
  return `Not passed: ${checks.filter((check) => check.passed).length} of ${checks.length} checks hold`;
}

function Failure({ check, onPlace }: { check: CheckResult; onPlace: OnPlace }): JSX.Element {
  const facts = {
    After: check.trail?.join('\n'),
    Input: check.input,
    ...(!check.texts && { Expected: check.expected, Got: check.actual }),
  };
  return (
    <>
      <dl>
        {Object.entries(facts).map(
          ([label, text]) =>
            text && (
              <div class={label.toLowerCase()}>
                <dt>{label}</dt>
                <dd>
                  {/^ *--> /m.test(text) ? (
                    <CompilerText text={text} />
                  ) : (
                    <pre>{text.trimEnd()}</pre>
                  )}
                </dd>
              </div>
            ),
        )}
      </dl>
      {check.texts && <OutputDiff texts={check.texts} />}
      {check.why && (
        <p>
          {withCodeSpans(check.why, (code) => (
            <code>{code}</code>
          ))}
        </p>
      )}
      <PlaceButton place={check.place} onPlace={onPlace} />
    </>
  );
}

interface Props {
  grading: Grading;
  onPlace: OnPlace;
  /** Shows only what failed, in little room, above the panel that it is being reproduced in. */
  pinned: boolean;
  /** Goes under the headline. */
  children?: ComponentChildren;
}

export function VerdictView({ grading, onPlace, pinned, children }: Props): JSX.Element {
  const { stale } = grading;
  const state = grading.state.value;
  const verdict = state.phase === 'graded' ? state.verdict : undefined;
  const tone = verdict?.passed ? 'good' : verdict || state.phase === 'failed' ? 'bad' : '';
  // A failure is still of use while it is being fixed. A tick for other code is not.
  const checks = verdict?.checks.filter(({ passed }) => !passed || !(stale || pinned)) ?? [];
  return (
    <div
      class={state.phase === 'idle' ? 'unseen' : `console live verdict ${pinned ? 'pinned' : ''}`}
      tabIndex={pinned ? 0 : undefined}
    >
      <div class={`console-title ${stale ? '' : tone}`} role="status">
        {stale ? 'The code has changed since the last check' : headline(state)}
      </div>
      {stale && (
        <p class="stale-note">
          {!verdict?.passed && 'This is what was wrong before. '}Check again to grade it as it is
          now.
        </p>
      )}
      {children}
      {state.phase === 'checking' && <LoadBar />}
      {state.phase === 'failed' && <p class="notice bad">{state.message}</p>}
      {checks.length > 0 && (
        <ul class="checks">
          {checks.map((check) => (
            <li class={check.passed ? 'held' : 'broken'}>
              <strong>
                <span class="unseen">{check.passed ? 'Holds: ' : 'Fails: '}</span>
                {check.name.replaceAll('`', '')}
              </strong>
              {!check.passed && <Failure check={check} onPlace={onPlace} />}
              {check.limit === 'time' && !grading.seconds && (
                <button type="button" class="link" onClick={() => grading.start(LONGER_SECONDS)}>
                  Raise the limit to {LONGER_SECONDS} seconds and check again
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {verdict && !pinned && !(stale && verdict.passed) && (
        <FoldedDiagnostics diagnostics={verdict.diagnostics} onPlace={onPlace} />
      )}
    </div>
  );
}
