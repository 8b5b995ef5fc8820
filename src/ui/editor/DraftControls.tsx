import type { JSX } from 'preact';
import type { EarlierVersion } from '../../learner/drafts.ts';
import type { OpenDraft } from './draft.ts';

const REASONS = {
  replaced: 'before it was replaced',
  'other-tab': 'from another tab',
  import: 'set aside by an import',
};

function describe({ at, reason }: EarlierVersion): string {
  return `${new Date(at).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}, ${REASONS[reason]}`;
}

/** Reset, its undo, and the versions that anything has set aside. */
export function DraftControls({ draft }: { draft: OpenDraft }): JSX.Element {
  const earlier = draft.earlier.value;
  const undoable = draft.undoable.value !== undefined;
  return (
    <>
      {earlier.length > 0 && !undoable && (
        <select
          class="quiet versions"
          aria-label="Earlier versions"
          value=""
          onChange={({ currentTarget }) => {
            const chosen = earlier[currentTarget.selectedIndex - 1];
            currentTarget.value = '';
            if (chosen) draft.replace(chosen.files);
          }}
        >
          <option value="">Earlier versions</option>
          {earlier.map((version) => (
            <option>{describe(version)}</option>
          ))}
        </select>
      )}
      <button type="button" class="quiet" onClick={() => (undoable ? draft.undo() : draft.reset())}>
        {undoable ? 'Undo' : 'Reset'}
      </button>
    </>
  );
}

export function NewStarterNotice({
  draft,
  what,
}: {
  draft: OpenDraft;
  what: string;
}): JSX.Element | null {
  if (!draft.outdated.value) return null;
  return (
    <p class="notice">
      {what} has changed since you began. Your draft is as you left it.
      <button type="button" onClick={() => draft.keepDespiteNewStarter()}>
        Keep my draft
      </button>
      <button type="button" onClick={() => draft.reset()}>
        Set it aside and start afresh
      </button>
    </p>
  );
}
