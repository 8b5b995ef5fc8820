// Firefox before 145 has no `Atomics.waitAsync`. Wasmer would start helper threads to wait in its
// place, and in Firefox those often leave a run hanging. So the waits are polled.

interface Wait {
  hasEnded(): boolean;
  resolve(result: 'ok'): void;
}

/** Waits come in bursts. The longer since the last one began, the less often they are looked at. */
const PAUSE_PER_IDLE_MS = 0.05;
const LONGEST_PAUSE_MS = 50;

const waits = new Set<Wait>();
let timer: ReturnType<typeof setTimeout> | undefined;
let latestStart = 0;

function poll(): void {
  for (const wait of waits) {
    if (!wait.hasEnded()) continue;
    waits.delete(wait);
    wait.resolve('ok');
  }
  const pause = (performance.now() - latestStart) * PAUSE_PER_IDLE_MS;
  if (waits.size > 0) timer = setTimeout(poll, Math.min(pause, LONGEST_PAUSE_MS));
}

/** Enough for Wasmer, which sets no timeout, and changes the value before it notifies. */
function waitAsync(
  cells: Int32Array,
  index: number,
  value: number,
): { async: boolean; value: unknown } {
  const hasEnded = (): boolean => Atomics.load(cells, index) !== value;
  if (hasEnded()) return { async: false, value: 'not-equal' };
  latestStart = performance.now();
  clearTimeout(timer);
  timer = setTimeout(poll);
  return { async: true, value: new Promise((resolve) => waits.add({ hasEnded, resolve })) };
}

/** Each of Wasmer's threads must call this before Wasmer runs in it. */
export function provideWaitAsync(): void {
  if (!('waitAsync' in Atomics)) Object.assign(Atomics, { waitAsync });
}
