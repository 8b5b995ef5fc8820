// The built site in a stock Firefox, which Playwright cannot drive.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { startServer } from '../../src/cli/server.ts';

const PATIENCE_MS = 180_000;

function findFirefox() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = ['firefox-esr', 'firefox', 'firefox.exe'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.FIREFOX_PATH || onPath.find(existsSync);
  if (found) return found;
  throw new Error(
    'This needs Firefox. Install it (Debian: apt install firefox-esr), or set FIREFOX_PATH.',
  );
}

const { server, url } = await startServer(
  process.env.NUCLEUS_LAB_OUT ?? 'dist/site',
  0,
  '127.0.0.1',
);
after(() => {
  server.closeAllConnections();
  server.close();
});

for (const waitAsync of [true, false]) {
  test(`a program and a nucleus run ${waitAsync ? 'with' : 'without'} Atomics.waitAsync`, async (t) => {
    const browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      timeout: PATIENCE_MS,
      protocolTimeout: PATIENCE_MS,
      // Off, it is as every Firefox before 145 was.
      extraPrefsFirefox: { 'javascript.options.atomics_wait_async': waitAsync },
    });
    t.after(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await page.setViewport({ width: 1440, height: 900 });
    const press = (name: string) => page.locator(`button::-p-text(${name})`).click();
    const textOf = async (selector: string) =>
      (await page.waitForSelector(selector))!.evaluate((node) => node.textContent ?? '');

    await page.goto(`${url}playground/`);
    assert.equal(await page.evaluate(() => 'waitAsync' in Atomics), waitAsync);
    await press('Run');
    assert.match(await textOf('.console:has(> :is(.good, .bad))'), /Finished.*total: 125/s);

    await page.select('[aria-label="What to run"]', 'nucleus');
    await press('Deploy');
    assert.equal(await textOf('.nucleus-head :is(.good, .bad)'), 'Deployed');
    await page.type('[aria-label="post write"] :is(input, textarea)', 'greeting');
    await press('Call write');
    assert.match(await textOf('.entries .new'), /greeting/);
  });
}
