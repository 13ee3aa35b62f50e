// Checks the package as users get it: from `npm pack`, and from a git URL, which takes the last commit.

import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pathOf } from '../test/hosts/index.js';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const tool = (name) => pathOf(`.bin/${name}`);
const asLocked = (name) =>
  `${name}@${JSON.parse(readFileSync(pathOf(`${name}/package.json`), 'utf8')).version}`;

function tryInstall(project, spec) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', spec);
  copyFileSync('test/package/consumer.mjs', join(project, 'consumer.mjs'));
  run(project, process.execPath, 'consumer.mjs');
  const typed = ['consumer.mts', 'consumer.cts'];
  for (const file of typed) copyFileSync('test/package/consumer.ts', join(project, file));
  const options = '--declaration --strict --module node16 --target es2022'.split(' ');
  for (const compiler of ['typescript-oldest', 'typescript', 'typescript-newest'])
    run(project, process.execPath, pathOf(`${compiler}/bin/tsc`), ...options, ...typed);
  console.log(`It installs and runs from ${spec}`);
}

/** The real programs are this repository's, and find the package in the project. */
function tryWithPrograms(project) {
  for (const file of ['jest.test.cjs', 'express.mjs', 'standard-schema.mjs'])
    copyFileSync(`test/package/${file}`, join(project, file));
  for (const name of ['express', 'recheck', 'hono', '@hono', '@trpc'])
    symlinkSync(pathOf(name), join(project, 'node_modules', name));
  run(project, tool('jest'));
  run(project, process.execPath, 'express.mjs');
  run(project, process.execPath, 'standard-schema.mjs');
}

/** Yarn's default install has no node_modules, and loads packages from zip files. */
function tryYarn(project, tarball) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  writeFileSync(join(project, 'yarn.lock'), '');
  const npmRegistryServer = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim();
  const settings = { npmRegistryServer, enableGlobalCache: false, enableTelemetry: false };
  writeFileSync(join(project, '.yarnrc.yml'), JSON.stringify(settings));
  copyFileSync('test/package/yarn.mjs', join(project, 'yarn.mjs'));
  run(project, tool('yarn'), 'add', `regexp-algebra@file:${tarball}`, ...['jiti', 'lodash'].map(asLocked));
  run(project, tool('yarn'), 'node', 'yarn.mjs');
}

const folder = mkdtempSync(join(tmpdir(), 'regexp-algebra-'));
try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run('.', tool('publint'), 'run', '--strict', tarball);
  run('.', tool('attw'), tarball);
  tryInstall(join(folder, 'packed'), tarball);
  tryWithPrograms(join(folder, 'packed'));
  tryYarn(join(folder, 'yarn'), tarball);
  tryInstall(join(folder, 'cloned'), `git+${pathToFileURL('.')}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
