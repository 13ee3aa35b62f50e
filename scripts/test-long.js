// Runs the property tests 25 times as long, with a new seed. FUZZ_FACTOR and FUZZ_SEED override those.

import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const env = { FUZZ_FACTOR: '25', FUZZ_SEED: String(randomInt(2 ** 31)), ...process.env };
console.log(`FUZZ_FACTOR=${env.FUZZ_FACTOR} FUZZ_SEED=${env.FUZZ_SEED}`);
const args = ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=0', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? 1;
