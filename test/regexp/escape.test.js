import fc from 'fast-check';
import { charClass, ComposableRegExp, escape } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { anyString, check } from '../support/fuzz.js';
import { randomRegExp } from '../support/random-parts.js';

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

it('gives the same as a static method, for a class of both halves', () => {
  expect([escape, ComposableRegExp.escape].map((call) => call('😀', /[😀]/))).toEqual(
    Array(2).fill('\\ud83d\\ude00'),
  );
});

it('takes only a string', () => {
  expect(() => escape(1)).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => escape('a', 1)).toThrowCode('INVALID_ARGUMENT', TypeError);
});

it('takes the RegExps that charClass takes, and escapes their members', () => {
  const text = '_aAbkK\u212aſé1😀𐐨';
  const unusual = fc.constantFrom(
    /😀/,
    /\uD83D[\uDE00\uDE01]/,
    /a|(?:b|\x41){1}/,
    /[\q{a|b}]/v,
    /\p{RGI_Emoji}/v,
    /[[]/,
  );
  check(
    fc.property(fc.oneof(randomRegExp, unusual), (part) => {
      let members;
      try {
        members = charClass(part);
      } catch {
        for (const call of [escape, ComposableRegExp.escape])
          expect(() => call(text, part), String(part)).toThrowCode('NOT_ONE_CHARACTER');
        return;
      }
      const listed = [...text].filter((char) => members.has(char)).join('');
      expect(escape(text, part), String(part)).toBe(escape(text, listed));
      expect(ComposableRegExp.escape(text, part), String(part)).toBe(escape(text, listed));
    }),
    3000,
  );
});
