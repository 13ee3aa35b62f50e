// Checks the package as users get it: from `npm pack`, and from a git URL, which takes the last commit.

import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const tool = (name) => resolve('node_modules/.bin', name);

function tryInstall(project, spec) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', spec);
  copyFileSync('test/package/consumer.mjs', join(project, 'consumer.mjs'));
  run(project, process.execPath, 'consumer.mjs');
  const typed = ['consumer.mts', 'consumer.cts'];
  for (const file of typed) copyFileSync('test/package/consumer.ts', join(project, file));
  run(
    project,
    tool('tsc'),
    '--declaration',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    ...typed,
  );
  console.log(`It installs and runs from ${spec}`);
}

const folder = mkdtempSync(join(tmpdir(), 'regexp-algebra-'));
try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run('.', tool('publint'), 'run', '--strict', tarball);
  run('.', tool('attw'), tarball);
  tryInstall(join(folder, 'packed'), tarball);
  tryInstall(join(folder, 'cloned'), `git+${pathToFileURL('.')}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
