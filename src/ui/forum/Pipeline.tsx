// The machinery behind the forum: its four stations, and how far each write has come.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../common/text.ts';
import { STAGES, type Forum, type Stage } from '../../nucleus/forum/forum.ts';
import { nameOf, type ForumChange } from '../../nucleus/forum/forum-records.ts';
import type { Write } from '../../nucleus/forum/writer.ts';
import type { Live } from './view.ts';

const FIRST_WRITES = 4;

const TITLES: Record<Stage, string> = {
  nucleus: 'Nucleus',
  log: 'Log',
  surrogate: 'Surrogate',
  index: 'Index',
};

function progressOf({ fault, behind, surrogate }: Forum): [text: string, tone: string] {
  const lag = `The index is ${counted(behind, 'change')} behind`;
  if (behind > 0) return [lag, surrogate.fault ? 'bad' : ''];
  if (fault) return ['The index cannot be trusted', 'bad'];
  return ['The index is up to date', 'good'];
}

export function Stations({ forum, keys }: Live & { keys: number }): JSX.Element {
  const { surrogate, writer, index } = forum;
  const { cursor, paused, fault } = surrogate;
  const facts: Record<Stage, string> = {
    nucleus: counted(keys, 'key'),
    log: writer.head > 0 ? `up to #${writer.head}` : 'empty',
    surrogate: `${fault ? 'stuck ' : paused ? 'paused ' : ''}at #${cursor}`,
    index: counted(index.size, 'record'),
  };
  const occupied = new Set(
    writer.writes.filter(({ ended }) => !ended).map((write) => forum.stageOf(write)),
  );
  const stateOf = (stage: Stage): string => {
    if (stage === 'surrogate' && (fault || paused)) return fault ? 'stuck' : 'paused';
    return stage !== 'index' && occupied.has(stage) ? 'active' : '';
  };
  const [progress, tone] = progressOf(forum);
  return (
    <div class="forum-machinery">
      <ol class="stations" aria-label="The path of a write">
        {STAGES.map((stage) => (
          <li key={stage} class={stateOf(stage)}>
            <strong>{TITLES[stage]}</strong> <span>{facts[stage]}</span>
          </li>
        ))}
      </ol>
      <div class="forum-controls">
        <span class={`forum-progress ${tone}`} role="status">
          {progress}
        </span>
        <span class="forum-switches">
          <button type="button" onClick={() => forum.pause(!paused)}>
            {paused ? 'Resume' : 'Pause'} surrogate
          </button>
          <button
            type="button"
            class="quiet"
            title="Throw the index away, and read the log again from its start"
            onClick={() => forum.rebuild()}
          >
            Rebuild index
          </button>
        </span>
      </div>
    </div>
  );
}

function describeEntries(entries: readonly ForumChange[]): string {
  const last = entries.at(-1);
  if (!last) return '';
  const more = entries.length > 1 ? `, after ${entries.length - 1} more` : '';
  return `#${last.number} ${last.action} ${nameOf(last)}${more}`;
}

const WHEREABOUTS: Record<Stage, string> = {
  nucleus: 'in the nucleus',
  log: 'in the log',
  surrogate: 'being fetched',
  index: 'in the index',
};

function Journey({ write, stage }: { write: Write; stage: Stage }): JSX.Element {
  const { event, entries, ended } = write;
  const reached = STAGES.indexOf(stage);
  return (
    <li class={ended ?? (stage === 'index' ? 'arrived' : '')}>
      <span class="journey-what">
        <code>{'name' in event ? event.name : event.kind}</code>{' '}
        <small>{describeEntries(entries)}</small>
      </span>
      <span class="journey-track" aria-hidden="true">
        {STAGES.map((each, at) => (
          <i key={each} class={at <= reached ? 'reached' : ''} title={TITLES[each]} />
        ))}
      </span>
      <span class="journey-where">{ended ?? WHEREABOUTS[stage]}</span>
    </li>
  );
}

export function Journeys({ forum }: Live): JSX.Element | null {
  const [all, setAll] = useState(false);
  const { writes } = forum.writer;
  if (writes.length === 0) return null;
  return (
    <div class="pane">
      <div class="pane-title">
        Writes <small>newest first</small>
      </div>
      <ol class="journeys" aria-label="Writes">
        {(all ? writes : writes.slice(0, FIRST_WRITES)).map((write) => (
          <Journey key={write.event.id} write={write} stage={forum.stageOf(write)} />
        ))}
      </ol>
      {writes.length > FIRST_WRITES && (
        <button type="button" class="link" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `Show the last ${writes.length}`}
        </button>
      )}
    </div>
  );
}
