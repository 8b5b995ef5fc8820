// Fetches the toolchain's assets, proves them whole, and keeps them for the next visit.
import { Problem } from '../common/problem.ts';
import type { Download } from './manifest.ts';

export const TOOLCHAIN_CACHE = 'nucleus-lab-toolchain';

const RETRY = 'Check your connection and try again.';
const CUT_OFF = 'The download was cut off.';
const STALL_SECONDS = 20;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Storage may be forbidden or full. The compiler works without it. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(TOOLCHAIN_CACHE);
  } catch {
    return undefined;
  }
}

export async function isWhole(bytes: Bytes, { sha256 }: Download): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === sha256;
}

/** Counted across downloads: a server may keep one waiting while it sends another. */
let chunksReceived = 0;

/** Counts ticks and not time, since unpacking can hold this thread up for many seconds. */
function watchForStall(onStall: () => void): () => void {
  let seen = chunksReceived;
  let quiet = 0;
  const timer = setInterval(() => {
    quiet = seen === chunksReceived ? quiet + 1 : 0;
    seen = chunksReceived;
    if (quiet === STALL_SECONDS) onStall();
  }, 1000);
  return () => clearInterval(timer);
}

/** Fetches a whole body, or throws a `Problem` that says why it could not. */
export async function fetchBytes(
  url: URL,
  onBytes: (count: number) => void,
  signal?: AbortSignal,
): Promise<{ bytes: Bytes; headers: Headers }> {
  const stall = new AbortController();
  const stopWatching = watchForStall(() => stall.abort());
  try {
    // The HTTP cache is bypassed: it would hold a second copy, and might hold a damaged one.
    const { ok, status, body, headers } = await fetch(url, {
      cache: 'no-store',
      signal: signal ? AbortSignal.any([signal, stall.signal]) : stall.signal,
    });
    if (!ok || !body) {
      throw new Problem(
        `The server answered ${status} for ${url.pathname}.`,
        'Reload the page and try again.',
      );
    }
    const chunks: Bytes[] = [];
    const reader = body.getReader();
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      chunks.push(read.value);
      chunksReceived += 1;
      onBytes(read.value.length);
    }
    const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
    chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return { bytes, headers };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Problem) throw error;
    const stalled = `The download stalled: nothing came for ${STALL_SECONDS} seconds.`;
    throw new Problem(stall.signal.aborted ? stalled : CUT_OFF, RETRY);
  } finally {
    stopWatching();
  }
}

/** Those of `assets` that an earlier visit did not store. */
export async function unstored(base: string, assets: readonly Download[]): Promise<Download[]> {
  const requests = await (await openCache())?.keys().catch(() => undefined);
  const stored = new Set(requests?.map(({ url }) => url));
  return assets.filter(({ file }) => !stored.has(new URL(file, base).href));
}

/** An asset's bytes, from disk, the cache or the network. Only the last are `fetched`. */
export async function download(
  base: string,
  asset: Download,
  onBytes: (count: number, fetched: boolean) => void,
  signal?: AbortSignal,
): Promise<Bytes> {
  const url = new URL(asset.file, base);
  if (url.protocol === 'file:') {
    return new Uint8Array(await process.getBuiltinModule('node:fs/promises').readFile(url));
  }
  const cache = await openCache();
  const stored = await cache
    ?.match(url)
    .then((response) => response?.arrayBuffer())
    .catch(() => undefined);
  if (stored && (await isWhole(new Uint8Array(stored), asset))) {
    onBytes(asset.bytes, false);
    return new Uint8Array(stored);
  }
  const { bytes } = await fetchBytes(url, (count) => onBytes(count, true), signal);
  if (bytes.length < asset.bytes) throw new Problem(CUT_OFF, RETRY);
  if (!(await isWhole(bytes, asset))) throw new Problem('The download arrived damaged.', RETRY);
  await cache?.put(url, new Response(bytes)).catch(() => undefined);
  return bytes;
}

/** Drops what an earlier release stored under `base` and this one does not use. */
export async function dropOtherAssets(base: string, assets: readonly Download[]): Promise<void> {
  const cache = await openCache();
  const wanted = new Set(assets.map(({ file }) => new URL(file, base).href));
  for (const request of (await cache?.keys()) ?? []) {
    if (request.url.startsWith(base) && !wanted.has(request.url)) await cache?.delete(request);
  }
}
