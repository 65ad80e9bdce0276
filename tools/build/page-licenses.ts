import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

/** The service worker is bundled after the page, out of a plugin's sight. */
const serviceWorkerPackages = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

/**
 * Writes licenses.txt. Vite's own list leaves out what the workers bundle, and the notices of what Monaco bundles.
 * `collect` goes in each worker's build, and `write` in the page's.
 */
export function pageLicenses(): { collect: Plugin; write: Plugin } {
  const folders = new Set(serviceWorkerPackages.map((name) => join('node_modules', name)));

  function collect(bundle: Rolldown.OutputBundle): void {
    for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
      const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(folder);
    }
  }

  return {
    collect: { name: 'collect-licenses', generateBundle: (_, bundle) => collect(bundle) },
    write: {
      name: 'write-licenses',
      generateBundle(_, bundle) {
        collect(bundle);
        const sections = [sectionOf('.'), ...[...folders].map(sectionOf).sort()];
        // The mark tells a browser the encoding where the host does not.
        this.emitFile({
          type: 'asset',
          fileName: 'licenses.txt',
          source: `\uFEFF${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`,
        });
      },
    },
  };
}

function sectionOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
}
