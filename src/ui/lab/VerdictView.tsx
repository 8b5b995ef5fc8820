import type { JSX } from 'preact';
import type { CheckResult } from '../../labs/verdict.ts';
import { withCodeSpans } from '../code-spans.ts';
import { LONGER_SECONDS } from '../console/Console.tsx';
import { FoldedDiagnostics, PlaceButton, type OnPlace } from '../console/Diagnostics.tsx';
import { LoadBar } from '../console/LoadBar.tsx';
import type { Grading, GradingState } from './grading.ts';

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
    Expected: check.expected,
    Got: check.actual,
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
                  <pre>{text.trimEnd()}</pre>
                </dd>
              </div>
            ),
        )}
      </dl>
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

export function VerdictView({
  grading,
  onPlace,
}: {
  grading: Grading;
  onPlace: OnPlace;
}): JSX.Element {
  const state = grading.state.value;
  const verdict = state.phase === 'graded' ? state.verdict : undefined;
  const tone = verdict?.passed ? 'good' : verdict || state.phase === 'failed' ? 'bad' : '';
  return (
    <div class={state.phase === 'idle' ? 'unseen' : 'console live verdict'}>
      <div class={`console-title ${tone}`} role="status">
        {headline(state)}
      </div>
      {state.phase === 'checking' && <LoadBar />}
      {state.phase === 'failed' && <p class="notice bad">{state.message}</p>}
      {verdict && verdict.checks.length > 0 && (
        <ul class="checks">
          {verdict.checks.map((check) => (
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
      {verdict && <FoldedDiagnostics diagnostics={verdict.diagnostics} onPlace={onPlace} />}
    </div>
  );
}
