import { readFileSync } from 'node:fs';
import { button, editorOf, expect, openLab, test, write } from './site.ts';

const solution = readFileSync('labs/ownership-two-copies/solution/src/main.rs', 'utf8');

test('the compiler comes when it is reached for, stays between lessons, and is cached', async ({
  page,
  context,
}) => {
  const downloads: string[] = [];
  context.on(
    'request',
    (request) => request.url().endsWith('.bin') && downloads.push(request.url()),
  );
  await page.goto('/rust/ownership/');
  const example = page.locator('nl-example').first();
  await expect(example.locator('.recorded')).toContainText('three amounts:   24');
  await openLab(page, 'ownership-two-copies');
  expect(downloads).toEqual([]);

  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route('**/core-*.bin', (route) => held.then(() => route.continue()));
  await button(example, 'Run').click();
  await expect(
    example.getByRole('progressbar', { name: /Fetching .* of \d+\.\d MB/ }),
  ).toBeVisible();
  release();
  await expect(example.locator('.live .output')).toContainText('three amounts:   24');
  const fetched = downloads.length;

  await button(example, 'Edit').click();
  await write(example, 'fn main() { println!("<b>{}</b>", 6 * 7); }');
  await page.keyboard.press('Control+Enter');
  await expect(example.locator('.live .output')).toHaveText('<b>42</b>');

  let workers = 0;
  page.on('worker', (worker) => (workers += Number(/toolchain\/worker-/.test(worker.url()))));
  await page.getByRole('link', { name: 'Next Borrowing' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Borrowing');
  await button(example, 'Run').click();
  await expect(example.locator('[data-phase="ended"]')).toBeVisible();
  expect(workers).toBe(0);

  await page.reload();
  await button(example, 'Run').click();
  await expect(example.locator('[data-phase="ended"]')).toBeVisible();
  expect([workers, downloads.length]).toEqual([1, fetched]);
});

test('a lab: errors as you type, a one-click fix, hints, a diff, reset and undo', async ({
  page,
}) => {
  await page.goto('/rust/ownership/');
  const lab = await openLab(page, 'ownership-two-copies');
  await editorOf(lab).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('// trying');
  await expect(lab.locator('.cm-lintRange-error')).toHaveText('memo');
  await expect(lab.locator('.cm-lintRange-hint')).toHaveCount(2);

  await button(lab, 'Check').click();
  await expect(lab.getByText('Not passed: it does not compile')).toBeVisible();
  await expect(lab.getByRole('link', { name: 'What E0382 means' })).toHaveAttribute(
    'href',
    '/cheatsheets/errors/#e0382',
  );

  await expect(lab.getByText('Hint 2 of 2')).toBeHidden();
  await lab.getByText('Hint 1 of 2').click();
  await expect(lab.getByText('Solution', { exact: true })).toBeHidden();
  await lab.getByText('Hint 2 of 2').click();
  await lab.getByText('Solution', { exact: true }).click();
  await button(lab, 'Compare with my code').click();
  await expect(lab.locator('.comparison .cm-deletedChunk').first()).toContainText(
    'let mut sent = memo;',
  );
  await button(lab, 'Back to my code').click();

  await lab.locator('.cm-lintRange-error').hover();
  await lab.getByRole('button', { name: /Fix: \.clone\(\)/ }).click();
  await expect(editorOf(lab)).toContainText('let mut sent = memo.clone();');
  await button(lab, 'Check').click();
  await expect(lab.getByText('Passed', { exact: true })).toBeVisible();
  await expect(page.locator('.sidebar [aria-current] .ring')).toHaveAccessibleName('1 of 8 done');

  await button(lab, 'Reset').click();
  await expect(editorOf(lab)).not.toContainText('clone');
  await button(lab, 'Undo').click();
  await expect(editorOf(lab)).toContainText('memo.clone()');

  await page.getByRole('link', { name: 'Labs', exact: true }).click();
  await page.getByLabel('State').selectOption('passed');
  await expect(page.locator('[data-item]:visible')).toHaveText([/One memo, two records/]);
});

test('the editor completes, indents, comments, searches and lets the keyboard out', async ({
  page,
}) => {
  await page.goto('/playground/');
  await write(page, 'use vrs_core_sdk::storage;\nfn main() {\n    let balance = 1;\n    \n}');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('End');
  const complete = async (typed: string, offered: string) => {
    await page.keyboard.type(typed);
    await expect(page.getByRole('option', { name: offered, selected: true })).toBeVisible();
    // CodeMirror ignores a key that comes just as the list opens.
    await page.waitForTimeout(200);
    await page.keyboard.press('Tab');
    await page.keyboard.type(';\n');
  };
  await complete('bal', 'balance');
  await complete('storage::get_r', 'get_range');
  await complete('retu', 'return');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Control+/');
  await expect(page.locator('.cm-line').nth(3)).toHaveText('    balance;');
  await expect(page.locator('.cm-line').nth(4)).toContainText('storage::get_range');
  await expect(page.locator('.cm-line').nth(5)).toHaveText(/^\s+\/\/ return;$/);
  await page.keyboard.press('Control+f');
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(editorOf(page)).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editorOf(page)).not.toBeFocused();
});

test('quizzes, terms, hidden lines and the place to continue from', async ({ page }) => {
  await page.goto('/rust/ownership/');
  const receipts = page.locator('nl-example', { hasText: 'end of the inner block' });
  await expect(receipts.getByText('Drop', { exact: true })).toBeHidden();
  await expect(receipts.getByText('dropped coffee')).toBeHidden();
  await receipts.getByText('Show the output').click();
  await expect(receipts.getByText('dropped coffee')).toBeVisible();
  await button(receipts, 'Hidden lines').click();
  await expect(receipts.getByText('Drop', { exact: true })).toBeVisible();

  await page.locator('a.term[href$="#move"]').focus();
  await expect(page.getByRole('tooltip')).toContainText('Handing a value to a new owner');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();

  const quiz = page.locator('#quiz-ownership-drop-after-move');
  await expect(quiz.locator('.recorded')).toBeHidden();
  const ring = page.locator('.sidebar [aria-current] .ring');
  const places = () =>
    quiz
      .locator('.option')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top + scrollY));
  await quiz.scrollIntoViewIfNeeded();
  await expect(editorOf(page.locator('nl-lab').last())).toBeVisible();
  const before = await places();
  await quiz.locator('summary', { hasText: /filing done rent$/ }).click();
  await expect(quiz.locator('.option[open]')).toContainText('Not so.');
  await expect(quiz.locator('.option-why')).toBeVisible();
  await expect(quiz.locator('.recorded')).toBeVisible();
  await expect(ring).toHaveAccessibleName('');
  await quiz.locator('.right summary').click();
  await expect(ring).toHaveAccessibleName('1 of 8 done');
  await expect(quiz.locator('.option-why')).toHaveCount(2);
  expect(await places()).toEqual(before);
  await page.reload();
  await expect(quiz.locator('.wrong.option[open]')).toContainText('filing done rent');

  await page.getByRole('link', { name: 'Nucleus Lab', exact: true }).click();
  await page.getByRole('link', { name: 'Continue: Ownership' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ownership');
});

test('the glossary and a cheatsheet filter in place', async ({ page, context }) => {
  await page.goto('/glossary/');
  const order = () => page.locator('.entry').evaluateAll((all) => all.map(({ id }) => id));
  const alphabetical = await order();
  await button(page.locator('#trait'), 'Edit').first().click();
  await write(page.locator('#trait'), '// still here');
  await page.getByLabel('Filter the terms').fill('trait');
  await expect(page.locator('.entry:visible').first()).toHaveId('trait');
  await expect(page.getByRole('heading', { name: 'AsRef', exact: true })).toBeVisible();
  await expect(editorOf(page.locator('#trait'))).toHaveText('// still here');
  await page.getByLabel('Filter the terms').fill('');
  expect(await order()).toEqual(alphabetical);

  // Entries far from the screen are not laid out, and the way back must not depend on their heights.
  const far = page.locator('#ownership .definition');
  expect(await far.evaluate((each) => each.checkVisibility({ contentVisibilityAuto: true }))).toBe(
    false,
  );
  for (const id of alphabetical.slice(0, 60).filter((_, at) => at % 4 === 0)) {
    await page.locator(`[id="${id}"] h3`).scrollIntoViewIfNeeded();
  }
  await page.locator('#ownership').getByRole('link', { name: 'Ownership', exact: true }).click();
  await expect(page.locator('h1')).toHaveText('Ownership');
  await page.goBack();
  await expect(page.locator('#ownership .entry-facts')).toBeInViewport();

  await page.getByLabel('Filter the terms').fill('turbofish');
  await expect(page.locator('#turbofish')).toBeVisible();
  await expect(page.locator('#ownership')).toBeHidden();
  await page.getByLabel('Field').selectOption('historical');
  await expect(page.getByRole('status')).toContainText('Nothing matches');

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/cheatsheets/errors/');
  await page.getByLabel('Filter this sheet').fill('e0382');
  await expect(page.locator('#e0308')).toBeHidden();
  await button(page.locator('#e0382'), 'Copy').first().click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('let ');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('the contents and a term open on a tap, and a lab can be completed', async ({ page }) => {
    await page.goto('/rust/ownership/');
    await button(page, 'Contents').tap();
    await page.getByRole('link', { name: 'Assignment moves' }).tap();
    await expect(page.getByRole('heading', { name: 'Assignment moves' })).toBeInViewport();
    await expect(page.locator('.sidebar')).toBeHidden();
    await page.locator('a.term[href$="#move"]').tap();
    await expect(page.getByRole('tooltip')).toContainText('Handing a value');
    const lab = await openLab(page, 'ownership-two-copies');
    await expect(button(page, 'Contents')).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Menu')).toBeInViewport({ ratio: 1 });

    await write(lab, 'f');
    const keys = page.getByRole('toolbar', { name: 'Symbols' });
    for (const key of ['(', '&', ')', ';', 'Cursor left', '?']) await button(keys, key).tap();
    await expect(editorOf(lab)).toHaveText('f(&)?;');
    await expect(editorOf(lab)).toBeFocused();
    // A keyboard leaves less of the screen.
    await page.setViewportSize({ width: 360, height: 400 });
    await expect.poll(() => keys.evaluate((row) => row.getBoundingClientRect().bottom)).toBe(400);
    await page.setViewportSize({ width: 360, height: 740 });

    await write(lab, solution);
    await button(lab, 'Check').tap();
    await expect(lab.getByText('Passed', { exact: true })).toBeVisible();
    await expect(keys).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson shows its outputs, its labs and its quizzes', async ({ page }) => {
    await page.goto('/rust/ownership/');
    await expect(page.getByText('three amounts:   24')).toBeVisible();
    await expect(button(page, 'Run')).toHaveCount(0);
    await expect(page.locator('#lab-ownership-two-copies .lab-placeholder')).toContainText(
      'fn records',
    );
    await page.getByText('It copies at most the pointer').click();
    await expect(page.getByText('Only its owner changes.')).toBeVisible();
  });
});
