// The page's one compiler. Navigation keeps this module, so it stays loaded from lesson to lesson.
import { signal } from '@preact/signals';
import { Problem } from '../common/problem.ts';
import type { FetchProgress } from '../toolchain/crates/crate-store.ts';
import { dropOtherAssets, unstored } from '../toolchain/download.ts';
import { downloadsOf, firstDownloads } from '../toolchain/manifest.ts';
import { MEMORY_REFUSED } from '../toolchain/memory-check.ts';
import { Toolchain } from '../toolchain/toolchain.ts';
import type { LoadState } from '../toolchain/types.ts';
import { buildFacts } from './build-facts.ts';
import { copyNames } from './offline/copies.ts';
import { noteCompilerUse } from './page/head-start.ts';
import { suspectNewRelease } from './page/release.ts';
import { offerReload } from './page/reload.ts';
import { isolating } from './page/service-worker.ts';
import { siteBase } from './routes.ts';

const base = siteBase('/toolchain/');
const toolchain = new Toolchain(base, buildFacts.toolchain, { prestart: true });

/** An offline copy may be of another release than this tab, and tidies up for itself. */
async function dropOldCompiler(): Promise<void> {
  if ((await copyNames(siteBase())).length > 0) return;
  await dropOtherAssets(base.href, downloadsOf(buildFacts.toolchain));
}

export const loadState = signal<LoadState>(toolchain.state);
toolchain.watch((state) => {
  loadState.value = state;
  if (state.phase === 'ready') void dropOldCompiler();
  if (state.phase === 'failed') suspectNewRelease();
});

/** Set while published crates are being fetched. */
export const crateProgress = signal<FetchProgress | undefined>(undefined);
toolchain.watchCrates((progress) => (crateProgress.value = progress));

const NEEDS_RELOAD = 'On a first visit, the compiler can start only after one reload.';
const STILL_READABLE = 'You can still read everything here, with the outputs that were recorded.';

/** Why this browser cannot run the compiler, if it cannot. */
export function obstacle(): string | undefined {
  if (typeof WebAssembly !== 'object') return 'WebAssembly is switched off in this browser.';
  if (typeof DecompressionStream !== 'function' || !('any' in AbortSignal)) {
    return 'This browser is too old to run the compiler.';
  }
  if (!isSecureContext) return 'The compiler runs only over HTTPS or on localhost.';
  if (!crossOriginIsolated && !isolating) {
    return 'The compiler needs threads, which a browser allows only on a cross-origin isolated page, and this one is not. The cause may be a private window, blocked cookies, or another site showing this one in a frame.';
  }
  const { state } = toolchain;
  return state.phase === 'failed' && state.message === MEMORY_REFUSED ? MEMORY_REFUSED : undefined;
}

/** Throws a `Problem` where the compiler cannot run. */
export function compiler(): Toolchain {
  const reason = obstacle();
  if (reason) throw new Problem(reason, STILL_READABLE);
  if (isolating) {
    offerReload(NEEDS_RELOAD, isolating);
    throw new Problem(NEEDS_RELOAD, 'Reload the page, or go on to another.');
  }
  noteCompilerUse();
  return toolchain;
}

/** Starts the download early. A failure is reported when the compiler is really asked for. */
export function warmCompiler(): void {
  if (obstacle() || isolating || toolchain.state.phase !== 'idle') return;
  toolchain.load().catch(() => undefined);
}

/**
 * Starts the compiler if that fetches nothing, and runs a small program, since a browser compiles
 * each part of WebAssembly only when it is first used. The argument leaves the spare process alone.
 * Says whether it has begun.
 */
export async function rehearseIfStored(): Promise<boolean> {
  const missing = await unstored(base.href, firstDownloads(buildFacts.toolchain));
  if (missing.length > 0 || obstacle() || isolating || toolchain.state.phase !== 'idle')
    return false;
  warmCompiler();
  const files = { 'main.rs': 'fn main() { println!("{} {:?}", 1, vec![String::new()]); }' };
  toolchain.run({ root: 'main.rs', files }, { args: ['-'] }).catch(() => undefined);
  return true;
}
