// Has the other engines and their hosts judge `sourceFor`. TARGETS=re2,python picks some engines, and no hosts.

import { spawnSync } from 'node:child_process';
import { buildJudges } from './judges.js';

buildJudges();

const args = ['--test', '--test-reporter=spec', 'test/extras/targets/judged.js'];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
