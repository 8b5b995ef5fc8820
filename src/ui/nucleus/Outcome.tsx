import type { JSX } from 'preact';
import { isObject } from '../../nucleus/abi/abi-types.ts';
import type { CallError } from '../../nucleus/host/errors.ts';
import type { CallEvent } from '../../nucleus/host/timeline.ts';
import { describeResult } from '../../nucleus/scenario/describe-steps.ts';
import { LONGER_SECONDS } from '../console/Console.tsx';
import { PlaceButton } from '../console/Diagnostics.tsx';
import type { Session } from './session.ts';

export function RaiseLimit({ session }: { session: Session }): JSX.Element {
  const seconds = session.seconds.value;
  if (seconds) return <span class="pane-note">The limit is now {seconds} seconds.</span>;
  return (
    <button type="button" class="link" onClick={() => (session.seconds.value = LONGER_SECONDS)}>
      Raise the limit to {LONGER_SECONDS} seconds
    </button>
  );
}

export function CallErrorView({
  error,
  session,
}: {
  error: CallError;
  session: Session;
}): JSX.Element {
  return (
    <div class="outcome">
      <code class="c-error">
        Error {error.code}: {error.message}
      </code>
      <PlaceButton place={error.place} onPlace={session.sources.goTo} />
      {error.limit === 'time' && <RaiseLimit session={session} />}
    </div>
  );
}

/** What a call returned, as Rust would print it. */
export function Outcome({ call, session }: { call: CallEvent; session: Session }): JSX.Element {
  const { error, value } = call;
  if (error) return <CallErrorView error={error} session={session} />;
  return (
    <div class="outcome">
      <code class={isObject(value) && 'Err' in value ? 'c-warning' : 'c-value'}>
        → {describeResult(call)}
      </code>
    </div>
  );
}
