// Completion after a dot, against a check of the same program.
import assert from 'node:assert/strict';
import { THIRTY_LINES, settleOn, timeCheck } from './check.ts';
import { compare } from './report.ts';
import { ROUNDS, nextSerial, page, repeat } from './session.ts';

/** From the key to the list. The variable is new each time, so that no answer is remembered. */
async function timeDot(): Promise<number> {
  const name = `shelf${nextSerial()}`;
  await settleOn(THIRTY_LINES.replace(/\}\n$/, `    let ${name} = &shelf;\n    ${name}\n}\n`));
  await page.locator('.cm-line', { hasText: name }).last().click();
  await page.keyboard.press('End');
  await page.evaluate(() => {
    let start = NaN;
    addEventListener('keydown', () => (start = performance.now()), { once: true, capture: true });
    const timed = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const list = document.querySelector('.cm-tooltip-autocomplete');
        if (!list) return;
        observer.disconnect();
        resolve([performance.now() - start, list.textContent]);
      });
      observer.observe(document.body, { subtree: true, childList: true });
    });
    Object.assign(window, { timed });
  });
  await page.keyboard.press('.');
  const [ms, text] = await page.evaluate(
    () => (window as unknown as { timed: Promise<[number, string]> }).timed,
  );
  assert.ok(text.includes('value: Track'), `expected the methods of Vec<Track> in: ${text}`);
  await page.keyboard.press('Escape');
  return ms;
}

/** In the open playground, with the compiler loaded. */
export async function completion() {
  // The first also fetches the index.
  await timeDot();
  const pairs = await repeat(ROUNDS, async () => [await timeDot(), await timeCheck()] as const);
  const [dots, checks] = [pairs.map(([dot]) => dot), pairs.map(([, check]) => check)];
  compare('Methods offered after a dot', dots, 'a check', checks, 2);
}
