// A Postgres server of our own, in a folder that is deleted afterwards. It listens only on a socket there.

import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadHost } from '../../../hosts/index.js';

const { default: pg } = await loadHost('pg');

// Debian keeps the server's programs off PATH.
const DEBIAN = '/usr/lib/postgresql';
const pathOf = (program) =>
  (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .map((version) => join(DEBIAN, version, 'bin', program))
    .findLast(existsSync) ?? program;

// The server refuses to run as root.
const idOfNobody = (option) => Number(execFileSync('id', [option, 'nobody'], { encoding: 'utf8' }));
const owner = () => (process.getuid() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined);

/** Calls `use` with a client of a new database, whose collation knows all of Unicode. `programs` is another server's folder. */
export async function withPostgres(use, settings = ['--locale=C.UTF-8'], programs = undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'judge-'));
  const user = owner();
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(programs ? join(programs, program) : pathOf(program), ['-D', 'data', ...args], {
      cwd: folder,
      ...user,
    });
  try {
    run('initdb', '--username=judge', '--auth=trust', ...settings, '--no-sync');
    run('pg_ctl', 'start', '--log=log', `--options=-h '' -k '${folder}' -p 5432`);
    const client = new pg.Client({
      host: folder,
      port: 5432,
      user: 'judge',
      database: 'postgres',
      statement_timeout: 60_000,
    });
    try {
      await client.connect();
      return await use(client);
    } finally {
      await client.end();
      run('pg_ctl', 'stop', '--mode=immediate');
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
