import { signal } from '@preact/signals';
import { messageOf } from '../../common/problem.ts';
import type { SavedState } from '../../learner/states.ts';
import { readSnapshot, type Snapshot } from '../../nucleus/host/snapshot.ts';
import { shelf } from '../saved/work.ts';

/** A nucleus's data while no code runs on it. */
export interface Kept extends SavedState {
  snapshot: Snapshot;
}

export const holdsData = ({ snapshot: { storage, timers, requests } }: Kept): boolean =>
  storage.length + timers.length + requests.length > 0;

function opened(state: SavedState | undefined): Kept | undefined {
  const kept = state && { ...state, snapshot: readSnapshot(state.snapshot) };
  return kept && holdsData(kept) ? kept : undefined;
}

/** What one panel has in the browser's storage. Without an `id` it lasts as long as the panel. */
export class StateKeeper {
  /** The state of an earlier visit, until something is deployed. */
  readonly saved = signal<Kept | undefined>(undefined);
  /** What the last reset, or the undoing of one, pushed out. */
  readonly aside = signal<Kept | undefined>(undefined);
  /** Why the saved state cannot be used, if it cannot. */
  readonly fault = signal<string | undefined>(undefined);
  readonly #id?: string;

  constructor(id?: string) {
    this.#id = id;
  }

  /** Reads the browser's storage anew, since another tab or an import may have changed it. */
  async load(): Promise<void> {
    if (!this.#id) return;
    const [saved, aside] = await Promise.all([shelf.get(this.#id), shelf.getAside(this.#id)]);
    try {
      this.saved.value = opened(saved);
      this.fault.value = undefined;
    } catch (error) {
      this.fault.value = messageOf(error);
    }
    try {
      this.aside.value = opened(aside);
    } catch {
      // Only a reset could be undone with it, so it does not stand in the way of a deploy.
    }
  }

  get saves(): boolean {
    return this.#id !== undefined;
  }

  async save(state: Kept): Promise<void> {
    if (this.#id) await shelf.set(this.#id, state);
  }

  async setAside(state: Kept | undefined): Promise<void> {
    this.aside.value = state;
    if (this.#id) await shelf.setAside(this.#id, state);
  }
}
