// Usage: node scripts/install.js <folder…>. Installs the packages that only the benchmarks or the tests in real
// programs need. Each folder has a package.json of its own, so that `npm ci` in a clone stays light.

import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

const timeOf = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const cwd of process.argv.slice(2)) {
  if (timeOf(`${cwd}/node_modules/.package-lock.json`) < timeOf(`${cwd}/package-lock.json`))
    execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd, stdio: 'inherit' });
}
