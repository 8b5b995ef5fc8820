import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { decodeShare } from '../../src/learner/share.ts';
import {
  button,
  choose,
  downloadBy,
  editorOf,
  expect,
  expectAccessible,
  test,
  write,
} from './site.ts';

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

test('an edited example outlives a link, a reload and a release, and offers the original', async ({
  page,
}) => {
  await page.goto('/rust/ownership/');
  const example = page.locator('nl-example', { hasText: 'E0382' }).first();
  const changed = example.getByText('Changed', { exact: true });
  await button(example, 'Edit').click();
  await expect(editorOf(example)).toBeFocused();
  await expect(changed).toBeHidden();
  await write(example, '// my edit');
  await page.getByRole('link', { name: 'Glossary', exact: true }).click();
  await expect(page.locator('h1')).toHaveText('Glossary');
  await page.goBack();
  await expect(editorOf(example)).toHaveText('// my edit');
  await page.reload();
  await expect(editorOf(example)).toHaveText('// my edit');
  await expect(editorOf(example)).not.toBeFocused();
  await expect(page.locator('nl-example.editing')).toHaveCount(1);
  await expect(changed).toBeVisible();
  await expect(example.locator('.recorded')).toBeHidden();

  await button(example, 'Show original').click();
  await expect(example.locator('.theirs')).toContainText('let filed = memo;');
  await expectAccessible(page, 'nl-example.editing');
  await button(example, 'Reset').click();
  await expect(editorOf(example)).toContainText('let filed = memo;');
  await expect(changed).toBeHidden();
  await button(example, 'Undo').click();

  await page.route('**/rust/ownership/', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll('filed', 'kept') });
  });
  await page.goto('/saved/');
  expect(JSON.stringify(await exportedBy(page, 'Export'))).toContain('// my edit');
  await page.getByRole('link', { name: 'Ownership: assignment moves, example 1' }).click();
  await expect(example.getByText('This example has changed')).toBeVisible();
  await expect(editorOf(example)).toHaveText('// my edit');
  await button(example, 'Set it aside and start afresh').click();
  await expect(editorOf(example)).toContainText('let kept = memo;');
  await page.reload();
  await expect(example.locator('.recorded')).toBeVisible();
  await button(example, 'Edit').click();
  await example.getByLabel('Earlier versions').selectOption({ index: 1 });
  await expect(editorOf(example)).toHaveText('// my edit');
});

test('looking at a file with CRLF line ends does not change it', async ({ page }) => {
  const key = 'nucleus-lab:1:draft:playground/program';
  const files = { 'src/main.rs': 'fn main() {}', 'data.csv': 'a,b\r\n1,2\r\n' };
  const draft = JSON.stringify({ at: 1, files, starter: '', earlier: [] });
  await page.goto('/notices/');
  await page.evaluate(([key, draft]) => localStorage.setItem(key!, draft!), [key, draft]);
  await page.goto('/playground/');
  await page.getByRole('tab', { name: 'data.csv' }).click();
  await expect(editorOf(page)).toContainText('1,2');
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(draft);
});

test("an example's input is kept too", async ({ page }) => {
  await page.goto('/rust/standard-library/');
  const example = page.locator('nl-example[data-settings*="stdin"]').first();
  await button(example, 'Edit').click();
  const input = example.getByLabel('Input', { exact: true });
  const original = await input.inputValue();
  await input.fill('my input');
  await page.reload();
  await expect(input).toHaveValue('my input');
  await button(example, 'Reset').click();
  await expect(input).toHaveValue(original);
  await button(example, 'Undo').click();
  await expect(input).toHaveValue('my input');
  await button(example, 'Open in playground').click();
  await expect(page).toHaveURL(/playground/);
  const shared = await decodeShare(new URL(page.url()).hash.slice(1));
  expect(shared).toMatchObject({ stdin: 'my input', edition: '2024' });
});

