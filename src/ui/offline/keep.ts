// Stores, replaces and removes the offline copy. Each release is gathered in a cache of its own and
// put to use in one step when it is whole, so old files and new never meet.
import { Problem } from '../../common/problem.ts';
import {
  TOOLCHAIN_CACHE,
  download,
  dropOtherAssets,
  fetchBytes,
  isWhole,
} from '../../toolchain/download.ts';
import type { Download } from '../../toolchain/manifest.ts';
import { siteBase } from '../routes.ts';
import { contentsSchema, type CopyContents } from './contents.ts';
import {
  CONTENTS_FILE,
  FROM_SERVER,
  RELEASE_FILE,
  copyInUse,
  copyName,
  copyNames,
  isPage,
  type Copy,
} from './copies.ts';

const AT_ONCE = 6;

const base = siteBase();
const compilerBase = siteBase('/toolchain/');
const at = (file: string): URL => new URL(file, base);

export const sizeOf = ({ site, compiler }: CopyContents): number =>
  [...site, ...compiler].reduce((sum, { bytes }) => sum + bytes, 0);

/** One tab at a time changes what is stored. */
export async function exclusively<Result>(
  work: () => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return navigator.locks.request(copyName(base, 'lock'), { signal }, work);
}

export async function publishedContents(signal?: AbortSignal): Promise<CopyContents> {
  const { bytes } = await fetchBytes(at(CONTENTS_FILE + FROM_SERVER), () => undefined, signal);
  try {
    return contentsSchema.parse(await new Response(bytes).json());
  } catch {
    throw new Problem('The list of files could not be read.', 'Reload the page and try again.');
  }
}

export async function contentsOf(copy: Copy): Promise<CopyContents> {
  const list = await caches.match(at(CONTENTS_FILE), { cacheName: copy.name });
  return contentsSchema.parse(await list?.json());
}

export async function hasCompiler(parts: Download[]): Promise<boolean> {
  const found = parts.map(({ file }) =>
    caches.match(new URL(file, compilerBase), { cacheName: TOOLCHAIN_CACHE }),
  );
  return (await Promise.all(found)).every(Boolean);
}

/** Some hosts rewrite the links in a page, so one that is complete and names the release will do. */
async function belongs(
  bytes: Uint8Array<ArrayBuffer>,
  entry: Download,
  release: string,
): Promise<boolean> {
  if (await isWhole(bytes, entry)) return true;
  if (!isPage(at(entry.file).pathname)) return false;
  const html = new TextDecoder().decode(bytes);
  return html.includes(release) && html.includes('</html>');
}

interface Gathering {
  cache: Cache;
  release: string;
  onBytes: (count: number) => void;
  signal: AbortSignal;
}

async function storeFile(
  entry: Download,
  { cache, release, onBytes, signal }: Gathering,
): Promise<void> {
  const url = at(entry.file);
  // An unfinished try, or the release before, may have it already.
  const old = (await cache.match(url)) ?? (await caches.match(url));
  let found = old && { bytes: new Uint8Array(await old.arrayBuffer()), headers: old.headers };
  if (!found || !(await belongs(found.bytes, entry, release))) {
    found = await fetchBytes(at(entry.file + FROM_SERVER), () => undefined, signal);
    if (!(await belongs(found.bytes, entry, release))) {
      throw new Problem(
        `${url.pathname} arrived damaged, or the site is being updated just now.`,
        'Try again in a few minutes.',
      );
    }
  }
  const type = found.headers.get('Content-Type') ?? 'application/octet-stream';
  await cache.put(url, new Response(found.bytes, { headers: { 'Content-Type': type } }));
  onBytes(entry.bytes);
}

async function storePart(part: Download, { onBytes, signal }: Gathering): Promise<void> {
  await download(compilerBase.href, part, onBytes, signal);
  // A download carries on without storage, since the compiler can run from memory.
  if (!(await hasCompiler([part]))) throw new DOMException('', 'QuotaExceededError');
}

/** Stops at the first failure, and returns only when every job that was started has ended. */
async function runAll(
  jobs: (() => Promise<void>)[],
  signal: AbortSignal,
  stopper: AbortController,
): Promise<void> {
  const queue = jobs.values();
  const work = async (): Promise<void> => {
    for (const job of queue) if (!signal.aborted) await job();
  };
  await Promise.all(
    Array.from({ length: AT_ONCE }, () => work().catch((error) => stopper.abort(error))),
  );
}

/** Until this has succeeded, the copy that was in use stays in use. */
export async function storeCopy(
  contents: CopyContents,
  onBytes: (count: number) => void,
  cancelled: AbortSignal,
): Promise<void> {
  const { release, site, compiler } = contents;
  const name = copyName(base, release);
  const cache = await caches.open(name);
  const stopper = new AbortController();
  const signal = AbortSignal.any([cancelled, stopper.signal]);
  const gathering = { cache, release, onBytes, signal };
  await runAll(
    [
      ...site.map((entry) => () => storeFile(entry, gathering)),
      ...compiler.map((part) => () => storePart(part, gathering)),
    ],
    signal,
    stopper,
  );
  signal.throwIfAborted();
  await cache.put(at(CONTENTS_FILE), Response.json(contents));
  await cache.put(at(RELEASE_FILE), new Response(release));
  // The rest of the old copy stays until the next visit, for the tabs that are still running it.
  for (const other of await copyNames(base)) {
    if (other !== name) await (await caches.open(other)).delete(at(RELEASE_FILE));
  }
}

/** Deletes every copy but `kept`. */
export async function dropCopies(kept?: Copy): Promise<void> {
  for (const name of await copyNames(base)) if (name !== kept?.name) await caches.delete(name);
}

export async function dropEverything(): Promise<void> {
  await dropCopies();
  await dropOtherAssets(compilerBase.href, []);
}

/** Deletes the copies that a newer one has replaced, and the compiler parts that only they used. */
export function dropReplaced(): Promise<void> {
  return exclusively(async () => {
    const copy = await copyInUse(base);
    if (!copy) return;
    await dropOtherAssets(compilerBase.href, (await contentsOf(copy)).compiler);
    await dropCopies(copy);
  });
}
