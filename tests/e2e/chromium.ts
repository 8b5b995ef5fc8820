import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const MISSING = `The browser tests need Chromium, and none was found or could be downloaded.
Install it (Debian and Ubuntu: apt install chromium), or set CHROMIUM_PATH to a Chromium or Chrome.`;

/** The setting, then PATH, then Playwright's own. The browser tests are never skipped. */
function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist. Correct it or unset it.`);
  }
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = setting || [...onPath, chromium.executablePath()].find(existsSync);
  if (found) return found;
  try {
    const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
    execFileSync(process.execPath, [cli, 'install', 'chromium', '--no-shell'], {
      stdio: 'inherit',
    });
  } catch {
    throw new Error(MISSING);
  }
  return chromium.executablePath();
}

export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    // No name resolves, so a page that reached beyond loopback would fail its test.
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
});
