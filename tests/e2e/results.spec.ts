// What Check and Run show: nothing stale, nothing cut off, and a way on.
import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { button, editorOf, expect, expectAccessible, openLab, test, write } from './site.ts';

const solutionOf = (id: string) => readFileSync(`labs/${id}/solution/src/main.rs`, 'utf8');

/** The text that lies outside its box, and for each visible run of `^` the code just above it. */
const readMessages = (boxes: Locator) =>
  boxes.evaluateAll((all) => {
    const [outside, pointedAt] = [[] as string[], [] as string[]];
    for (const box of all) {
      const { left, right } = box.getBoundingClientRect();
      const drawn: { character: string; x: number; y: number }[] = [];
      const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        const range = new Range();
        for (const { 0: character, index } of node.textContent!.matchAll(/\S/g)) {
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          const [rect] = range.getClientRects();
          if (rect && (rect.left < left - 1 || rect.right > right + 1)) outside.push(character);
          if (rect) drawn.push({ character, x: rect.x, y: rect.y });
        }
      }
      const above = drawn
        .filter(({ character }) => character === '^')
        .map((caret) => drawn.findLast(({ x, y }) => Math.abs(x - caret.x) < 2 && y < caret.y - 5));
      const folded = [...box.querySelectorAll('[data-marks^="^"]')].filter(
        (each) => getComputedStyle(each, '::after').display === 'block',
      );
      pointedAt.push(
        above.map((each) => each?.character).join('') +
          folded.map((each) => each.textContent).join(''),
      );
    }
    return { outside: outside.join(''), pointedAt };
  });

test('a lab from its error to the next one, with no result left standing for other code', async ({
  page,
}) => {
  await page.goto('/rust/ownership/');
  const left = page.getByRole('navigation', { name: /skipped/ }).getByRole('link');
  await expect(left).toHaveCount(3);
  const lab = await openLab(page, 'ownership-two-copies');
  const status = lab.locator('.verdict').getByRole('status');
  await editorOf(lab).click();
  await page.keyboard.press('Control+Shift+Enter');
  await expect(status).toHaveText('Not passed: it does not compile');
  for (const width of [360, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await expect(lab.getByText('does not implement the `Copy` trait')).toBeVisible();
    const read = await readMessages(lab.locator('.diagnostic pre'));
    expect(read).toEqual({ outside: '', pointedAt: ['memo'] });
  }

  await write(lab, solutionOf('ownership-two-copies').replace('= memo;', '= memo.clone();'));
  await expect(status).toHaveText('The code has changed since the last check');
  await page.keyboard.press('Control+Shift+Enter');
  await expect(status).toHaveText('Passed');
  const [mine, theirs] = [lab.locator('.mine .differs'), lab.locator('.theirs .differs')];
  await expect(mine).toHaveText('let mut received = memo.clone();');
  await expect(theirs).toHaveText('let mut received = memo;');
  expect((await mine.boundingBox())!.y).toBe((await theirs.boundingBox())!.y);
  await expect(lab.locator('.after-passing')).toContainText('its own heap bytes');
  await expect(lab.getByText('Solution', { exact: true })).toBeVisible();
  await expect(left).toHaveText(['Hand the statement back', 'Close the vault in time']);
  await expectAccessible(page, '#lab-ownership-two-copies');

  await page.keyboard.type('x');
  await expect(status).toHaveText('The code has changed since the last check');
  await expect(lab.locator('.checks .held, .lab-next')).toHaveCount(0);
  await page.keyboard.press('Backspace');
  await expect(status).toHaveText('Passed');
  await lab.getByRole('link', { name: 'Next: Calls move too' }).click();
  await expect(page.getByRole('heading', { name: 'Calls move too' })).toBeInViewport();

  await button(lab, 'Run').click();
  await expect(lab.locator('.output')).toContainText('rent (sent)');
  await button(lab, 'Reset').click();
  await expect(lab.getByText('The code has changed since this run.')).toBeVisible();

  const visit = async (title: string) => {
    await page.getByRole('link', { name: 'Labs', exact: true }).click();
    await page.locator(`.lab-list a[href="/labs/${title}/"]`).click();
    await expect(page.locator(`.alone#lab-${title} .cm-content`)).toBeVisible();
  };
  await visit('why-rust-first-receipt');
  const receipt = solutionOf('why-rust-first-receipt');
  await write(page, receipt.replace('"total {total}"', '"total\\t{total} "'));
  await button(page, 'Check').click();
  const diff = page.locator('.output-diff').first();
  await expect(diff.locator('del')).toHaveText('- total·720↵');
  await expect(diff.locator('ins')).toHaveText('+ total→720·↵');
  await expect(diff.locator('ins mark')).toHaveText(['→', '·']);
  await expectAccessible(page, '.lab-results');
  await write(page, receipt);
  await button(page, 'Check').click();
  await expect(page.getByText('Your code is the same as the solution.')).toBeVisible();
  await page.locator('.lab-next a').click();
  await expect(page).toHaveURL(/labs\/why-rust-(?!first-receipt)/);

  await visit('standard-library-running-total');
  await write(page, 'fn main() { println!("total:  50"); }');
  await button(page, 'Check').click();
  await expect(diff.locator('ins')).toHaveText('+ total:··50↵');

  await visit('intervals');
  await button(page, 'Check').click();
  const failure = page.locator('.checks .broken').first();
  await expect(failure).toContainText('must set the next timer itself');
  await button(page, 'Deploy').click();
  await expect(page.getByRole('form', { name: 'post start' })).toBeInViewport();
  await expect(failure).toBeInViewport();
  await expect(failure).toContainText('must set the next timer itself');
});

test('recorded errors wrap with their carets in place, with no script', async ({ page }) => {
  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  for (const route of ['/rust/ownership/', '/cheatsheets/errors/']) {
    await page.goto(route);
    await page.addStyleTag({ content: '.entry { content-visibility: visible !important }' });
    await page.evaluate(() => document.fonts.ready);
    const boxes = page.locator('pre.compiler:visible');
    await page.setViewportSize({ width: 1440, height: 900 });
    const wide = await readMessages(boxes);
    await page.setViewportSize({ width: 360, height: 740 });
    const narrow = await readMessages(boxes);
    expect([wide.outside, narrow.outside, wide.pointedAt.length > 2]).toEqual(['', '', true]);
    if (!route.includes('ownership')) continue;
    expect(wide.pointedAt.slice(0, 2)).toEqual(['{memo}', 'memoString']);
    expect(narrow.pointedAt[0]).toBe('{memo}');
    expect(narrow.pointedAt[1]).toMatch(/^(memoString|Stringmemo)$/);
  }
});
