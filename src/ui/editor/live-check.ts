import { effect } from '@preact/signals';
import type { Diagnostic, Files } from '../../toolchain/types.ts';
import { loadState } from '../page-compiler.ts';
import { completionAnswered } from './prober.ts';
import type { Sources } from './sources.ts';

const PAUSE_MS = 600;

export type Checker = (files: Files) => Promise<Diagnostic[]>;

/**
 * Checks the files after each pause in typing, once the compiler is there. A check runs in a process
 * of its own and is never waited for or killed, so it cannot hold up a Run.
 */
export function checkAsTyped(sources: Sources, check: Checker): () => void {
  const untouched = sources.files.peek();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let touched = false;
  let checking = false;
  let live = true;

  async function run(): Promise<void> {
    // On a slow machine the two would share a processor, and somebody is waiting for the list.
    await completionAnswered();
    const files = sources.files.peek();
    if (!live || checking || sources.findings.peek()?.files === files) return;
    checking = true;
    // Whatever keeps a check from running, Run will meet too, and explain.
    const diagnostics = await check(files).catch(() => []);
    checking = false;
    if (sources.findings.peek()?.files !== files) sources.report(files, diagnostics);
    if (sources.files.peek() !== files) schedule();
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MS);
  }

  const stop = effect(() => {
    // Reset brings the first files back, and they then need a check like any others.
    if (sources.files.value !== untouched) touched = true;
    if (touched && loadState.value.phase === 'ready') schedule();
  });
  return () => {
    live = false;
    stop();
  };
}
