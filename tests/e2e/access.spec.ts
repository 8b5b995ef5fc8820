import AxeBuilder from '@axe-core/playwright';
import { listFiles } from '../../src/common/disk.ts';
import { SITE, expect, test } from './site.ts';

const KINDS = {
  '/': '.example',
  '/rust/': '.card',
  '/rust/ownership/#lab-ownership-hand-back': '.cm-content',
  '/nucleus/forum-sync/': '.diagram',
  '/labs/': '.lab-list',
  '/labs/ownership-early-release/': '.cm-content',
  '/cheatsheets/': '.card',
  '/cheatsheets/conversions/': '.conversion-grid',
  '/glossary/': '.entry',
  '/playground/': '.cm-content',
  '/review/': '.review-offer',
  '/saved/': '.figures',
  '/notices/': '.prose',
  '/no/such/page/': 'text=There is no page here',
};

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 360],
] as const) {
  test(`axe finds nothing on any kind of page: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    for (const [route, ready] of Object.entries(KINDS)) {
      await page.goto(route);
      await expect(page.locator(ready).first()).toBeVisible();
      // Its entries are all made by one template, and axe takes minutes over the lot.
      if (route === '/glossary/') await page.getByLabel('Filter the terms').fill('move');
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect
        .soft(
          violations.map(
            ({ id, nodes }) =>
              `${route} ${id}: ${nodes[0]!.html.slice(0, 200)} ${nodes[0]!.failureSummary}`,
          ),
        )
        .toEqual([]);
    }
  });
}

test('at 360 px no page scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  // A lab's own page holds nothing that its lesson does not, so one stands for them all.
  const routes = listFiles(SITE).filter(
    (path) => path.endsWith('.html') && !/^labs\/(?!intervals).*\//.test(path),
  );
  const wide: string[] = [];
  for (const route of routes) {
    await page.goto(`/${route.replace('index.html', '')}`);
    const width = await page.evaluate(() => {
      for (const details of document.querySelectorAll<HTMLDetailsElement>('main details'))
        details.open = true;
      return document.fonts.ready.then(() => document.documentElement.scrollWidth);
    });
    if (width > 360) wide.push(`${route}: ${width}`);
  }
  expect(wide).toEqual([]);
});

test('on a wide screen a lab has task, editor and results side by side', async ({ page }) => {
  await page.goto('/labs/ownership-hand-back/');
  const [task, code, results] = await Promise.all(
    ['.lab-task', '.lab-code', '.lab-results'].map((part) => page.locator(part).boundingBox()),
  );
  expect([code!.y, results!.y]).toEqual([task!.y, task!.y]);
  expect(task!.x < code!.x && code!.x < results!.x).toBe(true);
});

test('the theme is kept, the footer gives the versions, and other origins are refused', async ({
  browser,
  site,
}) => {
  // A context of its own: the refusal is logged, which would fail any other test.
  const page = await browser.newPage({ baseURL: site });
  await page.goto('/');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.getByRole('link', { name: 'Labs', exact: true }).click();
  await expect(page.locator('h1')).toHaveText('Labs');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.getByRole('contentinfo')).toContainText(/Version \d+\.\d+\.\d+.* rustc 1\.\d+/);

  // The same server by another name is another origin.
  const refused = await page.evaluate(
    (other) =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) =>
          resolve(event.effectiveDirective),
        );
        fetch(other).catch(() => undefined);
      }),
    site.replace('127.0.0.1', 'localhost'),
  );
  expect(refused).toBe('connect-src');
  await page.close();
});
