import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { count } from '../../common/text.ts';
import { decodeValue } from '../../nucleus/abi/decode.ts';
import { typeName } from '../../nucleus/abi/names.ts';
import { printValue } from '../../nucleus/abi/print.ts';
import { STRING, unsigned, type Abi, type AbiType } from '../../nucleus/abi/types.ts';
import { HEX_RULE, NO_BYTES, fromHexOrText, readableText, toHex } from '../../nucleus/bytes.ts';
import type { Change } from '../../nucleus/host/storage.ts';
import { briefHex, briefText, clockTime, counted, splitKey } from './format.ts';
import type { Session } from './session.ts';

const PAGE = 25;
const PLAIN_VIEWS = ['Text or hex', 'Hex', 'Text'];

function typesOf(abi: Abi | undefined): Map<string, AbiType> {
  const all = [...(abi?.types.values() ?? []), unsigned(32), unsigned(64), unsigned(128), STRING];
  return new Map(
    all.map((type) => [typeName(type), type] as const).filter(([name]) => name !== '()'),
  );
}

function showValue(bytes: Uint8Array, view: string, type: AbiType | undefined): JSX.Element {
  if (!type) {
    const asText =
      view === 'Text' ||
      (view !== 'Hex' && bytes.length > 0 && readableText(bytes.subarray(0, 4096)) !== undefined);
    return <>{asText ? briefText(bytes) : briefHex(bytes)}</>;
  }
  try {
    return <>{printValue(type, decodeValue(type, bytes))}</>;
  } catch {
    return (
      <span class="c-frame">
        {briefHex(bytes)} (not a {view})
      </span>
    );
  }
}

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
  const [view, setView] = useState('Text or hex');
  const [onlyChanges, setOnlyChanges] = useState(false);
  const [wantedPage, setPage] = useState(0);

  const prefix = fromHexOrText(filter);
  const start = toHex(prefix ?? NO_BYTES);
  const types = useMemo(() => typesOf(abi), [abi]);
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
            {[...PLAIN_VIEWS, ...types.keys()].map((name) => (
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
                <tr class={change && markOf(change)}>
                  <td>{showKey(row.key, view)}</td>
                  <td>
                    {change && <span class="mark">{markOf(change)}</span>}
                    {showValue(row.after ?? row.before ?? NO_BYTES, view, types.get(view))}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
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
    </section>
  );
}
