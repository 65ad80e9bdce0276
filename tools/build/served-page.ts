import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Browser } from 'playwright';
import { chromium } from 'playwright';
import { launchOptions } from '../../e2e/support/chromium';

/** Serves the page with this `flink-ddl` script, and hands a browser and the page's URL to `work`. */
export async function withServedPage(
  bin: string,
  work: (browser: Browser, url: string) => Promise<void>,
): Promise<void> {
  const browser = await chromium.launch(await launchOptions());
  const server = spawn(process.execPath, [bin, '--port', '0', '--no-open'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [announcement] = (await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })) as [Buffer];
    await work(browser, /http:\S+/.exec(announcement.toString())?.[0] ?? '');
  } finally {
    server.kill();
    await browser.close();
  }
}
