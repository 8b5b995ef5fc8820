// What is stored, in pieces that a learner can look at and delete one by one.
import { LAST_PLACE } from './progress.ts';
import { PLACEMENT } from './review/placement.ts';
import type { StateShelf } from './states.ts';
import type { Store } from './store.ts';
import { STEP_KINDS, type Work } from './transfer.ts';
import { removeVersions } from './versions.ts';

export interface StoredPiece {
  kind: 'draft' | 'nucleus' | 'progress';
  id: string;
  at: number;
  bytes: number;
  /** Only this piece. Merging it undoes its removal. */
  work: Work;
}

export function piecesOf(all: Work): StoredPiece[] {
  const { format, version, drafts, nuclei, ...progress } = all;
  const none = { format, version, drafts: {}, labs: {}, quizzes: {}, read: {}, nuclei: {} };
  const piece = (
    kind: StoredPiece['kind'],
    id: string,
    at: number,
    part: Partial<Work>,
  ): StoredPiece => {
    const bytes = new Blob([JSON.stringify(part)]).size;
    return { kind, id, at, bytes, work: { ...none, ...part } };
  };
  const { labs, quizzes, read, reviews = {}, placement } = progress;
  const steps = [labs, quizzes, read, reviews].flatMap((each) =>
    Object.values<{ at: number }>(each),
  );
  if (placement) steps.push(placement);
  const latest = steps.reduce((most, { at }) => Math.max(most, at), 0);
  return [
    ...Object.entries(drafts).map(([id, draft]) =>
      piece('draft', id, draft.at, { drafts: { [id]: draft } }),
    ),
    ...Object.entries(nuclei).map(([id, state]) =>
      piece('nucleus', id, state.at, { nuclei: { [id]: state } }),
    ),
    ...(steps.length > 0 ? [piece('progress', '', latest, progress)] : []),
  ].sort((a, b) => b.at - a.at);
}

export async function removeWork(work: Work, store: Store, shelf: StateShelf): Promise<void> {
  for (const id of Object.keys(work.drafts)) {
    await removeVersions(id);
    store.remove(`draft:${id}`);
  }
  for (const [field, kind] of Object.entries(STEP_KINDS)) {
    for (const id of Object.keys(work[field as keyof typeof STEP_KINDS])) {
      store.remove(`${kind}:${id}`);
    }
  }
  for (const id of Object.keys(work.reviews ?? {})) store.remove(`review:${id}`);
  if (work.placement) store.remove(PLACEMENT);
  if (work.place) store.remove(LAST_PLACE);
  for (const id of Object.keys(work.nuclei)) await shelf.remove(id);
}
