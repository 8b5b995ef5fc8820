import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { shorten } from '../../nucleus/abi/print.ts';
import { ForumRefusal, failureOf, type CallFailure } from '../../nucleus/forum/client.ts';
import type { View } from './view.ts';

interface Attempt {
  busy: boolean;
  /** Why the last attempt came to nothing. */
  notice: JSX.Element | undefined;
  /** Does nothing while an earlier attempt is under way, so a double click posts once. */
  run(work: () => Promise<unknown>): void;
}

/** One control's writes to the nucleus. */
export function useAttempt({ forum, session }: View): Attempt {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<CallFailure>();
  const run = (work: () => Promise<unknown>): void => {
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    void session
      .act(() => work().catch((error: unknown) => setFailure(failureOf(error))))
      .then(() => setBusy(false));
  };
  const isRefusal = failure instanceof ForumRefusal;
  const notice =
    failure && (isRefusal || failure === forum.fault) ? (
      <p class={isRefusal ? 'notice' : 'notice bad'} role="alert">
        {isRefusal
          ? shorten(failure.message, 300)
          : 'That did not work. The failing call is at the top of the forum.'}
      </p>
    ) : undefined;
  return { busy, notice, run };
}
