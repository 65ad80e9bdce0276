/** `npm run docs` writes docs/reference from the records. With `--check` it only says whether that is needed. */
import { fileURLToPath } from 'node:url';
import { stalePages, writePages } from './files';
import { referencePages } from './reference';

const folder = fileURLToPath(new URL('../../docs/reference', import.meta.url));
const args = process.argv.slice(2);
const pages = referencePages();
const stale = stalePages(folder, pages);

if (args.some((arg) => arg !== '--check')) {
  console.error('Usage: npm run docs [-- --check]');
  process.exitCode = 2;
} else if (args.length === 0) {
  writePages(folder, pages);
  console.log(`docs/reference has ${pages.size} pages; ${stale.length} changed.`);
} else if (stale.length > 0) {
  console.error(
    ['These pages are out of date. Run `npm run docs`.', ...stale.map((path) => `docs/reference/${path}`)].join('\n  '),
  );
  process.exitCode = 1;
}
