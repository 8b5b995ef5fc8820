import { watch, type FSWatcher } from 'node:fs';

/** An editor saves in several steps, and a formatter may follow it. */
const SETTLE_MS = 150;

/**
 * Calls `onChange` soon after anything changes directly inside one of the folders, and never while
 * an earlier call is at work. It also calls once at the start, for a change that came before.
 * Folders are watched, as editors replace a file with a new one.
 */
export function watchFolders(folders: () => Iterable<string>, onChange: () => Promise<void>): void {
  let watchers: FSWatcher[] = [];
  let turn = Promise.resolve();
  let isWaiting = false;

  function watchAgain(): void {
    const earlier = watchers;
    watchers = [...folders()].flatMap((folder) => {
      try {
        return watch(folder, { persistent: false }, changed).on('error', changed);
      } catch (error) {
        // A folder that has gone is noticed in its parent when it comes back.
        const { code, message } = error as NodeJS.ErrnoException;
        if (code !== 'ENOENT') console.error(`Changes in ${folder} are not seen: ${message}`);
        return [];
      }
    });
    for (const watcher of earlier) watcher.close();
  }

  function changed(): void {
    if (isWaiting) return;
    isWaiting = true;
    turn = turn.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      isWaiting = false;
      watchAgain();
      await onChange();
      watchAgain();
    });
  }

  changed();
}
