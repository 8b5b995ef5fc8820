import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../common/text.ts';
import type { Lab } from '../../labs/lab.ts';
import { FoldedDiagnostics } from '../console/Diagnostics.tsx';
import { LoadBar } from '../console/LoadBar.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { ClockPane } from './ClockPane.tsx';
import { DownloadWasm } from './DownloadWasm.tsx';
import { EndpointForm } from './EndpointForm.tsx';
import { KeptNotices } from './KeptNotices.tsx';
import { RaiseLimit } from './Outcome.tsx';
import { RequestsPane } from './RequestsPane.tsx';
import { saveScenario } from './save-scenario.ts';
import type { Session } from './session.ts';
import { StoragePane } from './StoragePane.tsx';
import { TimelinePane } from './TimelinePane.tsx';
import { WithForum } from './WithForum.tsx';

interface Props {
  session: Session;
  app?: Lab['app'];
  offersWasm: boolean;
}

function headline(session: Session): [text: string, tone: string] {
  if (session.deploying.value) return ['Deploying…', ''];
  const [deployed, attempted] = [session.origin.value, session.attempted.value];
  const failed = session.diagnostics.value.some(({ level }) => level === 'error');
  if (failed && attempted && !session.differsFrom(attempted)) {
    return [`It does not compile${deployed ? '. The earlier code is still deployed' : ''}`, 'bad'];
  }
  if (!deployed) return ['Nothing is deployed', session.problem.value ? 'bad' : ''];
  if ('wasm' in deployed) return [`Deployed ${deployed.name}`, 'good'];
  return session.differsFrom(deployed)
    ? ['The code has changed. The earlier code is still running', 'outdated']
    : ['Deployed', 'good'];
}

/** Where a lab's results lie below its editor, scrolls just far enough to show what there is. */
function reveal(panes: HTMLElement | null): void {
  const top = panes?.closest('.lab-results')?.getBoundingClientRect().top;
  // A reader who scrolled away while it compiled is left in peace.
  if (top === undefined || top < 0 || top > window.innerHeight + 1) return;
  const marks = panes?.querySelectorAll<HTMLElement>(
    '.state-links, .pane:has(.events) > .pane-title',
  );
  [...(marks ?? [])].find((mark) => mark.offsetHeight > 0)?.scrollIntoView({ block: 'nearest' });
}

function Deployed({ session }: Props): JSX.Element {
  const { endpoints, abi, storage, events, droppedEvents } = session.live;
  const panes = useRef<HTMLDivElement>(null);
  useEffect(() => reveal(panes.current), []);
  const show = (pane: string) => (): void =>
    panes.current?.querySelector(`[aria-label^="${pane}"]`)?.scrollIntoView();
  return (
    <div class="nucleus-panes" ref={panes}>
      <div class="state-links">
        <button type="button" class="link" onClick={show('Storage')}>
          To storage ({counted(storage.size, 'key')})
        </button>
        <button type="button" class="link" onClick={show('Timeline')}>
          To the timeline ({counted(events.length + droppedEvents, 'event')})
        </button>
      </div>
      <div>
        <section class="pane" aria-label="Endpoints">
          <div class="pane-title">Endpoints</div>
          {endpoints.length === 0 && (
            <p class="pane-note">This nucleus has no #[get] or #[post] function.</p>
          )}
          {endpoints.length > 0 && !abi && (
            <p class="pane-note">
              It has no #[nucleus] module, so no ABI to make forms from. Give arguments as SCALE
              bytes.
            </p>
          )}
          {endpoints.map((endpoint) => (
            <EndpointForm
              key={`${endpoint.method} ${endpoint.name}`}
              session={session}
              endpoint={endpoint}
              open={endpoints.length <= 4}
            />
          ))}
        </section>
        <RequestsPane session={session} />
      </div>
      <div class="nucleus-state">
        <ClockPane session={session} />
        <StoragePane session={session} />
        <TimelinePane session={session} />
      </div>
    </div>
  );
}

/** Appears after a moment, so that a run of quick calls does not make the bar flicker. */
function Stop({ session }: Pick<Props, 'session'>): JSX.Element | null {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), 600);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;
  return (
    <button type="button" class="stop" onClick={() => session.stop()}>
      Stop
    </button>
  );
}

function Actions({ session, offersWasm }: Props): JSX.Element {
  const origin = session.origin.value;
  const ready = origin && !session.deploying.value;
  const edited = origin && session.differsFrom(origin);
  return (
    <>
      {ready && session.live.busy && <Stop session={session} />}
      {ready && (
        <>
          <button
            type="button"
            class={edited ? '' : 'quiet'}
            title="Put the editor's code in place, and keep storage and timers"
            onClick={() => session.deploy()}
          >
            Upgrade
          </button>
          <button
            type="button"
            class="quiet"
            title="As when a node restarts: keep storage, lose timers and requests, and run #[init]"
            onClick={() => session.act((host, options) => host.restart(options))}
          >
            Restart
          </button>
          <button
            type="button"
            class="quiet"
            title="Deploy the same code again, with empty storage. This can be undone"
            onClick={() => session.reset()}
          >
            Reset nucleus
          </button>
          <button
            type="button"
            class="quiet"
            title="What you have done, as a file for nucleus-lab play"
            onClick={() => saveScenario(session)}
          >
            Save scenario
          </button>
          <DownloadWasm session={session} />
        </>
      )}
      {offersWasm && (
        <FileButton
          class="quiet"
          accept=".wasm"
          onFiles={([file]) => file && session.deployWasm(file)}
        >
          Use a .wasm
        </FileButton>
      )}
    </>
  );
}

export function NucleusPanel(props: Props): JSX.Element {
  const { session } = props;
  const [text, tone] = headline(session);
  const problem = session.problem.value;
  const panes = session.origin.value && <Deployed {...props} />;
  const live = panes || problem || session.deploying.value || session.diagnostics.value.length > 0;
  return (
    <div class={`console nucleus-panel ${live ? 'live' : ''}`}>
      <div class="nucleus-head">
        <div class={`console-title ${tone}`} role="status">
          {text}
        </div>
        <Actions {...props} />
      </div>
      {session.deploying.value && <LoadBar />}
      {problem && (
        <p class="notice bad" role="alert">
          {problem}
          {problem.includes('time limit') && <RaiseLimit session={session} />}
        </p>
      )}
      {!session.deploying.value && <KeptNotices session={session} />}
      <FoldedDiagnostics diagnostics={session.diagnostics.value} onPlace={session.sources.goTo} />
      {panes && props.app === 'forum' ? <WithForum session={session}>{panes}</WithForum> : panes}
    </div>
  );
}
