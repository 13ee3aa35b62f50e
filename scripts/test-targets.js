// Installs the other engines, and has them judge `sourceFor`. TARGETS=re2,python picks some.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { installPackages } from './debian.js';

installPackages([
  'g++',
  'libpcre2-dev',
  'libre2-dev',
  'postgresql',
  'python3',
  ...(process.env.CHROMIUM_PATH ? [] : ['chromium']),
]);
mkdirSync('.engines', { recursive: true });
const build = [
  '-std=c++17',
  '-O1',
  'test/extras/targets/judges/native.cc',
  '-o',
  '.engines/native',
  '-lpcre2-8',
  '-lre2',
];
execFileSync('g++', build, { stdio: 'inherit' });

const args = ['--test', '--test-reporter=spec', 'test/extras/targets/judged.js'];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
