import { readFileSync } from 'node:fs';
import { button, choose, downloadBy, editorOf, expect, test, write } from './site.ts';

const LAB = '/labs/ownership-two-copies/';

const exportedBy = async (page, name: string) =>
  JSON.parse(readFileSync(await downloadBy(page, name), 'utf8'));

test('closing the tab just after typing, and two tabs on one lab, lose nothing', async ({
  page,
  context,
}) => {
  const first = await context.newPage();
  await first.goto(LAB);
  await write(first, '// typed last');
  await first.close();

  await page.goto(LAB);
  await expect(editorOf(page)).toHaveText('// typed last');
  const other = await context.newPage();
  await other.goto(LAB);
  await write(other, '// from the other tab');
  await expect(editorOf(page)).toHaveText('// from the other tab');
});

test('an import merges, a draft outlives a new starter, and a bad file changes nothing', async ({
  page,
}) => {
  await page.goto('/labs/ownership-hand-back/');
  await write(page, '// here already');
  await page.goto('/saved/');
  await choose(page, 'work.json', readFileSync('tests/fixtures/saved/v1-export.json'));
  await expect(page.getByText('has been merged')).toBeVisible();
  const merged = await exportedBy(page, 'Export');
  expect(Object.keys(merged.drafts)).toEqual(['ownership-hand-back', 'ownership-two-copies']);

  const bad = { ...merged, labs: { 'hello-nucleus': { at: 1 } }, read: 7 };
  await choose(page, '<i>.json', Buffer.from(JSON.stringify(bad)));
  await expect(page.getByText(/<i>\.json: read: .*Nothing was changed/)).toBeVisible();
  expect(await exportedBy(page, 'Export')).toEqual(merged);

  await page.goto(LAB);
  await expect(editorOf(page)).toContainText('// mine');
  await button(page, 'Set it aside and start afresh').click();
  await expect(editorOf(page)).toContainText('fn records');
  await page.reload();
  await page.getByLabel('Earlier versions').selectOption({ index: 1 });
  await expect(editorOf(page)).toContainText('// mine');
});

test('an earlier version does not bring back an old copy of a locked file', async ({ page }) => {
  await page.goto('/saved/');
  const files = { 'src/main.rs': '// mine', 'src/executor.rs': '// as it once was' };
  const draft = { at: 2, files: {}, starter: '', earlier: [{ at: 1, files, reason: 'replaced' }] };
  await page.evaluate(
    (text) => localStorage.setItem('nucleus-lab:1:draft:async-both', text),
    JSON.stringify(draft),
  );
  await page.goto('/labs/async-both/');
  await page.getByLabel('Earlier versions').selectOption({ index: 1 });
  await expect(editorOf(page)).toHaveText('// mine');
  await page.getByRole('tab', { name: 'executor.rs' }).click();
  await expect(editorOf(page)).toContainText('use std::');
});

for (const [trouble, words, sabotage] of [
  [
    'full',
    'storage is full',
    () =>
      void (Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      }),
  ],
  [
    'forbidden',
    'does not let the site store',
    () => {
      for (const name of ['localStorage', 'indexedDB']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('', 'SecurityError');
          },
        });
      }
    },
  ],
] as const) {
  test(`where storage is ${trouble}, the site works, says so and offers the export`, async ({
    page,
  }) => {
    await page.addInitScript(sabotage);
    await page.goto(LAB);
    await write(page, '// unsaved');
    await expect(page.getByRole('alert')).toContainText(words);
    await page.getByRole('link', { name: 'Lesson: Ownership' }).click();
    await expect(editorOf(page.locator('#lab-ownership-two-copies'))).toHaveText('// unsaved');
    const work = await exportedBy(page, 'Export my work');
    expect(work.drafts['ownership-two-copies'].files['src/main.rs']).toBe('// unsaved');
  });
}
