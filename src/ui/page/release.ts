// Notices that a new release has replaced the one that this tab runs, whose scripts are then gone.
import {
  FROM_SERVER,
  RELEASE_FILE,
  RELEASE_META,
  copyInUse,
  copyNames,
} from '../offline/copies.ts';
import { siteBase } from '../routes.ts';
import { toast } from './dom.ts';
import { loadInFullWhen, nothingToLose, offerReload } from './reload.ts';
import { startServiceWorker } from './service-worker.ts';

const RELOADED_FOR = 'nucleus-lab:reloaded-for';
const TO_ANNOUNCE = 'nucleus-lab:announce-release';
const UPDATED = 'Nucleus Lab has been updated';

const releaseOf = (page: Document): string | undefined =>
  page.querySelector<HTMLMetaElement>(`meta[name="${RELEASE_META}"]`)?.content;

const running = releaseOf(document);

/** Nothing, if there is no connection or something else answers, as a hotel's network may. */
async function fetchRelease(query = ''): Promise<string | undefined> {
  try {
    const response = await fetch(new URL(RELEASE_FILE + query, siteBase()), { cache: 'no-store' });
    return response.ok ? /^\w+$/.exec(await response.text())?.[0] : undefined;
  } catch {
    return undefined;
  }
}

/** Once for each release, since a host may go on serving the old page for a while. */
function claimReload(release: string): boolean {
  try {
    if (sessionStorage.getItem(RELOADED_FOR) === release) return false;
    sessionStorage.setItem(RELOADED_FOR, release);
    sessionStorage.setItem(TO_ANNOUNCE, release);
    return true;
  } catch {
    return false;
  }
}

function announceReload(): void {
  try {
    if (sessionStorage.getItem(TO_ANNOUNCE) === running) toast(`${UPDATED}, so the page reloaded.`);
    sessionStorage.removeItem(TO_ANNOUNCE);
  } catch {
    // Without storage, the page never reloads by itself.
  }
}

let checking: Promise<void> | undefined;

/** Call when a file could not be fetched. If a new release is why, the page moves on to it. */
export function suspectNewRelease(): void {
  checking ??= fetchRelease().then((served) => {
    const replaced = served && running && served !== running;
    if (replaced && nothingToLose() && claimReload(served)) return location.reload();
    if (replaced) offerReload(`${UPDATED}, and this page needs a reload.`);
    checking = undefined;
  });
}

/** The code that stores a copy is fetched only when there is something for it to do. */
async function keepCopyCurrent(): Promise<void> {
  const copy = await copyInUse(siteBase());
  if (!copy) return;
  // A reader can remove the worker in the browser's settings and leave the copy behind.
  if (!navigator.serviceWorker.controller) await startServiceWorker();
  const published = await fetchRelease(FROM_SERVER);
  if (published && published !== copy.release) {
    await (await import('../offline/offline-state.ts')).updateCopy();
  } else if (running === copy.release && (await copyNames(siteBase())).length > 1) {
    await (await import('../offline/keep.ts')).dropReplaced();
  }
}

export function followReleases(): void {
  if (!running) return;
  announceReload();
  loadInFullWhen((next) => releaseOf(next) !== running);
  window.addEventListener('vite:preloadError', suspectNewRelease);
  const keep = (): void => void keepCopyCurrent().catch(() => undefined);
  window.addEventListener('online', keep);
  keep();
}
