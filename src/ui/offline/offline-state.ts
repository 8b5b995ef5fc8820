// What the offline section shows. Navigation keeps this module, so a download goes on meanwhile.
import { signal } from '@preact/signals';
import { ISOLATION_HEADERS } from '../../common/isolation.ts';
import { Problem, messageOf } from '../../common/problem.ts';
import { toast } from '../page/dom.ts';
import { startServiceWorker } from '../page/service-worker.ts';
import { siteBase } from '../routes.ts';
import { FROM_SERVER, RELEASE_FILE, copyInUse, copyNames } from './copies.ts';
import {
  contentsOf,
  dropCopies,
  dropEverything,
  exclusively,
  hasCompiler,
  publishedContents,
  sizeOf,
  storeCopy,
} from './keep.ts';

/** What this browser holds, and the size of a whole copy where that is known. */
export const held = signal<{ copy: 'none' | 'part' | 'whole'; bytes?: number } | undefined>(
  undefined,
);
export const progress = signal<{ stored: number; total: number } | undefined>(undefined);
export const problem = signal<string | undefined>(undefined);

const NO_STORAGE = new Problem(
  'This browser does not let the site keep an offline copy.',
  'A private window or blocked cookies may be the cause.',
);

let canceller: AbortController | undefined;

function explain(error: unknown): string {
  if (!(error instanceof DOMException)) return messageOf(error);
  if (error.name !== 'QuotaExceededError') return NO_STORAGE.message;
  return "This browser's storage is too full for the copy. Free some space and try again.";
}

export async function lookAtCopy(): Promise<void> {
  const copy = await copyInUse(siteBase());
  const contents = await (copy ? contentsOf(copy) : publishedContents()).catch(() => undefined);
  const whole = copy && contents && (await hasCompiler(contents.compiler));
  const begun = (await copyNames(siteBase())).length > 0;
  held.value = {
    copy: whole ? 'whole' : begun ? 'part' : 'none',
    bytes: contents && sizeOf(contents),
  };
}

async function gather(cancelled: AbortSignal): Promise<void> {
  await startServiceWorker().catch((error: unknown) => {
    const unreachable = error instanceof TypeError && 'serviceWorker' in navigator;
    throw unreachable
      ? new Problem('The site is out of reach.', 'Check your connection and try again.')
      : NO_STORAGE;
  });
  const contents = await publishedContents(cancelled);
  const total = sizeOf(contents);
  let stored = 0;
  const onBytes = (count: number): void => {
    progress.value = { stored: (stored += count), total };
  };
  try {
    await storeCopy(contents, onBytes, cancelled);
  } finally {
    // After a failure the files are kept, so that the next try goes on from there.
    if (cancelled.aborted) await dropCopies(await copyInUse(siteBase()));
  }
}

/** Resolves to whether it went through. */
async function attempt(work: (cancelled: AbortSignal) => Promise<void>): Promise<boolean> {
  if (canceller) return false;
  const { signal: cancelled } = (canceller = new AbortController());
  problem.value = undefined;
  progress.value = { stored: 0, total: 0 };
  try {
    if (!('locks' in navigator)) throw NO_STORAGE;
    await exclusively(() => work(cancelled), cancelled);
  } catch (error) {
    if (!cancelled.aborted) problem.value = explain(error);
  }
  await lookAtCopy();
  progress.value = canceller = undefined;
  return !cancelled.aborted && !problem.value;
}

export async function makeCopy(): Promise<void> {
  // Otherwise a browser that is short of space may drop the copy. It is free to refuse.
  navigator.storage?.persist?.().catch(() => undefined);
  const stored = await attempt(gather);
  if (document.querySelector('nl-offline')) return;
  if (stored) toast('The course is available offline.');
  else if (problem.value) toast(`The offline copy is not finished. ${problem.value}`);
}

export async function updateCopy(): Promise<void> {
  await attempt(async (cancelled) => {
    // Another tab may have removed it while this one waited its turn.
    if (await copyInUse(siteBase())) await gather(cancelled);
  });
}

export function cancelCopy(): void {
  canceller?.abort();
}

async function hostIsolates(): Promise<boolean> {
  const url = new URL(RELEASE_FILE + FROM_SERVER, siteBase());
  const response = await fetch(url).catch(() => undefined);
  return Object.keys(ISOLATION_HEADERS).every((name) => response?.headers.has(name));
}

export async function removeCopy(): Promise<void> {
  await attempt(async () => {
    await dropEverything();
    const registration = await navigator.serviceWorker.getRegistration(siteBase());
    if (registration?.scope === siteBase().href && (await hostIsolates())) {
      await registration.unregister();
    }
  });
}
