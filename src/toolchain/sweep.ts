// A process that has ended leaves about 90 MB with one of Wasmer's threads. Those threads allocate
// so little else that a browser lets several such heaps pile up before it collects any.
import { inNode } from '../common/threads.ts';

export interface Sweep {
  /** A thread that is busy past this time skips the sweep, which would hold up its result. */
  sweepBefore: number;
}

const PATIENCE_MS = 100;
/** Time for Wasmer to let go of a process that has ended. */
export const SWEEP_DELAY_MS = 200;
const SWEEP_TAKES_MS = 130;

/** For starting a process that will wait: its thread cannot collect the last one's memory meanwhile. */
export function afterSweep(start: () => void): void {
  if (inNode) start();
  else setTimeout(start, SWEEP_DELAY_MS + SWEEP_TAKES_MS);
}

/**
 * From now on Wasmer's threads start from `script`, which is wasmer-thread.ts. Returns a function
 * that has them all collect their garbage.
 */
export function adoptThreads(script: URL): () => void {
  const threads = new Set<Worker>();
  globalThis.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      // Wasmer can also start helpers, which have scripts of their own.
      const isThread = String(url).endsWith('/browser-worker.js');
      super(isThread ? script : url, options);
      if (isThread) threads.add(this);
    }

    override terminate(): void {
      threads.delete(this);
      super.terminate();
    }
  };
  return () => {
    const sweep: Sweep = { sweepBefore: Date.now() + PATIENCE_MS };
    for (const thread of threads) thread.postMessage(sweep);
  };
}
