// Where drafts' earlier versions end up. They are first written into the draft's own record, since
// that write is synchronous, and then moved here: all of localStorage holds only about 5 MB.
import { openDB, type IDBPDatabase } from 'idb';
import { draftSchema, joinVersions, sameFiles, type EarlierVersion } from './drafts.ts';
import type { Store } from './store.ts';

/** A database of its own, since a tab of an older release would block an upgrade of the other. */
const DATABASE = 'nucleus-lab-versions';
const VERSIONS = 'versions';

async function inDatabase<Result>(
  work: (database: IDBPDatabase) => Promise<Result>,
): Promise<Result> {
  const database = await openDB(DATABASE, 1, {
    upgrade: (made) => void made.createObjectStore(VERSIONS),
  });
  return work(database).finally(() => database.close());
}

const versionsIn = (record: unknown): EarlierVersion[] =>
  draftSchema.shape.earlier.safeParse(record).data ?? [];

/** The versions of a draft that have been moved. None, where there is no IndexedDB. */
export const movedVersions = (id: string): Promise<EarlierVersion[]> =>
  inDatabase((database) => database.get(VERSIONS, id)).then(versionsIn, () => []);

export const removeVersions = (id: string): Promise<void> =>
  inDatabase((database) => database.delete(VERSIONS, id)).catch(() => undefined);

/**
 * Moves a draft's earlier versions out of its record. They leave it only once they are stored here,
 * so a closed tab or a refusal loses none.
 */
export async function moveVersions(store: Store, id: string): Promise<void> {
  const key = `draft:${id}`;
  const moving = draftSchema.safeParse(store.get(key)).data?.earlier ?? [];
  if (moving.length === 0) return;
  try {
    await inDatabase(async (database) => {
      const { store: versions, done } = database.transaction(VERSIONS, 'readwrite');
      const join = async (): Promise<unknown> =>
        versions.put(joinVersions(moving, versionsIn(await versions.get(id))), id);
      await Promise.all([join(), done]);
    });
  } catch {
    return;
  }
  const draft = draftSchema.safeParse(store.get(key)).data;
  const earlier = draft?.earlier.filter(
    ({ files }) => !moving.some((moved) => sameFiles(moved.files, files)),
  );
  if (earlier?.length !== draft?.earlier.length) store.set(key, { ...draft, earlier });
}

/** Makes room in a store that was filled with versions, and saves what was waiting for room. */
export async function moveAllVersions(store: Store): Promise<void> {
  for (const id of store.ids('draft')) await moveVersions(store, id);
  store.retry();
}
