import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../common/text.ts';
import { shorten } from '../../nucleus/abi/print.ts';
import type { Timer } from '../../nucleus/host/state.ts';
import type { HostEvent } from '../../nucleus/host/timeline.ts';
import { describeCall } from '../../nucleus/scenario/describe-steps.ts';
import { briefText, clockTime, timerText } from './format.ts';
import { CallErrorView, Outcome } from './Outcome.tsx';
import { ScaleBytes } from './ScaleBytes.tsx';
import type { Session } from './session.ts';

const PAGE = 12;
const MOST_EFFECTS = 10;

const textOf = (timer: Timer, session: Session): string =>
  timerText(timer, session.declared?.timers.get(timer.handler));

function titleOf(event: HostEvent, session: Session): string {
  switch (event.kind) {
    case 'get':
    case 'post':
      return describeCall(event);
    case 'timer':
      return textOf(event.timer, session);
    case 'response': {
      const { request, answer } = event;
      return `#${request.id} ${'fail' in answer ? `failed: ${answer.fail}` : `${answer.status} ${briefText(answer.body)}`}`;
    }
    default:
      return '';
  }
}

function Entry({ event, session }: { event: HostEvent; session: Session }): JSX.Element {
  const [showBytes, setShowBytes] = useState(false);
  const call = event.kind === 'get' || event.kind === 'post' ? event : undefined;
  const effects = [
    ...event.timersSet
      .slice(0, MOST_EFFECTS)
      .map(
        (timer) =>
          `set ${timer.args.length > 0 ? textOf(timer, session) : timer.handler} for ${clockTime(timer.due)}`,
      ),
    ...event.requestsMade.map(({ id, method, uri }) => `request #${id}: ${method} ${shorten(uri)}`),
  ];
  const inspect = (): void => {
    session.inspected.value = session.inspected.value === event ? undefined : event;
  };
  return (
    <li>
      <div class="event-head">
        <time>{clockTime(event.time)}</time>
        <span class={`badge ${event.error ? 'bad' : event.kind === 'post' ? 'medium' : 'nucleus'}`}>
          {event.kind}
        </span>
        <code>{titleOf(event, session)}</code>
        <span class="event-actions">
          {call && (
            <button
              type="button"
              class="quiet"
              aria-pressed={showBytes}
              onClick={() => setShowBytes(!showBytes)}
            >
              Bytes
            </button>
          )}
          <button
            type="button"
            class="quiet"
            aria-label={`Storage after this ${event.kind}`}
            aria-pressed={session.inspected.value === event}
            onClick={inspect}
          >
            Storage
          </button>
        </span>
      </div>
      {event.log.map(({ stream, text }) => (
        <p class={`log-line ${stream}`}>
          {shorten(text.trimEnd(), 2000)}
          {stream === 'std' && <small> (std's println!, which a node would not show)</small>}
        </p>
      ))}
      {effects.slice(0, MOST_EFFECTS).map((effect) => (
        <p class="pane-note">{effect}</p>
      ))}
      {call ? (
        <Outcome call={call} session={session} />
      ) : (
        event.error && <CallErrorView error={event.error} session={session} />
      )}
      {call && showBytes && <ScaleBytes call={call} />}
    </li>
  );
}

export function TimelinePane({ session }: { session: Session }): JSX.Element {
  const { events, droppedEvents } = session.live;
  const [shown, setShown] = useState(PAGE);
  return (
    <section class="pane" aria-label="Timeline and log">
      <div class="pane-title">
        Timeline and log <small>newest first</small>
      </div>
      <ol class="events">
        {events
          .slice(-shown)
          .reverse()
          .map((event) => (
            <Entry key={event.id} event={event} session={session} />
          ))}
      </ol>
      {events.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown * 4)}>
          Show more of the {count(events.length)} events
        </button>
      )}
      {events.length <= shown && droppedEvents > 0 && (
        <p class="pane-note">{count(droppedEvents)} earlier events are no longer kept.</p>
      )}
    </section>
  );
}
