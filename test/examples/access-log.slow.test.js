import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { entry } from '../../examples/access-log/grammar.js';

const sample = readFileSync('examples/access-log/sample.log', 'utf8');
const [first] = sample.split('\n');
const folder = mkdtempSync(join(tmpdir(), 'access-log-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, ['examples/access-log/cli.js', ...args], { encoding: 'utf8' });

function runOn(contents) {
  writeFileSync(join(folder, 'access.log'), contents);
  return run(join(folder, 'access.log'));
}

it('reads every field of a line', () => {
  expect(entry.parse(sample.split('\n')[3].replace('?q=', '?all&q='))).toEqual({
    host: '2001:db8::1f',
    user: '-',
    time: new Date('2025-03-03T14:17:20Z'),
    request: { method: 'GET', path: '/search', query: [{ name: 'all' }, { name: 'q', value: '"regexp"' }] },
    status: 200,
    bytes: 1432,
    referrer: '-',
    agent: 'Bot "v2"',
  });
});

it.each([
  [' 200 ', ' 000 ', { status: 0 }],
  [' 200 ', ' 009 ', { status: 9 }],
  [' 200 ', ' 600 ', { status: 600 }],
  ['- -', '- Ann [ops]', { host: '192.0.2.10', user: 'Ann [ops]' }],
  ['- -', '- ""', { user: '""' }],
  ['GET', 'VERSION-CONTROL', { request: { method: 'VERSION-CONTROL' } }],
  [
    ' / ',
    String.raw` /caf\xc3\xA9\\x41\t?q=\x22 `,
    { request: { path: '/café\\x41\t', query: [{ value: '"' }] } },
  ],
])('reads a line in which %j is %j', (old, now, fields) => {
  expect(entry.parse(first.replace(old, now))).toMatchObject(fields);
});

it.each([first.slice(0, -9), first.slice(0, first.indexOf('(')), first.replace('03/Mar', '30/Feb')])(
  'reports %s',
  (line) => {
    expect(runOn(`${line}\n`)).toMatchObject({ status: 1, stderr: expect.stringContaining('Line 1') });
  },
);

it('sums up the bundled log by default', () => {
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('6 requests, 2 errors, 6949 bytes'),
  });
});

it.each([
  ['CRLF and a byte-order mark', `\ufeff${sample.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le')],
  ['gzip', gzipSync(sample)],
  [
    'gzip in two members, and big-endian UTF-16',
    Buffer.concat(
      [0, 1].map((half) =>
        gzipSync(Buffer.from([`\ufeff${sample.slice(0, 99)}`, sample.slice(99)][half], 'utf16le').swap16()),
      ),
    ),
  ],
  ["nginx's main format", sample.replaceAll('\n', ' "198.51.100.1, 10.0.0.1"\n')],
  ["Apache's combinedio", sample.replaceAll('\n', ' 431 5390\n')],
  ['a virtual host first', sample.replace(/^(?=.)/gm, 'www.example.com:443 ')],
  ['a space in a user name', sample.replace('admin', 'site admin')],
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

it('reads Latin-1 and UTF-8, even in one file', () => {
  const line = `${sample.split('\n')[0].replace('GET /', 'GET /café')}\n`;
  const { stdout } = runOn(Buffer.concat([Buffer.from(line, 'latin1'), Buffer.from(line)]));
  expect(stdout.match(/\/café'? /g)).toHaveLength(2);
});

it('says where and why it skips each line of another kind of file, and counts them', () => {
  const { stderr } = runOn(sample.replace(/\[.*?\]/g, '[2025-03-03T09:15:02Z]').repeat(100));
  const messages = stderr.trim().split('\n');
  expect(messages).toHaveLength(601);
  expect(messages[0]).toMatch(/^Line 1: Expected "\/" in "time", at column 19\. Found '25-03-03T/);
  expect(messages[600]).toContain('600 of 600 lines');
});

it('does not take the start of a line of syslog for a host', () => {
  expect(entry.safeParse(`Mar 3 09:15:02 web nginx: ${first}`).success).toBe(false);
});

it('says so if a gzipped log is cut short', () => {
  expect(runOn(gzipSync(sample).subarray(0, 100))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot read'),
  });
});

it.skipIf(process.versions.bun)(
  'reads a log that is larger than its heap, and counts lines across chunks',
  () => {
    const file = join(folder, 'large.log');
    writeFileSync(file, `${sample.replaceAll('\n', '\r\n').repeat(60_000)}${'x'.repeat(40e6)}`);
    const args = ['--max-old-space-size=24', 'examples/access-log/cli.js', file];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(stdout).toContain(`360000 requests, 120000 errors, ${6949 * 60_000} bytes`);
    expect(stderr).toContain('Line 360001:');
  },
);
