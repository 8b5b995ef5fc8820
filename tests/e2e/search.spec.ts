import type { Page } from '@playwright/test';
import { button, expect, expectAccessible, test } from './site.ts';

const dialogOf = (page: Page) => page.getByRole('dialog', { name: 'Search' });
const boxOf = (page: Page) => dialogOf(page).getByRole('searchbox');
const linksOf = (page: Page) => dialogOf(page).getByRole('link');

async function search(page: Page, query: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await boxOf(page).fill(query);
  await expect(page.locator('.search-body')).toHaveAttribute('data-answers', query);
}

test('finds a glossary term, shows its definition and lands on it', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => {
    if (request.url().includes('/search/')) fetched.push(request.url());
  });
  await page.goto('rust/ownership/', { waitUntil: 'networkidle' });
  expect(fetched).toEqual([]);
  await expect(page.locator('dialog.search')).toHaveCount(0);

  await button(page, 'Search').click();
  await expect(dialogOf(page)).toContainText('For example');
  expect(fetched.splice(0).length).toBeGreaterThan(0);
  await boxOf(page).fill('orphan rule');
  await expect(linksOf(page).first()).toContainText('orphan rule Glossary');
  const definition = await page.locator('.search-excerpt').first().innerText();
  await linksOf(page).first().click();

  await expect(page).toHaveURL(/\/glossary\/#orphan-rule$/);
  await expect(dialogOf(page)).toBeHidden();
  await expect(page.locator('.targeted')).toHaveId('orphan-rule');
  await expect(page.locator('.targeted .definition')).toHaveText(definition);
  await expect(page.locator('.targeted')).toBeFocused();
  await expect(page.locator('.targeted h3')).toBeInViewport();

  // The same dialog serves the next page, with its query, and has nothing more to fetch.
  await page.keyboard.press('ControlOrMeta+k');
  await expect(boxOf(page)).toHaveValue('orphan rule');
  for (const query of ['0x', 'atomic', 'mutex', '?', '{}', 'string', 'zip'])
    await search(page, query);
  expect(fetched).toEqual([]);
});

test('reveals an entry that the page has filtered out, and moves the mark', async ({ page }) => {
  await page.goto('glossary/');
  await page.getByLabel('Filter the terms').fill('ownership');
  await expect(page.locator('#turbofish')).toBeHidden();
  for (const id of ['turbofish', 'arity']) {
    await search(page, id);
    await page.keyboard.press('Enter');
    await expect(page.locator('.targeted')).toHaveId(id);
    await expect(page.locator(`#${id} h3`)).toBeInViewport();
  }
  await page.goBack();
  await expect(page.locator('#turbofish h3')).toBeInViewport();
  await expect(page.locator('#arity')).not.toHaveClass(/targeted/);
});

test('finds symbols as typed, and keeps a query as text', async ({ page }) => {
  await page.goto('');
  for (const [symbol, id] of [
    ['?', 'question-mark'],
    ['::<>', 'turbofish'],
    ['&mut', 'borrow-mut'],
    ["'a", 'lifetime'],
    ['=>', 'fat-arrow'],
  ] as const) {
    await search(page, symbol);
    const entry = `li:nth-child(-n+3) a[href$="/cheatsheets/operators/#${id}"]`;
    await expect(dialogOf(page).locator(entry)).toBeVisible();
  }
  // Only a query that finds nothing is said back.
  await search(page, '<qqqq>');
  await expect(dialogOf(page).getByRole('status')).toContainText('<qqqq>');
  await search(page, 'x'.repeat(201));
  await expect(dialogOf(page).getByRole('status')).toContainText('200 characters at most');
});

