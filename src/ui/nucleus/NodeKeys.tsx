import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../common/text.ts';
import { toHex } from '../../nucleus/bytes.ts';
import { eventKey } from '../../nucleus/host/event-log.ts';
import { describeStoredEvent } from '../../nucleus/host/wire.ts';
import { briefHex } from './format.ts';
import type { Session } from './session.ts';

const SHOWN = 25;

/** The keys that the node itself writes into the nucleus's storage. */
export function NodeKeys({ session }: { session: Session }): JSX.Element {
  const { nodeKeys, storage } = session.live;
  const [open, setOpen] = useState(false);
  const latest = nodeKeys.seek(eventKey(nodeKeys.count), 'reverse', open ? SHOWN : 0);
  const rows = latest.filter(([key]) => !storage.get(key)).reverse();
  return (
    <>
      <button type="button" class="link" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? 'Hide' : 'Show'} the node's {counted(nodeKeys.size, 'key')}
      </button>
      {open && (
        <>
          <p class="pane-note">
            A node writes each event into this storage, under its number. Your get, search and
            get_range meet these keys too.
          </p>
          <div class="stored" tabIndex={0} role="group" aria-label="The node's keys and values">
            <table class="entries">
              <thead>
                <tr>
                  <th>Key</th>
                  <th>Value</th>
                </tr>
              </thead>
              <tbody>
                {rows.map(([key, value]) => (
                  <tr key={toHex(key)}>
                    <td class="t-number">{toHex(key)}</td>
                    <td>
                      <span class="mark">node</span>
                      <span class="decoded">{describeStoredEvent(value)}</span>{' '}
                      {value.length > 0 && <span class="raw">{briefHex(value)}</span>}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          {nodeKeys.size > SHOWN && <p class="pane-note">These are the latest {SHOWN}.</p>}
        </>
      )}
    </>
  );
}
