import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { count, counted } from '../../common/text.ts';
import { storableTypes } from '../../nucleus/abi/fit.ts';
import { typeName } from '../../nucleus/abi/type-names.ts';
import { HEX_RULE, NO_BYTES, fromHexOrText, toHex } from '../../nucleus/bytes.ts';
import type { Change } from '../../nucleus/host/storage.ts';
import { briefHex, clockTime, splitKey } from './format.ts';
import { NodeKeys } from './NodeKeys.tsx';
import type { Session } from './session.ts';
import { BEST_FIT, PLAIN_VIEWS, StoredValue } from './StoredValue.tsx';

const PAGE = 25;

function showKey(key: Uint8Array, view: string): JSX.Element {
  const [text, rest] = view === 'Hex' ? ['', key] : splitKey(key);
  return (
    <>
      {text}
      {rest.length > 0 && <span class="t-number">{briefHex(rest)}</span>}
    </>
  );
}

const markOf = ({ before, after }: Change): string =>
  after ? (before ? 'changed' : 'new') : 'deleted';

export function StoragePane({ session }: { session: Session }): JSX.Element {
  const { storage: latest, abi } = session.live;
  const inspected = session.inspected.value;
  const storage = inspected?.after ?? latest;
  const before = inspected?.before ?? session.baseline;
  const [filter, setFilter] = useState('');
  const [wantedView, setView] = useState(BEST_FIT);
  const [onlyChanges, setOnlyChanges] = useState(false);
  const [wantedPage, setPage] = useState(0);

  const prefix = fromHexOrText(filter);
  const start = toHex(prefix ?? NO_BYTES);
  const declared = session.declared;
  const types = useMemo(() => storableTypes(abi, declared?.types ?? []), [abi, declared]);
  const views = useMemo(() => [...new Set([...PLAIN_VIEWS, ...types.map(typeName)])], [types]);
  // An upgrade may have taken the chosen type away.
  const view = views.includes(wantedView) ? wantedView : BEST_FIT;
  const marked = useMemo(
    () => new Map(storage.changesSince(before).map((change) => [toHex(change.key), change])),
    [storage, before],
  );
  const changes = useMemo(
    () => [...marked].filter(([hex]) => hex.startsWith(start)).map(([, change]) => change),
    [marked, start],
  );
  const matching = useMemo(() => storage.count(prefix), [storage, start]);

  const total = onlyChanges ? changes.length : matching;
  const pages = Math.max(1, Math.ceil(total / PAGE));
  const page = Math.min(wantedPage, pages - 1);
  const rows: Change[] = onlyChanges
    ? changes.slice(page * PAGE, (page + 1) * PAGE)
    : [
        ...storage.entries(prefix, page * PAGE, PAGE).map(([key, after]) => ({ key, after })),
        ...changes.filter(({ after }) => !after).slice(0, PAGE),
      ];

  return (
    <section class="pane" aria-label="Storage">
      <div class="pane-title">
        Storage{' '}
        <small>
          {counted(storage.size, 'key')}
          {filter && `, ${count(matching)} with this prefix`}
        </small>
      </div>
      {inspected && (
        <p class="notice">
          As it was after an earlier event, at {clockTime(inspected.time)}.
          <button type="button" onClick={() => (session.inspected.value = undefined)}>
            Back to now
          </button>
        </p>
      )}
      {(storage.size > 0 || marked.size > 0 || filter) && (
        <div class="row">
          <input
            class="grow"
            aria-label="Key prefix"
            placeholder="Prefix: text or 0x…"
            aria-invalid={!prefix}
            spellcheck={false}
            value={filter}
            onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          />
          <select
            class="value-view"
            aria-label="Show values as"
            value={view}
            onChange={({ currentTarget }) => setView(currentTarget.value)}
          >
            {views.map((name) => (
              <option>{name}</option>
            ))}
          </select>
          {(storage.size > PAGE || onlyChanges) && (
            <button
              type="button"
              class="quiet"
              aria-pressed={onlyChanges}
              onClick={() => setOnlyChanges(!onlyChanges)}
            >
              Only the {counted(changes.length, 'change')}
            </button>
          )}
        </div>
      )}
      {!prefix && <p class="field-error">{HEX_RULE}</p>}
      {rows.length > 0 && (
        <div class="stored" tabIndex={0} role="group" aria-label="Keys and values">
          <table class="entries">
            <thead>
              <tr>
                <th>Key</th>
                <th>Value</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => {
                const change = marked.get(toHex(row.key));
                return (
                  <tr key={toHex(row.key)} class={change && markOf(change)}>
                    <td>{showKey(row.key, view)}</td>
                    <td>
                      {change && <span class="mark">{markOf(change)}</span>}
                      <StoredValue
                        {...{ view, types }}
                        under={row.key}
                        bytes={row.after ?? row.before ?? NO_BYTES}
                      />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      )}
      {pages > 1 && (
        <div class="row">
          <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Earlier keys
          </button>
          <button type="button" disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
            Later keys
          </button>
          <span class="pane-note">
            Page {count(page + 1)} of {count(pages)}
          </span>
        </div>
      )}
      {!inspected && <NodeKeys session={session} />}
    </section>
  );
}
