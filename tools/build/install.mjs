// Installs the dependencies if they are absent or older than the lock file. It is plain JavaScript because it runs
// before there is anything to compile TypeScript with.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // The last two flags undo what a global install of this package hands down to its scripts.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --prefix .', {
    stdio: 'inherit',
  });
}
