// Long texts, each in a process with a cap on its heap and on its time.

import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

const IMPORTS = String.raw`
  import { choice, format, list, value } from 'regexp-algebra/format';
  import { LinearRegExp } from 'regexp-algebra/linear';
  const num = value(/\d+/, Number);
  const codeOf = (call) => { try { call(); } catch (error) { return error.code; } };`;

function resultOf(expression, megabytes) {
  const cap = process.versions.bun ? [] : [`--max-old-space-size=${megabytes}`, '--input-type=module'];
  const code = `${IMPORTS} console.log(JSON.stringify(${expression}));`;
  const { stdout, stderr } = spawnSync(process.execPath, [...cap, '-e', code], {
    encoding: 'utf8',
    timeout: 120_000,
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

it.each([
  [
    String.raw`list(choice({ id: num, name: /\w+/ }), ',').safeParse('7,'.repeat(1e6) + '!').error.path`,
    [1e6],
    256,
  ],
  [
    String.raw`list(choice({ int: /\d+/, dec: /\d+\.\d+/ }), ',').parse('1.5,'.repeat(6e5) + '1').length`,
    600_001,
    256,
  ],
  [String.raw`list(/\w+/, ',')['~standard'].validate('ab,'.repeat(1e6) + '!').issues[0].path`, [1e6], 256],
  [
    String.raw`list(/\w+=\d+/, '\n').safeParse('key=12345\n'.repeat(2e5) + 'key=\nkey=1').error.line`,
    200_001,
    256,
  ],
  [
    String.raw`list(Array.from({ length: 1e4 }, (_, at) => 'w' + at), ',').safeParse('w9999,'.repeat(150) + '!').error.index`,
    900,
    128,
  ],
  [String.raw`list(/\d+/, ',').parse('17,'.repeat(3e6) + '1').length`, 3_000_001, 1024],
  [
    String.raw`format({ raw: ['"', '"'] }, { t: /(?:[^"\\]|\\.)*/ }).parse('"' + 'a'.repeat(9e6) + '"').t.length`,
    9e6,
    128,
  ],
  [
    String.raw`codeOf(() => format({ raw: ['(?:(?=', '+)a)+'] }, { 'all*': /a/ }).parse('a'.repeat(2e4)))`,
    'TOO_LONG',
    512,
  ],
  [
    String.raw`(RegExp.prototype.added = true) && '😀'.replace(LinearRegExp.parse(',?', 'gv'), '-')`,
    '-😀-',
    64,
  ],
  [String.raw`LinearRegExp.parse('^(?=.*\\d)(\\w+\\s?)+$').test('a1 '.repeat(1e6) + '!')`, false, 64],
  [
    String.raw`codeOf(() => LinearRegExp.parse('^(?:(a)|(a)|a)*$').test('a'.repeat(2e7) + '!'))`,
    'TOO_LONG',
    128,
  ],
])('%s', (expression, expected, megabytes) => {
  expect(resultOf(expression, megabytes)).toEqual(expected);
});