test('works by keyboard alone', async ({ page }) => {
  await page.goto('');
  await button(page, 'Search').focus();
  await search(page, 'borrow');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(linksOf(page).nth(1)).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(linksOf(page).first()).toBeFocused();
  await page.keyboard.type('ed');
  await expect(boxOf(page)).toHaveValue('borrowed');
  await expect(page.locator('.search-body')).toHaveAttribute('data-answers', 'borrowed');

  const shown = await linksOf(page).count();
  await page.keyboard.press('ArrowUp');
  await expect(button(page, 'Show more')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(linksOf(page).nth(shown)).toBeFocused();

  await page.keyboard.press('Escape');
  await expect(dialogOf(page)).toBeHidden();
  await expect(button(page, 'Search')).toBeFocused();
});

test('follows an Enter that came before the index did', async ({ page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/catalogue.json', (route) => held.then(() => route.continue()));
  await page.goto('');
  await page.keyboard.press('ControlOrMeta+k');
  await boxOf(page).fill('e0382');
  await page.keyboard.press('Enter');
  await expect(dialogOf(page).getByRole('status')).toContainText('Loading');
  release();
  await expect(page).toHaveURL(/\/cheatsheets\/errors\/#e0382$/);
});

test('filters by kind, and lands on a section of a lesson', async ({ page }) => {
  await page.goto('');
  await search(page, 'overflow');
  for (const [kind, path] of [
    ['Glossary', '/glossary/#'],
    ['Cheatsheet', '/cheatsheets/'],
    ['Lab', '/labs/'],
    ['Lesson', '/rust/'],
  ] as const) {
    await button(dialogOf(page), new RegExp(`^${kind} \\d+$`)).click();
    await expect(dialogOf(page).getByRole('status')).toContainText(`under ${kind}`);
    await expect(linksOf(page).first()).toHaveAttribute('href', new RegExp(path));
    const badges = await dialogOf(page).locator('.badge').allInnerTexts();
    expect(new Set(badges)).toEqual(new Set([kind]));
  }
  await linksOf(page).first().click();
  await expect(page.locator('.lesson .targeted')).toHaveText('Overflow');
  await expect(page.locator('.lesson .targeted')).toBeInViewport();
});

test('suggests near terms when it finds nothing', async ({ page }) => {
  await page.goto('no-such-page/');
  await search(page, 'turbophish');
  await expect(dialogOf(page).getByRole('status')).toHaveText('Nothing found for “turbophish”.');
  await button(dialogOf(page), 'turbofish').click();
  await expect(linksOf(page).first()).toHaveAttribute('href', /#turbofish$/);
});

for (const file of ['catalogue.json', 'pagefind.js', '*.pf_index']) {
  test(`says so when ${file} cannot be fetched, and recovers`, async ({ page }) => {
    await page.route(`**/${file}*`, (route) => route.abort());
    await page.goto('');
    await search(page, 'slic');
    await expect(dialogOf(page).getByRole('status')).toContainText('Check your connection');
    await page.unrouteAll();
    await search(page, 'slice');
    await expect(linksOf(page).first()).toHaveAttribute('href', /#slice$/);
  });
}

for (const [width, colorScheme] of [
  [1440, 'light'],
  [360, 'dark'],
] as const) {
  test(`passes axe and fits at ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    await page.emulateMedia({ colorScheme });
    await page.goto('cheatsheets/');
    for (const query of ['', 'shadowing', 'ownrshp']) {
      await search(page, query);
      await expectAccessible(page);
      await expect(dialogOf(page)).toBeInViewport({ ratio: 1 });
      const overflow = (body: Element) => body.scrollWidth - body.clientWidth;
      expect(await page.locator('.search-body').evaluate(overflow)).toBe(0);
    }
  });
}

test('Ctrl+K and what is typed after it count while a page is still loading', async ({ page }) => {
  const script = Promise.withResolvers<undefined>();
  await page.route('**/_astro/*.js', (route) => script.promise.then(() => route.continue()));
  await page.goto('glossary/', { waitUntil: 'commit' });
  await expect(page.locator('h1')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('orphan');
  script.resolve(undefined);
  await expect(boxOf(page)).toBeFocused();
  await page.keyboard.type(' rule');
  await expect(page.locator('.search-body')).toHaveAttribute('data-answers', 'orphan rule');
  await page.keyboard.press('Escape');

  const next = Promise.withResolvers<undefined>();
  await page.route('**/labs/', (route) => next.promise.then(() => route.continue()));
  await page.getByRole('link', { name: 'Labs', exact: true }).click();
  await search(page, 'move');
  next.resolve(undefined);
  await expect(page.locator('h1')).toHaveText('Labs');
  await expect(boxOf(page)).toBeFocused();
  await expect(boxOf(page)).toHaveValue('move');
});
