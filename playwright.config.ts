import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/chromium';
import { freePort } from './e2e/support/ports';

// Each worker process reads this file again, and must come to the same port.
const port = (process.env.E2E_PORT ??= String(await freePort()));
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only guards against a hang: no test is about speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    actionTimeout: 45_000,
    screenshot: 'only-on-failure',
    // Storing the page for offline use in every test would double its time. The offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: await launchOptions(),
  },
  webServer: { command: `node dist/cli/flink-ddl.js serve --port ${port} --no-open`, url: baseURL, timeout: 120_000 },
});
