import fc from 'fast-check';
import { charClass, escape } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { anyString, check } from '../support/fuzz.js';

it.each([
  ['a.b', '\\x61\\.b'],
  ['1/2-_', '\\x31\\/2\\x2d_'],
  [' \n\u2028\ufeff`', '\\x20\\n\\u2028\\ufeff\\x60'],
  ['é😀\ud83d', 'é😀\\ud83d'],
])('escapes %j as ES2025 does', (text, expected) => {
  expect(escape(text)).toBe(expected);
});

it.runIf(RegExp.escape)("agrees with the engine's RegExp.escape", () => {
  const firstPlane = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(firstPlane.filter((char) => escape(char + char) !== RegExp.escape(char + char))).toEqual([]);
  check(
    fc.property(anyString, (text) => escape(text) === RegExp.escape(text)),
    2000,
  );
});

it('escapes further characters, given as a string or a class', () => {
  expect(escape('_d😀', '_d😀')).toBe('\\x5f\\x64\\ud83d\\ude00');
  expect(escape('_é1', charClass(/\p{L}/u))).toBe('_\\xe91');
});

it('takes only a string', () => {
  expect(() => escape(1)).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => escape('a', 1)).toThrowCode('INVALID_ARGUMENT', TypeError);
});
