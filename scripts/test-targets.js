// Has the other engines and their hosts judge `sourceFor`. TARGETS=re2,python picks some engines, and no hosts.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { JUDGES } from '../test/extras/targets/judges/index.js';
import { installPackages } from './debian.js';
import { installHosts } from './engines.js';
import { buildJudges } from './judges.js';

async function run(file, env) {
  const args = ['--test', '--test-reporter=spec', `test/extras/targets/${file}`];
  const [status] = await once(
    spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }),
    'close',
  );
  if (status !== 0) process.exitCode = 1;
}

buildJudges();
const names = process.env.TARGETS?.split(',') ?? Object.keys(JUDGES);
const halves = [0, 1].map((half) => names.filter((_, at) => at % 2 === half).join()).filter(Boolean);
await Promise.all(halves.map((TARGETS) => run('judged.js', { TARGETS })));
if (!process.env.TARGETS) {
  installPackages(['grep', 'ripgrep', 'nginx-light']);
  await run('hosts.js', { HOSTS_PATH: installHosts() });
}
