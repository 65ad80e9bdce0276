import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/support/chromium';
import { freePort } from './e2e/support/ports';

// Each worker process reads this file again, and must come to the same port and browser.
const port = (process.env.E2E_PORT ??= String(await freePort()));
const executablePath = (process.env.CHROMIUM_PATH ||= await findChromium());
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
    launchOptions: {
      executablePath,
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--no-first-run',
        '--no-proxy-server',
        // classroom.test is this machine under a name that browsers do not trust. No other name resolves.
        '--host-resolver-rules=MAP classroom.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    },
  },
  webServer: { command: `node dist/cli/flink-ddl.js serve --port ${port} --no-open`, url: baseURL, timeout: 120_000 },
});
