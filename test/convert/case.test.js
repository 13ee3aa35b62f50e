import { concat, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { hasModifiers } from '../support/engine.js';

it.each([
  [[/a/i, /\w[^"]\b/, '-'], /a\w[^"]\b-/i],
  [[/é1/i, 'x'], /[Éé]1x/],
  [[/σ/i, 'x'], /[Σςσ]x/],
  [[/[a-c_]/i, 'x'], /[A-C_a-c]x/],
  [[/[^a]/i, 'x'], /[^Aa]x/],
  [[/\w/iu, 'x'], '/[\\wſ\u212a]x/u'],
  [[/a/i, /b/iu], /ab/iu],
  [[/s/i, /k/iu], '/[Ss][Kk\u212a]/u'],
  [[/./s, /[.]/], /.[.]/s],
  [[/./s, /./], /[\s\S]./],
  [[/^a/m, /[$]/], /^a[$]/m],
])('writes %s with the flags that change no part', (parts, expected) => {
  expect(concat(parts)).toBePattern(expected);
});

it('keeps m with its part, for every line break', () => {
  const pattern = concat(/^a$/m, /[^]b$/);
  expect([...'\n\r\u2028\u2029 '].map((gap) => pattern.test(`x${gap}a${gap}b`))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  expect(pattern.test('a\nb\n')).toBe(false);
});

it('keeps the word characters of \\b and \\B', () => {
  expect(concat(/\b/iu, 'ſ', /\B/iu, 'x').test('ſx')).toBe(true);
  expect(concat(/\b/i, /ſ/iu).test('ſ')).toBe(false);
});

it('keeps the two meanings of \\P{Lu} under i', () => {
  expect(concat(/\P{Lu}/iu, /-/v)).toMatchWhole('A-');
  expect(concat(/\P{Lu}/iv, 'x')).not.toMatchWhole('ax');
});

it('spells out the strings of a class, longest first', () => {
  const pattern = concat('x', /[a\q{ab|}]/iv);
  expect(['xAB', 'xA', 'x', 'Xa'].map((text) => pattern.exec(text)?.[0])).toEqual([
    'xAB',
    'xA',
    'x',
    undefined,
  ]);
});

it('keeps what the engine makes of one character in \\q{…} under i', () => {
  const part = /[\q{k|ab}]/iv;
  expect([...'kK'].map((text) => concat(part, 'x').test(`${text}x`))).toEqual(
    [...'kK'].map((text) => part.test(text)),
  );
});

it('spells out a modifier group, on every engine', () => {
  expect(re`a(?i:b(?-i:c))(?s:.)`).toBePattern(/a[Bb]c[\s\S]/);
});

it('has asked the engine about every character that has case', () => {
  const all = Array.from({ length: 0x110000 }, (_, code) =>
    code >> 11 === 0x1b ? '' : String.fromCodePoint(code),
  ).join('');
  const cased = all.match(/\p{Changes_When_Casemapped}/gu);
  expect(all.match(/\p{Changes_When_Casemapped}/giu)).toEqual(cased);
  expect(cased.at(-1).codePointAt(0)).toBeLessThan(0x20000);
  const sample = cased.filter((_, at) => at % 23 === 0).join('');
  for (const flags of ['i', 'iu']) {
    const part = new RegExp(
      `[${flags === 'i' ? sample.replace(/[\ud800-\udfff]/g, '') : sample}]`,
      `g${flags}`,
    );
    expect(all.match(concat(part, /(?!\0x)/u))).toEqual(all.match(part));
  }
});

describe('a case-insensitive backreference', () => {
  it('needs nothing if its group captures no letter, or it stands inside it', () => {
    expect(concat(/(['"](?=a))a\1/i, 'x')).toBePattern(/(['"](?=[Aa]))[Aa]\1x/);
    expect(concat(/(a\1)/i, 'x')).toBePattern(/([Aa]\1)x/);
  });

  it.runIf(hasModifiers)('gets a modifier beside case-sensitive text', () => {
    const pattern = concat(/(a)\1/i, 'x');
    expect(pattern.source).toBe('([Aa])(?i:\\1)x');
    expect(['aAx', 'aAX'].map((text) => pattern.test(text))).toEqual([true, false]);
  });

  it.runIf(hasModifiers)('leaves the classes after its modifier case-sensitive', () => {
    const found = (part, texts) => texts.filter((text) => concat(/(a)\1/iu, part).test(`aA${text}`));
    expect(found(/[b-c]/v, ['b', 'B'])).toEqual(['b']);
    expect(found(/\p{Ll}/u, ['b', 'B'])).toEqual(['b']);
    expect(found(/x\w/u, ['xs', 'xſ'])).toEqual(['xs']);
    expect(found(/x[\W]/u, ['xs', 'xſ'])).toEqual(['xſ']);
  });

  it.runIf(hasModifiers)('folds the class of a later alternative in a modifier', () => {
    const ignoring = concat(new RegExp('(?i:a|[A-Z])'), 'x');
    const heeding = concat(new RegExp('(?-i:a|[A-Z])', 'i'), 'x');
    expect([ignoring.test('bx'), heeding.test('bx'), heeding.test('Bx')]).toEqual([true, false, true]);
  });

  it.skipIf(hasModifiers)(
    'is refused there by an engine without modifiers, as a property of strings is',
    () => {
      expect(() => concat(/(a)\1/i, 'x')).toThrowCode('CASE_CONFLICT');
      expect(() => concat(/\p{RGI_Emoji}/iv, 'x')).toThrowCode('CASE_CONFLICT');
    },
  );

  it('is refused where Unicode folding would change it', () => {
    expect(() => concat(/(\w)\1/i, /-/u)).toThrowCode('FOLDING_CONFLICT');
    expect(concat(/([a-f])\1/i, /-/u)).toBePattern(/([a-f])\1-/iu);
    expect(concat(concat(/(\w)\1/i).withFlags('u'), /-/u)).toBePattern(/(\w)\1-/iu);
  });
});

it.skipIf(hasModifiers)('does not negate a class just because it runs to the last code point', () => {
  expect(concat(/[[s-\u{10FFFF}]--é]/iv, /a/v)).toBePattern(/[KS-Zks-\u{10FFFF}]a/v);
});
