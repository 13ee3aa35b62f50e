// Usage: node scripts/install.js <folder…>. Installs the packages that only the benchmarks or the tests in real
// programs need. Each folder has a package.json of its own, so that `npm ci` in a clone stays light.

import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

for (const cwd of process.argv.slice(2)) {
  const locked = statSync(`${cwd}/package-lock.json`);
  const installed = statSync(`${cwd}/node_modules/.package-lock.json`, { throwIfNoEntry: false });
  if (!installed || installed.mtimeMs < locked.mtimeMs)
    execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd, stdio: 'inherit' });
}
