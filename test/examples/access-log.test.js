import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { logLine } from '../../examples/access-log/grammar.js';

const sample = readFileSync('examples/access-log/sample.log', 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'access-log-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ['examples/access-log/cli.js', ...args], { encoding: 'utf8' });

function runOn(contents) {
  writeFileSync(join(folder, 'access.log'), contents);
  return run(join(folder, 'access.log'));
}

it('reads every field of a line, escaped quotes included', () => {
  expect({ ...logLine.exec(sample.split('\n')[3]).groups }).toEqual({
    host: '2001:db8::1f',
    user: '-',
    time: '03/Mar/2025:09:17:20 -0500',
    request: String.raw`GET /search?q=\"regexp\" HTTP/1.1`,
    status: '200',
    bytes: '1432',
    referrer: '-',
    agent: String.raw`Bot \"v2\"`,
  });
});

it('sums up the bundled log by default', () => {
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('6 requests, 2 errors, 6949 bytes'),
  });
});

it.each([
  ['CRLF and a byte-order mark', `\ufeff${sample.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le')],
])('reads a log saved with %s', (_, contents) => {
  expect(runOn(contents).stdout).toBe(run().stdout);
});

it('names a line that it cannot read, and a file that it cannot open', () => {
  expect(runOn(`${sample}oops\n`)).toMatchObject({ status: 1, stderr: expect.stringContaining('Line 7') });
  expect(run(join(folder, 'none.log'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none.log'),
  });
});
