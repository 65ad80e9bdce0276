// Installs the package outside the checkout, from its packed file and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright';
import { withServedPage } from './served-page';

const scratch = mkdtempSync(join(tmpdir(), 'flink-ddl-install-'));
try {
  const packed = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch], {
    encoding: 'utf8',
  });
  await tryInstall('packed', join(scratch, packed.trim().split('\n').at(-1) ?? ''));
  await tryInstall('git', `git+${pathToFileURL(process.cwd()).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function tryInstall(name: string, source: string): Promise<void> {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source], {
    cwd: project,
    stdio: 'inherit',
  });

  const bin = join(project, 'node_modules', '.bin', 'flink-ddl');
  const check = (type: string): number | null =>
    spawnSync(bin, ['check', '-'], { cwd: project, input: `CREATE TABLE t (a ${type}) WITH ('connector' = 'print')` })
      .status;
  assert.equal(check('INT'), 0);
  assert.equal(check('INTT'), 1);

  await withServedPage(bin, tryPage);
  console.log(`Installed from the ${name} source: check and the page work.`);
}

async function tryPage(browser: Browser, url: string): Promise<void> {
  const page = await browser.newPage({ locale: 'en-US' });
  await page.goto(`${url}#sql=${encodeURIComponent('CREATE TABLE t (a VARCAHR)')}`);
  await page.getByRole('region', { name: 'Problems' }).getByText('VARCAHR').first().waitFor();
  await page.locator('.squiggly-error').first().waitFor();
  assert.match(await (await fetch(`${url}licenses.txt`)).text(), /monaco-editor/);
}
