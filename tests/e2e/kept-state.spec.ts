// A nucleus's data outlives every button, and the panel shows nothing that has stopped being true.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, editorOf, expect, openLab, test, write } from './site.ts';

const SOURCE = `use parity_scale_codec::Encode;
use std::time::Duration;
use vrs_core_sdk::{init, post, set_timer, storage, timer};

#[init]
fn start() {
    storage::put("version", "one").unwrap();
}

#[post]
fn begin() {
    set_timer!(Duration::from_secs(1), tick, 1u64).unwrap();
}

#[timer]
fn tick(count: u64) {
    storage::put("ticks", count.encode()).unwrap();
    set_timer!(Duration::from_secs(1), tick, count + 1).unwrap();
}
`;

const pane = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** Notes whether `words` are ever on the page, however briefly. */
async function watchFor(page: Page, words: string) {
  const state = await page.evaluateHandle((words) => {
    const state = { seen: false };
    new MutationObserver(() => (state.seen ||= document.body.textContent!.includes(words))).observe(
      document.body,
      { subtree: true, childList: true, characterData: true },
    );
    return state;
  }, words);
  return () => state.evaluate(({ seen }) => seen);
}

test('Deploy keeps the data, a reset can be undone, and nothing stale is shown', async ({
  page,
}) => {
  const [storage, clock] = [pane(page, 'Storage'), pane(page, 'Clock and timers')];
  const headline = page.locator('.nucleus-head [role=status]');
  const events = pane(page, 'Timeline and log').locator('.badge');
  const row = (key: string) => storage.locator('tbody tr', { hasText: key });
  const ticks = row('ticks').locator('.decoded');

  await page.goto('/labs/intervals/');
  const firstFetch = await watchFor(page, 'Fetching the Rust compiler');
  await write(page, SOURCE);
  await button(page, 'Deploy').click();
  await button(page, 'Call begin').click();
  expect(await firstFetch()).toBe(true);
  await expect(clock).toContainText('tick(count: 1)');

  const seconds = clock.getByLabel('seconds');
  for (const text of ['86400', '31536000']) {
    await seconds.fill(text);
    expect(await seconds.evaluate((field) => field.scrollWidth - field.clientWidth)).toBe(0);
  }
  const flickered = await watchFor(page, 'No timer is pending');
  await seconds.fill('200');
  await button(clock, 'Advance').click();
  await expect(clock).toContainText('200 timers fired');
  expect(await flickered()).toBe(false);
  await expect(ticks).toHaveText('200');
  await expect(row('ticks')).toContainText('fits u64');
  await expect(pane(page, 'Timeline and log')).toContainText('tick(count: 200)');
  await page.evaluate(() => scrollTo(0, 0));
  await expect(row('ticks')).toBeInViewport();
  await expect(events.first()).toBeInViewport();

  await write(page, `${SOURCE}nonsense`);
  await expect(headline).toContainText('The code has changed');
  await button(page, 'Deploy').click();
  await expect(headline).toContainText('It does not compile');
  await write(page, SOURCE);
  await expect(headline).toHaveText('Deployed');
  await write(page, SOURCE.replace('one', 'two'));
  await editorOf(page).press('ControlOrMeta+Enter');
  await expect(row('version')).toContainText('two');
  await expect(headline).toHaveText('Deployed');
  await expect(ticks).toHaveText('200');

  // A second reset, with nothing done in between, still leaves the first to be undone.
  for (let resets = 0; resets < 2; resets += 1) {
    await button(page, 'Reset nucleus').click();
    await expect(page.getByText('Set aside: 2 keys and 1 timer')).toBeVisible();
    await expect(storage.locator('.pane-title')).toContainText('1 key');
  }
  await page.reload();
  const secondFetch = await watchFor(page, 'Fetching the Rust compiler');
  await button(page, 'Undo reset').click();
  await expect(ticks).toHaveText('200');
  await expect(clock).toContainText('tick(count: 201)');
  expect(await secondFetch()).toBe(false);
  await button(page, 'Swap back').click();
  await expect(ticks).toHaveCount(0);
  await button(page, 'Swap back').click();
  await expect(ticks).toHaveText('200');

  // In the lesson, new code meets the saved data as an upgrade.
  await write(page, SOURCE.replace('one', 'three'));
  await page.getByRole('link', { name: 'Lesson: Intervals' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Intervals');
  const lab = await openLab(page, 'intervals');
  await expect(lab).toContainText('You left this nucleus with 2 keys and 1 timer');
  await button(lab, 'Deploy').click();
  await expect(events).toHaveText(['upgrade', 'restore']);
  await expect(row('version')).toContainText('three');
  await expect(ticks).toHaveText('200');
  await expect(row('ticks')).toBeInViewport();
  await expect(events.first()).toBeInViewport();

  await page.setViewportSize({ width: 390, height: 844 });
  await button(lab, /To the timeline/).click();
  await expect(events.first()).toBeInViewport();
});

test('state that the first releases stored opens whole, and unreadable state is not overwritten', async ({
  page,
}) => {
  const { nuclei } = JSON.parse(readFileSync('tests/fixtures/saved/v1-export.json', 'utf8'));
  const request = { id: 4, method: 'GET', uri: 'https://a.example/', headers: {}, body: '0x' };
  const snapshot = { ...nuclei.intervals.snapshot, requests: [request], nextRequestId: 5 };
  const future = { at: 1, snapshot: { version: 2 } };
  const states = (written = {}) =>
    page.evaluate(async (written) => {
      const done = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open('nucleus-lab', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('nucleus-states');
      const database = await done(opening);
      const store = database
        .transaction('nucleus-states', 'readwrite')
        .objectStore('nucleus-states');
      for (const [id, state] of Object.entries(written)) store.put(state, id);
      const all = await done(store.getAll());
      database.close();
      return all;
    }, written);

  await page.goto('/notices/');
  await states({ 'hello-nucleus': future, 'playground/nucleus': { at: 1, snapshot } });
  await page.goto('/labs/hello-nucleus/');
  await expect(button(page, 'Delete it and start afresh')).toBeVisible();
  await button(page, 'Deploy').click();
  await expect(page.getByRole('alert')).toContainText('would overwrite saved data');

  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await page.getByLabel('What to run').selectOption('nucleus');
  await write(page, SOURCE);
  await button(page, 'Start afresh').click();
  await expect(pane(page, 'Storage')).toContainText('version');
  await button(page, 'Undo reset').click();
  await expect(pane(page, 'Clock and timers')).toContainText('now() is 1700000010');
  await expect(page.getByRole('form', { name: 'Request 4' })).toContainText('a.example');
  // Saved again, it gains the node's one event and the time at which its request runs out.
  const savedAgain = {
    ...snapshot,
    requests: [{ ...request, due: 1_700_000_070 }],
    events: { count: 1, uploads: 1, keys: [[1, 1]], values: [] },
  };
  await expect.poll(states).toEqual([future, expect.objectContaining({ snapshot: savedAgain })]);
});
