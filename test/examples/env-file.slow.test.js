import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'env-file-'));
const path = join(folder, '.env');
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ['examples/env-file/cli.js', path, ...args], { encoding: 'utf8' });

it('saves its changes, and keeps the file private', () => {
  writeFileSync(path, 'A = "1" # one\r\nB=2\r\n', { mode: 0o600 });
  expect(run('A=x=y', 'B', 'C=3').status).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe('A = "x=y" # one\r\nC=3\r\n');
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

it.each([
  [Buffer.from('A=é', 'latin1'), 'A=1'],
  [Buffer.from('A 1'), 'A=1'],
  [Buffer.from('A=1'), 'no key=1'],
])('leaves the file as it is on an error, case %#', (bytes, change) => {
  writeFileSync(path, bytes);
  expect(run(change)).toMatchObject({ status: 1, stderr: expect.stringContaining('.env: ') });
  expect(readFileSync(path)).toEqual(bytes);
});
