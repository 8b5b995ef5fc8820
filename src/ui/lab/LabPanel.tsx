import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Lab } from '../../labs/lab.ts';
import { mentionsStdin } from '../console/console-run.ts';
import { DownloadButton } from '../controls/DownloadButton.tsx';
import { dropHandlers } from '../controls/FileButton.tsx';
import { RunButton } from '../controls/RunButton.tsx';
import { StdinField } from '../controls/StdinField.tsx';
import { Comparison } from '../editor/Comparison.tsx';
import type { OpenDraft } from '../editor/draft.ts';
import { DraftControls, NewStarterNotice } from '../editor/DraftControls.tsx';
import { Editor } from '../editor/Editor.tsx';
import { BorrowPanel } from '../inspect/BorrowPanel.tsx';
import { Borrows } from '../inspect/borrows-context.ts';
import { InspectButtons } from '../inspect/InspectButtons.tsx';
import type { Inspection } from '../inspect/inspection.ts';
import { StepsPanel } from '../inspect/StepsPanel.tsx';
import type { Runner } from '../runner.ts';
import { AfterPassing, NextLink, type Sequel } from './AfterPassing.tsx';
import type { Grading } from './grading.ts';
import { VerdictView } from './VerdictView.tsx';

interface Props {
  lab: Lab;
  draft: OpenDraft;
  runner: Runner;
  inspection: Inspection;
  grading: Grading;
  comparing: Signal<boolean>;
  sequel: Sequel;
  /** Input that is given whole. A run can be typed to, so it is offered only for stepping. */
  stdin: Signal<string>;
}

export function LabPanel({
  lab,
  draft,
  runner,
  inspection,
  grading,
  comparing,
  sequel,
  stdin,
}: Props): JSX.Element {
  const { sources } = draft;
  // No program's task asks for a change to its manifest.
  const locked = lab.kind === 'program' ? [...lab.locked, 'Cargo.toml'] : lab.locked;
  // Beside the editor the results scroll by themselves, and a new one appears at their top.
  const results = useRef<HTMLDivElement>(null);
  const [pinned, setPinned] = useState(false);
  const run = (): void => {
    results.current?.scrollTo(0, 0);
    // A nucleus is deployed in order to repeat a failed check's calls by hand.
    const reproducing = lab.kind === 'nucleus' && grading.hasFailure;
    setPinned(reproducing);
    if (!reproducing) grading.clear();
    runner.start();
  };
  const check = (): void => {
    results.current?.scrollTo(0, 0);
    setPinned(false);
    runner.clear?.();
    inspection.stepping.value = false;
    void grading.start();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !event.shiftKey || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!event.repeat) check();
  };
  const state = grading.state.value;
  const passed = state.phase === 'graded' && state.verdict.passed;
  const drop = runner.takeWasm && dropHandlers(([file]) => file && runner.takeWasm?.(file));
  return (
    <Borrows.Provider value={inspection.borrows}>
      <div class="lab-code" onKeyDown={onKeyDown} {...drop}>
        <NewStarterNotice draft={draft} what="This lab's starting code" />
        {comparing.value && (
          <div class="notice">
            The solution against your code: red lines are only yours, green lines are the
            solution's.
            <button type="button" onClick={() => (comparing.value = false)}>
              Back to my code
            </button>
          </div>
        )}
        {comparing.value && <Comparison mine={sources.files.value} solution={lab.solution} />}
        <div class="lab-editor" hidden={comparing.value}>
          <Editor
            sources={sources}
            locked={locked}
            check={runner.check}
            onRun={run}
            keys="Ctrl+Shift+Enter checks"
            {...inspection.editor}
          />
          {inspection.borrows.open.value && <BorrowPanel watch={inspection.borrows} />}
        </div>
        {(stdin.value || (inspection.stepping.value && mentionsStdin(sources.files.value))) && (
          <StdinField value={stdin.value} onChange={(text) => (stdin.value = text)} />
        )}
        <div class="bar">
          <RunButton
            class="primary"
            label="Check"
            keys="Control+Shift+Enter"
            busy={state.phase === 'checking'}
            onStart={check}
            onStop={() => grading.clear()}
          />
          <RunButton label={runner.label} busy={runner.busy} onStart={run} onStop={runner.stop} />
          <InspectButtons inspection={inspection} />
          <span class="spacer" />
          <DraftControls draft={draft} />
          <DownloadButton lab={lab} name={lab.id} files={() => sources.files.value} />
        </div>
      </div>
      <div class="lab-results" ref={results} onKeyDown={onKeyDown} {...drop}>
        {inspection.stepping.value && <StepsPanel inspection={inspection} />}
        <VerdictView grading={grading} onPlace={sources.goTo} pinned={pinned && grading.hasFailure}>
          {passed && !grading.stale && <NextLink next={sequel.next} />}
        </VerdictView>
        {passed && (
          <AfterPassing
            mine={sources.files.value}
            solution={lab.solution}
            explanation={sequel.explanation}
          />
        )}
        {runner.view()}
        <p class="lab-idle">
          Results appear here. Check grades your answer; {runner.label} only tries it.
        </p>
      </div>
    </Borrows.Provider>
  );
}
