// The built site on a loopback port of its own, and a page that must stay free of errors.
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { startServer } from '../../src/cli/server.ts';

export const SITE = process.env.NUCLEUS_LAB_OUT ?? 'dist/site';

export const test = base.extend<{ watched: undefined }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, url } = await startServer(SITE, 0, '127.0.0.1');
      await use(url);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  watched: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(request.url());
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export const editorOf = (within: Page | Locator) => within.locator('.cm-content').first();

/** Replaces the open file's text, as a paste would. */
export async function write(within: Page | Locator, text: string) {
  const editor = editorOf(within);
  await editor.click();
  await editor.press('ControlOrMeta+a');
  await editor.page().keyboard.insertText(text);
}

/** Scrolls a lab into view, and waits for its editor. */
export async function openLab(page: Page, id: string) {
  const lab = page.locator(`#lab-${id}`);
  await lab.scrollIntoViewIfNeeded();
  await expect(editorOf(lab)).toBeVisible();
  return lab;
}

/** Picks a file from the reader's disk. */
export const choose = (page: Page, name: string, bytes: Uint8Array) =>
  page
    .locator('input[type="file"]')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });

export async function drop(target: Locator, name: string, bytes: Uint8Array) {
  const dataTransfer = await target.page().evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...bytes] },
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Presses a button, and gives the path of the file that it saves. */
export async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return download.path();
}

export async function expectAccessible(page: Page, part = 'html') {
  expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);
}
