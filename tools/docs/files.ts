import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The pages in the folder that differ from these, are absent, or are no longer made. */
export function stalePages(folder: string, pages: ReadonlyMap<string, string>): string[] {
  const present = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const paths = new Set([
    ...pages.keys(),
    ...present.filter((path) => path.endsWith('.md')).map((path) => path.replaceAll('\\', '/')),
  ]);
  // Git may have checked the pages out with other line ends.
  const read = (file: string): string | undefined =>
    existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
  return [...paths].filter((path) => read(join(folder, path)) !== pages.get(path)).sort();
}

export function writePages(folder: string, pages: ReadonlyMap<string, string>): void {
  for (const path of stalePages(folder, pages)) {
    const [file, text] = [join(folder, path), pages.get(path)];
    mkdirSync(dirname(file), { recursive: true });
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
}
