import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { listFiles } from '../../src/common/disk.ts';
import { sealRelease } from '../../src/site/service-worker/seal-release.ts';
import { SITE, button, editorOf, expect, openLab, write } from './site.ts';
import { FAULTS, fullLoads, searchFor, stopTheClock, test, untilIsolated } from './static-host.ts';

const solution = readFileSync('labs/ownership-two-copies/solution/src/main.rs', 'utf8');
const parts = listFiles(join(SITE, 'toolchain')).filter((name) => name.endsWith('.bin'));
const oldGuest = parts.find((name) => name.startsWith('guest-'))!;
const NEW_GUEST = 'guest-second.bin';
const NEW_WORDS = 'Second edition';
let second: string;

// A release in which every script has a new address, every page new words, and one part of the
// compiler a new name.
test.beforeAll(async () => {
  second = mkdtempSync(join(tmpdir(), 'nucleus-lab-release-'));
  cpSync(SITE, second, { recursive: true });
  renameSync(join(second, '_astro'), join(second, '_second'));
  renameSync(join(second, 'toolchain', oldGuest), join(second, 'toolchain', NEW_GUEST));
  for (const path of listFiles(second).filter((name) =>
    /\.(html|js|css)$|manifest\.json/.test(name),
  )) {
    const text = readFileSync(join(second, path), 'utf8')
      .replaceAll('_astro/', '_second/')
      .replaceAll(oldGuest, NEW_GUEST)
      .replace('Nucleus Lab is an independent', `${NEW_WORDS}. $&`);
    writeFileSync(join(second, path), text);
  }
  await sealRelease(second);
});
test.afterAll(() => rmSync(second, { recursive: true }));

/** The path of everything in the browser's caches. */
const storedPaths = (page: Page) =>
  page.evaluate(async () => {
    const keys = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
    return (await Promise.all(keys)).flat().map(({ url }) => new URL(url).pathname);
  });
const compilerParts = (paths: string[]) =>
  paths
    .filter((path) => path.endsWith('.bin'))
    .map((path) => path.replace('/toolchain/', ''))
    .sort();
const heading = (page: Page) => page.getByRole('heading', { level: 1 });
const edition = (page: Page) => page.getByText(NEW_WORDS);

test('an offline copy is made, works with the server stopped, follows a release, and is removed', async ({
  page,
  context,
  serve,
}) => {
  test.slow();
  const host = await serve(SITE, { isolating: true });
  const status = page.locator('nl-offline').getByRole('status');
  await page.goto(host.url());
  await page.getByRole('link', { name: 'Use offline' }).click();
  await expect(status).toContainText(/no copy .* takes \d+\.\d MB/);

  await test.step('cancel, fail, and try again', async () => {
    host.fault = [/\/cheatsheets\/errors\/$/, FAULTS.stall];
    await button(page, 'Make available offline').click();
    await expect(
      page.getByRole('progressbar', { name: /Stored [1-9].* of \d+\.\d MB/ }),
    ).toBeVisible();
    await button(page, 'Cancel').click();
    await expect(status).toContainText('no copy');
    expect((await storedPaths(page)).filter((path) => !path.endsWith('.bin'))).toEqual([]);

    host.fault = [/\/favicon\.svg/, FAULTS.damage];
    await button(page, 'Make available offline').click();
    await expect(status).toContainText('/favicon.svg arrived damaged');
    host.fault = undefined;
    await button(page, 'Try again').click();
    await expect(status).toContainText('is available offline');
    expect(compilerParts(await storedPaths(page))).toEqual(parts);
  });

  await test.step('lessons never visited, search and labs, in a new tab with no server', async () => {
    await host.stop();
    const tab = await context.newPage();
    await tab.goto(host.url('rust/borrowing?from=a-friend'));
    await expect(heading(tab)).toHaveText('Borrowing');
    await searchFor(tab, 'turbofish', /turbofish/i);
    await tab.goto(host.url('no/such/page/'));
    await expect(heading(tab)).toHaveText('There is no page here');
    await tab.goto(host.url('labs/ownership-two-copies/'));
    await write(tab, solution);
    await button(tab, 'Check').click();
    await expect(tab.getByText('Passed', { exact: true })).toBeVisible();
    await tab.close();
  });

  await test.step('a release that cannot be fetched whole leaves the old one in use', async () => {
    host.folder = second;
    host.fault = [/guest-second/, FAULTS.cut];
    host.asked.length = 0;
    await host.start();
    await page.reload();
    await expect(status).toContainText(
      'The copy that you had still works. The download was cut off.',
    );
    host.fault = undefined;
  });

  await test.step('the next visit replaces it, under a tab that stays open', async () => {
    await page.goto(host.url('rust/ownership/'));
    await expect(edition(page)).toBeHidden();
    const release = readFileSync(join(second, 'release.txt'), 'utf8');
    await expect
      .poll(() => page.evaluate(async () => (await fetch('/release.txt')).text()))
      .toBe(release);
    expect(new Set(compilerParts(host.asked))).toEqual(new Set([NEW_GUEST]));
    await host.stop();

    const loads = fullLoads(page);
    await openLab(page, 'ownership-two-copies');
    expect(loads).toEqual([]);
    await page.getByRole('link', { name: 'Next Borrowing' }).click();
    await expect(edition(page)).toBeVisible();
    expect(loads).toEqual([host.url('rust/borrowing/')]);
    await expect
      .poll(async () => (await storedPaths(page)).filter((path) => path.startsWith('/_astro/')))
      .toEqual([]);
    expect(compilerParts(await storedPaths(page))).toEqual(
      parts.with(parts.indexOf(oldGuest), NEW_GUEST),
    );
    await button(page.locator('nl-example').first(), 'Run').click();
    await expect(page.locator('.live .console-title')).toHaveText(/Finished|It does not compile/);
  });

  await test.step('remove', async () => {
    await host.start();
    await page.getByRole('link', { name: 'Use offline' }).click();
    await button(page, 'Remove the copy').click();
    await expect(status).toContainText('no copy');
    expect(await storedPaths(page)).toEqual([]);
    expect(
      await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length),
    ).toBe(0);
  });
});

test('without a copy, tabs that stay open across a release move on to it and lose nothing', async ({
  page,
  context,
  serve,
}) => {
  const host = await serve(SITE);
  await stopTheClock(page);
  await page.goto(host.url('rust/ownership/'), { waitUntil: 'commit' });
  await untilIsolated(page);
  const [reading, writing] = [await context.newPage(), await context.newPage()];
  await reading.goto(host.url('glossary/#ownership'));
  await reading.getByRole('link', { name: 'Cheatsheets', exact: true }).click();
  await expect(heading(reading)).toHaveText('Cheatsheets');
  await writing.goto(host.url('labs/ownership-two-copies/'));
  await write(writing, '// in the middle of something');
  host.folder = second;

  await reading.goBack();
  await expect(edition(reading)).toBeVisible();
  await expect(heading(reading)).toHaveText('Glossary');

  await button(page.locator('nl-example').first(), 'Edit').click();
  await expect(page.getByText('has been updated, so the page reloaded')).toBeVisible();
  await expect(edition(page)).toBeVisible();

  await button(writing, 'Check').click();
  await expect(writing.getByRole('alert').filter({ hasText: 'has been updated' })).toBeVisible();
  await expect(edition(writing)).toBeHidden();
  await button(writing, 'Reload').click();
  await expect(edition(writing)).toBeVisible();
  await expect(editorOf(writing)).toHaveText('// in the middle of something');
});
