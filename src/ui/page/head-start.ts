// The compiler takes seconds to start. For somebody who has lately run code, it starts while they
// read. Those who only read, and phones, are spared its memory.
import { onEachPage } from './dom.ts';

const USED_KEY = 'nucleus-lab:compiler-used';
const LATELY_MS = 14 * 24 * 3600 * 1000;
const LEAST_GIGABYTES = 4;

export function noteCompilerUse(): void {
  try {
    localStorage.setItem(USED_KEY, String(Date.now()));
  } catch {
    // The next visit then starts the compiler only when it is asked for.
  }
}

function usedLately(): boolean {
  try {
    return Date.now() - Number(localStorage.getItem(USED_KEY)) < LATELY_MS;
  } catch {
    return false;
  }
}

function hasRoom(): boolean {
  const { deviceMemory = LEAST_GIGABYTES } = navigator as { deviceMemory?: number };
  return deviceMemory >= LEAST_GIGABYTES && !matchMedia('(pointer: coarse)').matches;
}

/** A tab that was opened for later waits until it is looked at. */
function startIfLikely(): void {
  const hasCode = document.querySelector('[data-action="run"], nl-lab, nl-playground');
  if (document.hidden || !hasCode || !usedLately() || !hasRoom()) return;
  import('../page-compiler.ts')
    .then(
      async ({ rehearseIfStored }) =>
        (await rehearseIfStored()) && import('../example/mount-example.tsx'),
    )
    .catch(() => undefined);
}

export function giveCompilerHeadStart(): void {
  onEachPage(startIfLikely);
  document.addEventListener('visibilitychange', startIfLikely);
}
