// Installs the other engines into .engines/ on demand. Their packages are bound to one platform, so they
// must stay out of package.json.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, resolve } from 'node:path';

const FOLDER = resolve('.engines');
const NODE = '26.10.0';
const BUN = '1.5.0';

/** The path of each engine. NODE26_PATH and BUN_PATH name ones that are already installed. */
export function installEngines() {
  return { node26: process.env.NODE26_PATH ?? installNode(), bun: process.env.BUN_PATH ?? installBun() };
}

function installNode() {
  return fromCondaForge(`node-${NODE}`, [`nodejs=${NODE}`], 'node', 'NODE26_PATH');
}

/** The folder of the programs that host other engines, and that Debian lacks. HOSTS_PATH names one that has them. */
export function installHosts() {
  const packages = ['python=3.12', 'pydantic=2', 'polars=1', 'jsonschema=4', 'pyyaml=6', 'mongodb=8.3'];
  return process.env.HOSTS_PATH ?? dirname(fromCondaForge('hosts', packages, 'mongod', 'HOSTS_PATH'));
}

/** The folder that has current versions of the engines that judge `sourceFor`. */
export function installCurrent() {
  const packages = 'pcre2=10.47 re2=2025.11.05 openjdk=25 go-nocgo=1.26 python=3.15 ripgrep=15'.split(' ');
  return dirname(dirname(fromCondaForge('current', packages, 'rg')));
}

/** The server does not run as root, and the user that it then runs as may have no way into this folder. */
export function installPostgres() {
  return dirname(
    fromCondaForge(resolve(tmpdir(), 'regexp-algebra-postgres-18'), ['postgresql=18'], 'initdb'),
  );
}

function fromCondaForge(name, packages, program, setting) {
  const folder = resolve(FOLDER, name);
  const path = resolve(folder, 'bin', program);
  if (existsSync(path)) return path;
  if (spawnSync('micromamba', ['--version']).error) {
    throw new Error(
      `${packages.join(', ')} come from conda-forge. Install micromamba${setting ? `, or set ${setting}` : ''}.`,
    );
  }
  const from = ['--override-channels', '--channel', 'conda-forge'];
  execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...from, ...packages], {
    stdio: 'inherit',
  });
  return path;
}

function installBun() {
  const name = '@oven/bun-linux-x64';
  const folder = resolve(FOLDER, `bun-${BUN}`);
  const path = resolve(folder, 'node_modules', name, 'bin/bun');
  if (existsSync(path)) return path;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Bun installs only on Linux x64. Elsewhere, set BUN_PATH.');
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(resolve(folder, 'package.json'), '{ "private": true }\n');
  execFileSync('npm', ['install', `${name}@${BUN}`], { cwd: folder, stdio: 'inherit' });
  return path;
}
