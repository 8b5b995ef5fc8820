import type { JSX } from 'preact';
import { shorten } from '../../nucleus/abi/print.ts';
import type { CallFailure } from '../../nucleus/forum/client.ts';
import { describeCall } from '../../nucleus/scenario/describe-steps.ts';
import { Outcome } from '../nucleus/Outcome.tsx';
import type { Session } from '../nucleus/session.ts';

interface Props {
  fault: CallFailure;
  session: Session;
  retry(): void;
  showTimeline(): void;
}

export function Fault({ fault, session, retry, showTimeline }: Props): JSX.Element {
  const { message, call } = fault;
  const inspect = (): void => {
    session.inspected.value = call;
    showTimeline();
  };
  return (
    <div class="forum-fault" role="alert">
      <p>
        <strong>The forum is broken.</strong> {message}
      </p>
      {call && (
        <div class="forum-call">
          <code>{shorten(describeCall(call), 240)}</code>
          <Outcome call={call} session={session} />
        </div>
      )}
      <div class="row">
        {call && (
          <button type="button" onClick={inspect}>
            Show storage after this call
          </button>
        )}
        <button type="button" onClick={retry}>
          Try to go on
        </button>
      </div>
    </div>
  );
}
