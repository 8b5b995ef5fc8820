// The yardstick of the views and of the editor: one check of a program of 30 lines.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { setDraft } from './page.ts';
import { SETTLE_MS, nextSerial, page } from './session.ts';

/** It prints "Harbour lasts 242 s", and then "3 tracks, 628 s". */
export const THIRTY_LINES = readFileSync('tests/bench/thirty-lines.rs', 'utf8');

/** Puts a program in the open playground, and lets the check of that edit finish. */
export async function settleOn(source: string) {
  await setDraft(page, 'playground/program', { 'src/main.rs': source });
  await pause(SETTLE_MS);
}

/**
 * In the open playground, with the compiler loaded: from the start of the check that follows an
 * edit to its mark in the editor. The pause before a check is not counted.
 */
export async function timeCheck(): Promise<number> {
  await settleOn(THIRTY_LINES);
  const unused = `unused_${nextSerial()}`;
  await page.evaluate((unused) => {
    const post = Worker.prototype.postMessage;
    let start = NaN;
    Worker.prototype.postMessage = function (message, ...rest) {
      const source = message?.command?.files['src/main.rs'];
      if (source?.includes(unused)) start ||= performance.now();
      return post.call(this, message, ...(rest as []));
    };
    const timed = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (document.querySelector('.cm-lintRange')?.textContent !== unused) return;
        observer.disconnect();
        Worker.prototype.postMessage = post;
        resolve(performance.now() - start);
      });
      observer.observe(document.body, { subtree: true, childList: true });
    });
    Object.assign(window, { timed });
  }, unused);
  await setDraft(page, 'playground/program', {
    'src/main.rs': `fn ${unused}() {}\n${THIRTY_LINES}`,
  });
  const ms = await page.evaluate(() => (window as unknown as { timed: Promise<number> }).timed);
  assert.ok(ms > 0, 'No check was seen to start.');
  return ms;
}
