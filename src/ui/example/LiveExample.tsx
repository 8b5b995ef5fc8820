import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/problem.ts';
import type { Settings } from '../../learner/share.ts';
import { RunButton } from '../controls/RunButton.tsx';
import { StdinField } from '../controls/StdinField.tsx';
import type { OpenDraft } from '../editor/draft.ts';
import { DraftControls, NewStarterNotice } from '../editor/DraftControls.tsx';
import { Editor } from '../editor/Editor.tsx';
import { SideBySide } from '../editor/SideBySide.tsx';
import { BorrowPanel } from '../inspect/BorrowPanel.tsx';
import { Borrows } from '../inspect/borrows-context.ts';
import { InspectButtons } from '../inspect/InspectButtons.tsx';
import type { Inspection } from '../inspect/inspection.ts';
import { StepsPanel } from '../inspect/StepsPanel.tsx';
import { copyText, toast } from '../page/dom.ts';
import type { Runner } from '../runner.ts';
import { hiddenLines, openInPlayground } from './page-example.ts';

/** Why the example came alive: a button was pressed, or it has saved edits. */
export type Opening = 'run' | 'edit' | 'borrows' | 'steps' | 'restore';

interface Props {
  host: HTMLElement;
  draft: OpenDraft;
  /** As the page gives them, without the learner's own input. */
  given: Settings;
  runner: Runner;
  inspection: Inspection;
  opening: Opening;
}

/** Stands in for the example's bar and output, and for its listing too once it is being edited. */
export function LiveExample({
  host,
  draft,
  given,
  runner,
  inspection,
  opening,
}: Props): JSX.Element {
  const { sources } = draft;
  const files = sources.files.value;
  const stdin = draft.stdin.value ?? given.stdin;
  const changed = sources.changedSince(draft.starter) || stdin !== given.stdin;
  const [asked, setAsked] = useState(opening === 'edit');
  const startsEditing = opening !== 'run' && opening !== 'steps';
  const [editing, setEditing] = useState(startsEditing || changed);
  const [used, setUsed] = useState(opening === 'run');
  const [comparing, setComparing] = useState(false);
  useLayoutEffect(() => void host.classList.toggle('editing', editing), [editing]);
  useLayoutEffect(() => void host.classList.toggle('used', used), [used]);
  // "Go to line" needs an editor to go to, and so does an edit that another tab has made.
  const cursor = sources.cursor.value;
  useLayoutEffect(() => void ((cursor || changed) && setEditing(true)), [cursor, changed]);

  // The page's own drawing serves until there is an editor. Without one, drawing takes an editor.
  const drawn = inspection.borrows.open.value;
  useLayoutEffect(() => {
    if (host.querySelector('.example-borrows')) host.classList.toggle('drawn', drawn);
    else if (drawn) setEditing(true);
  }, [drawn]);

  // So do the page's own steps. Steps that stand in for the listing go when it does.
  const stepping = inspection.stepping.value;
  const recordedSteps = !editing && host.querySelector('.example-steps') !== null;
  useLayoutEffect(
    () => void host.classList.toggle('stepped', stepping && recordedSteps),
    [stepping, recordedSteps],
  );
  const wasEditing = useRef(editing);
  useLayoutEffect(() => {
    if (editing && !wasEditing.current) inspection.stepping.value = false;
    wasEditing.current = editing;
  }, [editing]);
  // Without an editor, both views want the listing's place, and the newer one gets it.
  useLayoutEffect(() => void (!editing && drawn && (inspection.stepping.value = false)), [drawn]);
  useLayoutEffect(
    () => void (!editing && stepping && (inspection.borrows.open.value = false)),
    [stepping],
  );

  const start = (): void => {
    setUsed(true);
    runner.start();
  };
  const edit = (): void => {
    setAsked(true);
    setEditing(true);
  };
  const share = (): void =>
    void openInPlayground({ ...given, stdin, files }).catch((error) => toast(messageOf(error)));
  return (
    <Borrows.Provider value={inspection.borrows}>
      <NewStarterNotice draft={draft} what="This example" />
      {editing && (
        <Editor
          sources={sources}
          check={runner.check}
          onRun={start}
          focus={asked}
          {...inspection.editor}
        />
      )}
      {editing && drawn && <BorrowPanel watch={inspection.borrows} />}
      {stepping && !editing && !recordedSteps && (
        <StepsPanel inspection={inspection} hidden={hiddenLines(host)} />
      )}
      {stdin !== undefined && (
        <StdinField
          value={stdin}
          onChange={(text) => draft.setStdin(text === given.stdin ? undefined : text)}
        />
      )}
      <div class="bar">
        <RunButton
          class="primary"
          label={runner.label}
          busy={runner.busy}
          onStart={start}
          onStop={runner.stop}
        />
        {editing ? (
          <DraftControls draft={draft} />
        ) : (
          <button type="button" class="quiet" onClick={edit}>
            Edit
          </button>
        )}
        <InspectButtons inspection={inspection} />
        {changed && <span class="badge medium">Changed</span>}
        {changed && (
          <button
            type="button"
            class="quiet"
            aria-pressed={comparing}
            onClick={() => setComparing(!comparing)}
          >
            Show original
          </button>
        )}
        <span class="spacer" />
        <button
          type="button"
          class="quiet"
          onClick={() => copyText(files[sources.active.value] ?? '')}
        >
          Copy
        </button>
        <button type="button" class="quiet" aria-label="Open in playground" onClick={share}>
          Playground
        </button>
      </div>
      {changed && comparing && (
        <SideBySide
          mine={{ ...files, Input: stdin ?? '' }}
          theirs={{ ...draft.starter, Input: given.stdin ?? '' }}
          title="The original"
        />
      )}
      {stepping && editing && <StepsPanel inspection={inspection} />}
      {runner.view()}
    </Borrows.Provider>
  );
}
