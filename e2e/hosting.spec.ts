import { readFile } from 'node:fs/promises';
import { firstVisitFiles } from '../tools/build/page-files';
import type { Host } from './support/host';
import { startHost, untilStored } from './support/host';
import { test as base, expect, fragmentOf, Playground } from './support/playground';
import { ordersSql, printTable, readingsSql } from './support/scripts';

const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost('/tools/ddl/');
    await use(host);
    await host.close();
  },
});

test('under a sub-path, no request leaves that path or origin', async ({ playground, page, context, host }) => {
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url()));
  await playground.open(host.url);
  await playground.paste(ordersSql);
  await playground.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Permalink' })).toHaveValue(new RegExp(`^${host.url}#v1=`));
  expect(requested.filter((url) => !url.startsWith(host.url))).toEqual([]);
  expect(host.requests.filter((path) => !path.startsWith('/tools/ddl/'))).toEqual([]);
});

test('a first visit loads only the files that the size budget counts', async ({ playground, page, host }) => {
  await playground.open(host.url);
  await expect(playground.region('Mapping')).toContainText(/\d rows/);
  await page.waitForLoadState('networkidle');
  const counted = ['', 'manifest.webmanifest', ...firstVisitFiles('dist/page')].map((file) => `/tools/ddl/${file}`);
  expect(host.requests.filter((path) => !counted.includes(path))).toEqual([]);
});

test("the page's policy stops a request to another origin", async ({ page, host }) => {
  await page.goto('./');
  const outcome = await page.evaluate(
    (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'stopped',
      ),
    host.url,
  );
  expect(outcome).toBe('stopped');
  expect(host.requests).toEqual([]);
});

test('the page carries the licences of what it and its workers bundle', async ({ request }) => {
  const licences = await (await request.get('licenses.txt')).text();
  for (const name of ['react-dom', 'monaco-editor', 'antlr4ng', 'fflate', 'workbox-core'])
    expect(licences).toContain(`\n${name} `);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit the page works with its host gone, unused parts too', async ({ playground, page, host }) => {
    await playground.open(host.url);
    await untilStored(page);
    await host.close();
    await playground.reload();
    await playground.paste(printTable('t', 'id BIGNIT'));
    await expect(playground.button('Change to BIGINT')).toBeVisible();
    await playground.button('Help and shortcuts').click();
    await expect(playground.dialog).toContainText('works offline');
    await playground.open(`${host.url}?embed=types${fragmentOf({ sql: ordersSql })}`);
    await expect(playground.region('Types')).toContainText('customer');
  });

  test('a new release replaces the stored one, and the draft stays', async ({ playground, page, host }) => {
    await playground.open(host.url);
    await untilStored(page);
    await playground.paste(ordersSql);

    const [html, worker] = await Promise.all(
      ['index.html', 'sw.js'].map((file) => readFile(`dist/page/${file}`, 'utf8')),
    );
    host.overrides.set('index.html', html!.replace('</title>', ' 2</title>'));
    host.overrides.set('sw.js', worker!.replace(/(index\.html",\s*"?revision"?:\s*")/, '$1next'));
    await playground.reload();
    await playground.button('Reload').click();
    await expect(page).toHaveTitle('Flink DDL Playground 2');
    await playground.ready();
    expect(await playground.script()).toBe(ordersSql);
  });
});

test("embedded on another origin, the page works and leaves the visitor's draft alone", async ({
  playground,
  page,
  context,
  baseURL,
  host,
}) => {
  await playground.open();
  await playground.paste(printTable('mine'));
  await playground.reload();
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();

  const link = fragmentOf({ sql: readingsSql });
  const frameOf = (query: string) =>
    `<iframe title="${query}" src="${baseURL}?${query}${link}" width="1300" height="400"></iframe>`;
  host.overrides.set('slides.html', frameOf('embed') + frameOf('embed=mapping'));
  const slides = await context.newPage();
  await slides.goto(`${host.url}slides.html`);

  const whole = slides.getByTitle('embed', { exact: true }).contentFrame();
  await expect(whole.getByRole('region', { name: 'Table' })).toContainText('sensor');
  await expect(whole.getByRole('button', { name: 'Share' })).toHaveCount(0);

  const single = slides.getByTitle('embed=mapping').contentFrame();
  await single.getByRole('textbox', { name: 'Sample records' }).fill('boiler,17,bar');
  await expect(single.getByRole('region', { name: 'Editor' })).toBeVisible();
  await expect(single.getByRole('region', { name: 'Types' })).toHaveCount(0);

  const opening = context.waitForEvent('page');
  await single.getByRole('link', { name: 'Open in the playground' }).click();
  const opened = new Playground(await opening);
  await expect(opened.page.getByRole('textbox', { name: 'Sample records' })).toHaveValue('boiler,17,bar');
  expect(await opened.script()).not.toContain('hunter2');
  await slides.close();
  expect(await stored()).toEqual(before);
});
