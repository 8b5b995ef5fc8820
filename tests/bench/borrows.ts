// "Show borrows" in the playground, from the click to the drawing.
import assert from 'node:assert/strict';
import { THIRTY_LINES, settleOn, timeCheck } from './check.ts';
import { named, timeClick } from './page.ts';
import { compare } from './report.ts';
import { ROUNDS, page, repeat, varied } from './session.ts';

async function timeBorrows() {
  await settleOn(varied(THIRTY_LINES));
  const button = named(page, 'Show borrows');
  const { ms } = await timeClick(button, '.playground', '.cm-line .borrow-notes');
  assert.match((await page.locator('.borrow-words').textContent())!, /album is moved to shelf/);
  await button.click();
  return ms;
}

export async function borrows() {
  await timeBorrows();
  const pairs = await repeat(ROUNDS, async () => [await timeBorrows(), await timeCheck()] as const);
  const [here, checks] = [pairs.map(([each]) => each), pairs.map(([, check]) => check)];
  compare('Borrows drawn for 30 lines', here, 'a check', checks, 2);
}
