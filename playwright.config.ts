import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/e2e/chromium.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  // Generous: these wait for a compiler, and none of them measures speed.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1440, height: 900 },
    actionTimeout: 90_000,
  },
});
