import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import type { Kept } from './keeper.ts';
import type { Session } from './session.ts';

const contents = ({ snapshot: { storage, timers } }: Kept): string =>
  `${counted(storage.length, 'key')} and ${counted(timers.length, 'timer')}`;

/** The data that no code is running on: an earlier visit's, and what a reset set aside. */
export function KeptNotices({ session }: { session: Session }): JSX.Element {
  const { keeper } = session;
  const waiting = !session.origin.value;
  const [saved, aside, fault] = [keeper.saved.value, keeper.aside.value, keeper.fault.value];
  return (
    <>
      {waiting && fault && (
        <p class="notice bad">
          {fault}
          <button type="button" onClick={() => session.reset()}>
            Delete it and start afresh
          </button>
        </p>
      )}
      {waiting && saved && !fault && (
        <p class="notice">
          You left this nucleus with {contents(saved)}. Deploy keeps them.
          <button type="button" onClick={() => session.deploy()}>
            Go on from there
          </button>
          <button type="button" class="quiet" onClick={() => session.reset()}>
            Start afresh
          </button>
        </p>
      )}
      {aside && (
        <p class="notice">
          Set aside: {contents(aside)}.
          <button type="button" onClick={() => session.undoReset()}>
            {aside.byUndo ? 'Swap back' : 'Undo reset'}
          </button>
          <button type="button" class="quiet" onClick={() => keeper.setAside(undefined)}>
            Discard
          </button>
        </p>
      )}
    </>
  );
}
