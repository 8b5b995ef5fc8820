import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import { utf8 } from '../../nucleus/bytes.ts';
import type { OpenRequest } from '../../nucleus/host/state.ts';
import type { HttpAnswer } from '../../nucleus/host/wire.ts';
import { NUCLEUS_LIMITS } from '../../nucleus/nucleus-limits.ts';
import { briefText } from './format.ts';
import type { Session } from './session.ts';

const MOST_REQUESTS = 5;

function RequestForm({
  session,
  request,
}: {
  session: Session;
  request: OpenRequest;
}): JSX.Element {
  const { id, method, uri, headers, body } = request;
  const respond = (answer: HttpAnswer): void =>
    void session.act((host, options) => host.respond(answer, { ...options, id }));
  const submit = (event: Event): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    respond({ status: Number(fields.get('status')), body: utf8(String(fields.get('body'))) });
  };
  const lines = [
    `#${id} ${method} ${uri}`,
    ...Object.entries(headers).map((header) => header.join(': ')),
    briefText(body),
  ];
  return (
    <form class="request" aria-label={`Request ${id}`} onSubmit={submit}>
      <code>{lines.join('\n').trimEnd()}</code>
      <div class="field">
        <label>
          <span class="field-name">status</span>
          <input name="status" type="number" min={100} max={599} required defaultValue="200" />
        </label>
      </div>
      <div class="field">
        <label>
          <span class="field-name">body</span>
          <textarea name="body" rows={1} spellcheck={false} />
        </label>
      </div>
      <div class="row">
        <button type="submit" class="call">
          Answer
        </button>
        <button type="button" onClick={() => respond({ fail: 'the connection failed' })}>
          Fail it
        </button>
      </div>
    </form>
  );
}

export function RequestsPane({ session }: { session: Session }): JSX.Element | null {
  const { requests } = session.live;
  if (requests.length === 0) return null;
  return (
    <section class="pane" aria-label="HTTP requests">
      <div class="pane-title">
        HTTP{' '}
        <small>
          {counted(requests.length, 'open request')}. Nothing is sent: you are the server, and have{' '}
          {NUCLEUS_LIMITS.requestSeconds} seconds of the clock.
        </small>
      </div>
      {requests.slice(0, MOST_REQUESTS).map((request) => (
        <RequestForm key={request.id} session={session} request={request} />
      ))}
    </section>
  );
}
