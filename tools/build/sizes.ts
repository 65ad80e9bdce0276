// Measures the built page against its two size budgets, and fails past either.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const folder = process.argv[2] ?? 'dist/page';

/** Monaco starts its own worker only for features that need one, and its Chinese words load only in Chinese. */
const onDemand = /^assets\/(editor\.worker|zh-cn|\w+Dialog)-/;

function kilobytesOf(files: string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file)), { level: 9 }).length, 0) / 1000;
}

const html = readFileSync(join(folder, 'index.html'), 'utf8');
const firstPaint = [...html.matchAll(/(?:src|href)="\.\/([^"]+\.(?:js|css))"/g)].map((match) => match[1] ?? '');
if (firstPaint.length === 0) throw new Error(`${folder}/index.html names no script.`);
const assets = readdirSync(join(folder, 'assets')).map((file) => `assets/${file}`);

const budgets = [
  { name: 'Script and style for the first paint', files: firstPaint, most: 100 },
  {
    name: 'The page without on-demand parts',
    files: ['index.html', ...assets.filter((file) => !onDemand.test(file))],
    most: 1400,
  },
];

for (const { name, files, most } of budgets) {
  const size = kilobytesOf(files);
  console.log(`${name}: ${size.toFixed(1)} kB gzip, ${size > most ? 'OVER' : 'within'} the budget of ${most} kB`);
  if (size > most) process.exitCode = 1;
}
