// Runs the tests against the built package on Node 20 or whichever Node runs this, on Node 26, and on Bun.

import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { installEngines } from './engines.js';

const { node26, bun } = installEngines();
// Each commit that changes the source draws other cases, and any run can be repeated.
const tree = () => execFileSync('git', ['rev-parse', 'HEAD:src'], { encoding: 'utf8' });
const FUZZ_SEED = process.env.FUZZ_SEED ?? String(parseInt(tree().slice(0, 7), 16));
console.log(`FUZZ_SEED=${FUZZ_SEED}`);

const vitest = ['node_modules/vitest/vitest.mjs', 'run'];
const files = readdirSync('test', { recursive: true }).filter(
  (file) => file.endsWith('.test.js') && !file.includes('node_modules'),
);
const runs = [
  [process.execPath, vitest],
  [node26, vitest],
  // Bun's runner stands in for `vitest`, and the package's name resolves to dist/ through its own exports.
  [
    bun,
    [
      'test',
      '--dots',
      '--parallel',
      '--timeout=600000',
      '--preload=./test/support/matchers.js',
      ...files.map((file) => `./test/${file}`),
    ],
  ],
];

for (const [engine, args] of runs) {
  console.log(`\n${engine}`);
  const { status } = spawnSync(engine, args, {
    stdio: 'inherit',
    env: { ...process.env, FUZZ_SEED, TEST_BUILD: '1', OLDEST_NODE: process.execPath },
  });
  if (status !== 0) process.exitCode = 1;
}
