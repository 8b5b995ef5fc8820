import { StateShelf, type SavedState } from '../../learner/states.ts';
import { gatherWork } from '../../learner/transfer.ts';
import { saveFile } from '../page/dom.ts';
import { askToPersist } from '../page/persistence.ts';
import { store } from '../learner-store.ts';

class PersistentShelf extends StateShelf {
  override set(id: string, state: SavedState): Promise<void> {
    void askToPersist();
    return super.set(id, state);
  }
}

export const shelf: StateShelf = new PersistentShelf(store);

export async function exportWork(): Promise<void> {
  const day = new Date().toISOString().slice(0, 10);
  saveFile(`nucleus-lab-${day}.json`, JSON.stringify(await gatherWork(store, shelf)));
}
