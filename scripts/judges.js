// Installs the other engines, old ones from Debian and current ones from conda-forge, and builds the programs that ask them into .engines/.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { installPackages } from './debian.js';
import { installCurrent, installHosts, installPostgres } from './engines.js';

const SOURCES = 'test/extras/targets/judges';
const CRATES = '/usr/share/cargo/registry';

const run = (line, options) =>
  execFileSync(line.split(' ')[0], line.split(' ').slice(1), { stdio: 'inherit', ...options });

export function buildJudges() {
  installPackages([
    ...'g++ libpcre2-dev libre2-dev postgresql python3 php-cli default-jdk-headless golang-go'.split(' '),
    ...'cargo librust-regex-dev librust-aho-corasick-dev librust-memchr-dev'.split(' '),
    ...(process.env.CHROMIUM_PATH ? [] : ['chromium']),
  ]);
  mkdirSync('.engines', { recursive: true });
  run(`g++ -std=c++17 -O1 ${SOURCES}/native.cc -o .engines/native -lpcre2-8 -lre2`);
  run(`javac -d .engines/java ${SOURCES}/Judge.java`);
  run(`go build -o .engines/go-judge ${SOURCES}/judge.go`, {
    env: { ...process.env, GOCACHE: resolve('.engines/go-cache') },
  });
  const current = installCurrent();
  const linking = [
    `-I${current}/include`,
    `-L${current}/lib`,
    `-Wl,-rpath,${current}/lib`,
    '-lpcre2-8',
    '-lre2',
  ];
  execFileSync(
    'g++',
    ['-std=c++17', '-O1', `${SOURCES}/native.cc`, '-o', '.engines/native-current', ...linking],
    { stdio: 'inherit' },
  );
  run(`.engines/current/bin/go build -o .engines/go-judge-current ${SOURCES}/judge.go`, {
    env: { ...process.env, GOCACHE: resolve('.engines/go-cache'), CGO_ENABLED: '0' },
  });
  installHosts();
  installPostgres();
  cpSync(`${SOURCES}/rust`, '.engines/rust', { recursive: true });
  // On Debian, its own cargo builds from its own crates.
  const isDebian = existsSync(CRATES);
  const offline = `--offline --config source.crates-io.replace-with="debian" --config source.debian.directory="${CRATES}"`;
  const env = isDebian
    ? { ...process.env, PATH: `/usr/bin:${process.env.PATH}`, CARGO_HOME: resolve('.engines/cargo') }
    : process.env;
  run(`cargo build --release --quiet ${isDebian ? offline : ''}`.trim(), { cwd: '.engines/rust', env });
}