test('a store that earlier versions filled recovers with them all, and cannot fill again', async ({
  page,
}) => {
  await page.goto('/notices/');
  const stored = await page.evaluate(() => {
    const files = (n: number) => ({
      'src/main.rs': `// version ${n}\n${'// padding\n'.repeat(27_000)}`,
    });
    const draft = { at: 99, files: files(99), starter: '', earlier: [] as object[] };
    const fill = (write: (n: number) => void) => {
      for (let n = 0; ; n += 1) {
        try {
          write(n);
        } catch {
          return n;
        }
      }
    };
    const count = fill((n) => {
      draft.earlier.unshift({ at: n, files: files(n), reason: 'replaced' });
      localStorage.setItem('nucleus-lab:1:draft:playground/program', JSON.stringify(draft));
    });
    for (const size of [10_000, 10])
      fill((n) => localStorage.setItem(`${size}.${n}`, 'x'.repeat(size)));
    return count;
  });
  await page.goto(LAB);
  await write(page, '// after it was full');
  await page.waitForFunction(() => JSON.stringify(localStorage).includes('after it was full'));
  await page.reload();
  await expect(editorOf(page)).toHaveText('// after it was full');

  await page.goto('/playground/');
  const versions = page.getByLabel('Earlier versions').locator('option');
  await expect(versions).toHaveCount(stored + 1);
  for (let n = 0; n < 18; n += 1) {
    await choose(page, 'main.rs', Buffer.from(`// opened ${n}\n${'// padding\n'.repeat(27_000)}`));
    await expect(page.locator('.cm-line').first()).toHaveText(`// opened ${n}`);
  }
  await write(page, '// the next edit');
  await page.reload();
  await expect(editorOf(page)).toHaveText('// the next edit');
  await expect(versions).toHaveCount(21);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('all that 22b43f9 stored opens whole, is listed, and can be deleted', async ({ page }) => {
  const sample = (name: string) => readFileSync(`tests/fixtures/saved/${name}`, 'utf8');
  await page.goto('/notices/');
  await page.evaluate(
    async (stored) => {
      Object.assign(localStorage, stored.localStorage);
      const opening = indexedDB.open('nucleus-lab', 1);
      opening.onupgradeneeded = () =>
        opening.result
          .createObjectStore('nucleus-states')
          .put(stored.nuclei.intervals, 'intervals');
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(sample('22b43f9-browser.json')),
  );

  await page.goto('/rust/ownership/');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.locator('.option[open] .option-mark')).toHaveText(['Not so.', 'Right.']);
  await expect(page.locator('.sidebar [aria-current] .ring')).toHaveAccessibleName('2 of 8 done');
  await page.goto('/playground/');
  await expect(editorOf(page)).toContainText('my own');
  await expect(page.getByLabel('Checked mode')).toBeChecked();
  await page.goto(`/playground/#${sample('v1-share.txt').trim()}`);
  await expect(editorOf(page)).toHaveText('// changed from the link');
  await page.goto(LAB);
  await expect(editorOf(page)).toContainText('// passed, with é and 🦀');
  await expect(page.getByLabel('Earlier versions').locator('option')).toHaveCount(2);
  await button(page, 'Check').click();
  await expect(page.getByText('Passed', { exact: true })).toBeVisible();

  await page.getByRole('link', { name: 'Your work' }).click();
  const old = JSON.parse(sample('22b43f9-export.json'));
  expect(await exportedBy(page, 'Export')).toEqual({ ...old, place: expect.anything() });
  const rows = page.getByRole('list', { name: 'What is stored' }).getByRole('listitem');
  await expect(rows).toHaveCount(6);
  await expectAccessible(page);
  const nucleus = rows.filter({ has: button(page, /nucleus state/) });
  await button(nucleus, /^Delete/).click();
  await button(nucleus, /^Undo/).click();
  await nucleus.getByRole('link').click();
  await button(page, 'Go on from there').click();
  await expect(page.getByRole('list', { name: 'Pending timers' })).toContainText('in 10 s tick');

  await page.getByRole('link', { name: 'Your work' }).click();
  for (let left = 6; left > 0; left -= 1) {
    await expect(button(page, /^Delete/)).toHaveCount(left);
    await button(page, /^Delete/)
      .first()
      .click();
  }
  await expect(page.getByText('Nothing is stored.')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Nothing is stored.')).toBeVisible();
});

for (const granted of [true, false]) {
  test(`persistent storage is asked for once there is work, and is ${granted ? 'granted' : 'refused'}`, async ({
    page,
  }) => {
    let asked = 0;
    await page.exposeFunction('answer', () => ((asked += 1), granted));
    await page.addInitScript('navigator.storage.persist = () => answer()');
    await page.goto('/rust/ownership/');
    const example = page.locator('nl-example').first();
    await button(example, 'Edit').click();
    await expect(editorOf(example)).toBeFocused();
    expect(asked).toBe(0);
    await page.keyboard.type('// work');
    await expect.poll(() => asked).toBe(1);
    await expect(page.getByText('refused persistent storage')).toHaveCount(granted ? 0 : 1);
    await page.getByRole('link', { name: 'Your work' }).click();
    await expect(page.locator('nl-saved')).toContainText(granted ? 'has agreed' : 'refused');
    expect(asked).toBe(1);
  });
}

const coveredByNotice = (page: Page) =>
  page.getByRole('alert').evaluate((notice) => {
    const { top, bottom } = notice.getBoundingClientRect();
    return [...document.querySelectorAll('button, a')]
      .filter((each) => !notice.contains(each))
      .filter((each) =>
        [...each.getClientRects()].some((box) => box.bottom > top && box.top < bottom),
      )
      .map((each) => each.textContent);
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
    for (const width of [360, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      await page.evaluate(() => scrollTo(0, 0));
      await expect.poll(() => coveredByNotice(page)).toEqual([]);
    }
    await expect(button(page, 'Check')).toBeInViewport({ ratio: 1 });
    await page.getByRole('link', { name: 'Lesson: Ownership' }).click();
    await expect(editorOf(page.locator('#lab-ownership-two-copies'))).toHaveText('// unsaved');
    const work = await exportedBy(page, 'Export my work');
    expect(work.drafts['ownership-two-copies'].files['src/main.rs']).toBe('// unsaved');

    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).accept();
  });
}
