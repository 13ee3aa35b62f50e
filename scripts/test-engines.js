// Runs the tests against the built package on Node 20 or whichever Node runs this, on Node 26, and on Bun.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { installEngines } from './engines.js';

const { node26, bun } = installEngines();
const vitest = ['node_modules/vitest/vitest.mjs', 'run'];
/** These count steps at length, and ask the engine next to nothing. One engine will do. */
const ONCE = ['extras/analysis/step-bound/proof.slow.test.js', 'extras/targets/time.slow.test.js'];
const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.js') && !ONCE.includes(file))
  .map((file) => `./test/${file}`);
const runs = [
  [process.execPath, vitest],
  [node26, [...vitest, ...ONCE.map((file) => `--exclude=test/${file}`)]],
  // Bun's runner stands in for `vitest`, and the package's name resolves to dist/ through its own exports.
  [
    bun,
    ['test', '--dots', '--parallel', '--timeout=600000', '--preload=./test/support/matchers.js', ...files],
  ],
];

for (const [engine, args] of runs) {
  console.log(`\n${engine}`);
  const { status } = spawnSync(engine, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_BUILD: '1', OLDEST_NODE: process.execPath },
  });
  if (status !== 0) process.exitCode = 1;
}
