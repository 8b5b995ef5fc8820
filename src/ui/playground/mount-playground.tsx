import { render, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { bytesOf, isBinary } from '../../cargo/file-contents.ts';
import type { Settings } from '../../learner/share.ts';
import { FileView } from '../console/FileView.tsx';
import { mentionsStdin } from '../console/console-run.ts';
import { DownloadButton } from '../controls/DownloadButton.tsx';
import { FileButton, dropHandlers } from '../controls/FileButton.tsx';
import { RunButton } from '../controls/RunButton.tsx';
import { StdinField } from '../controls/StdinField.tsx';
import { DraftControls } from '../editor/DraftControls.tsx';
import { Editor } from '../editor/Editor.tsx';
import { BorrowPanel } from '../inspect/BorrowPanel.tsx';
import { Borrows } from '../inspect/borrows-context.ts';
import { InspectButtons } from '../inspect/InspectButtons.tsx';
import { StepsPanel } from '../inspect/StepsPanel.tsx';
import { PACKAGE_NAME, playgroundProject } from './as-project.ts';
import { ExpandedCode } from './ExpandedCode.tsx';
import { FileControls } from './FileControls.tsx';
import { ProgramChoices } from './ProgramChoices.tsx';
import { ShareLink } from './ShareLink.tsx';
import { PlaygroundState } from './playground-state.ts';

/** Takes the editor's place for a file that is not text. */
function BinaryFile({ path, contents }: { path: string; contents: string }): JSX.Element {
  const bytes = useMemo(() => bytesOf(contents), [contents]);
  return (
    <div class="binary-file">
      <FileView path={path} bytes={bytes} />
      <p>This file is not text, so it cannot be edited here. The program can read it.</p>
    </div>
  );
}

function Playground({ state }: { state: PlaygroundState }): JSX.Element | null {
  const desk = state.desk.value;
  if (!desk) return null;
  const { id, draft, runner, inspection, shared } = desk;
  const { mode, checked, stdin } = state.settings.value;
  const files = draft.sources.files.value;
  const readsInput = mode !== 'nucleus' && (stdin || mentionsStdin(files));
  const active = draft.sources.active.value;
  const binaries = Object.keys(files).filter((path) => isBinary(files[path] ?? ''));
  const uncopied = state.uncopied.value;
  const open = (chosen: File[]): void => void state.openFiles(chosen);
  return (
    <div class="playground" {...dropHandlers(open)}>
      <div class="bar">
        <RunButton
          class="primary"
          label={runner.label}
          busy={runner.busy}
          onStart={runner.start}
          onStop={runner.stop}
        />
        <select
          aria-label="What to run"
          value={mode}
          onChange={({ currentTarget }) =>
            state.change({ mode: currentTarget.value as Settings['mode'] })
          }
        >
          <option value="program">Program</option>
          <option value="test">Tests</option>
          <option value="nucleus">Nucleus</option>
        </select>
        {mode !== 'nucleus' && (
          <label class="row" title="Reports undefined behaviour, and runs more slowly">
            <input
              type="checkbox"
              checked={checked}
              onChange={({ currentTarget }) => state.change({ checked: currentTarget.checked })}
            />
            Checked mode
          </label>
        )}
        <InspectButtons inspection={inspection} />
        <span class="spacer" />
        <DraftControls draft={draft} />
        <FileButton class="quiet" multiple onFiles={open}>
          Open
        </FileButton>
        <DownloadButton
          name={PACKAGE_NAME}
          files={() => files}
          scaffolding={() => state.scaffoldingFor(files)}
        />
        <button type="button" onClick={() => state.share(files)}>
          Share
        </button>
      </div>
      <div class="playground-code">
        {state.problem.value && (
          <p class="notice bad" role="alert">
            {state.problem.value}
          </p>
        )}
        {uncopied?.files === files && uncopied.settings === state.settings.value && (
          <ShareLink link={uncopied.link} onClose={() => (state.uncopied.value = undefined)} />
        )}
        {shared && (
          <p class="notice">
            This code came from a link. Your own draft is untouched.
            <button type="button" onClick={() => state.leaveLink()}>
              Back to my draft
            </button>
          </p>
        )}
        <Editor
          key={id}
          sources={draft.sources}
          locked={binaries}
          check={runner.check}
          onRun={runner.start}
          {...inspection.editor}
        >
          <FileControls draft={draft} manifest={() => state.manifestFor(files)} />
        </Editor>
        {inspection.borrows.open.value && <BorrowPanel watch={inspection.borrows} />}
        {binaries.includes(active) && <BinaryFile path={active} contents={files[active] ?? ''} />}
        {mode !== 'nucleus' && <ProgramChoices state={state} files={files} />}
        <ExpandedCode project={playgroundProject(files, state.settings.value)} mode={mode} />
        {readsInput && (
          <StdinField value={stdin} onChange={(text) => state.change({ stdin: text })} />
        )}
      </div>
      <div class="playground-results" key={id}>
        <Borrows.Provider value={inspection.borrows}>
          {inspection.stepping.value && <StepsPanel inspection={inspection} />}
          {runner.view()}
        </Borrows.Provider>
        <p class="lab-idle">
          Output appears here. You can also drop .rs files, a Cargo.toml, data files, a zipped
          project or a .wasm on this page.
        </p>
      </div>
    </div>
  );
}

export async function mountPlayground(host: HTMLElement): Promise<() => void> {
  const state = new PlaygroundState();
  await state.follow();
  // The skip link changes the fragment too, and must not close what a share link opened.
  const follow = (): void => void (location.hash !== '#content' && state.follow());
  window.addEventListener('hashchange', follow);
  host.replaceChildren();
  render(<Playground state={state} />, host);
  return () => {
    window.removeEventListener('hashchange', follow);
    state.close();
    render(null, host);
  };
}
