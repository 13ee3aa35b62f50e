import fc from 'fast-check';
import { ComposableRegExp, group, oneOf } from 'regexp-algebra';
import { wholeWord } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { check, joined } from '../../support/fuzz.js';

it.each([
  ['कम', 'कमी'],
  ['rose', 'rose\u0301'],
  ['tab', 'tab_2'],
  ['tab', '2tab'],
  ['rich', 'Zürich'],
  ['사과', '사과나무'],
  ['a', '𐐀a'],
  ['か', 'か\u3099'],
  ['\u0301', 'e\u0301'],
  ['tab', 'tab\u00ADle'],
  ['le', 'tab\u00ADle'],
  ['می', 'می\u200Cروم'],
  ['👩', '👨\u200D👩'],
])('does not find %s in %s', (word, text) => {
  expect(wholeWord(word).test(text)).toBe(false);
});

it.each([
  ['कम', 'यह कम है'],
  ['野球', '明日は野球を見る'],
  ['Linux', '我用Linux工作'],
  ['PC', 'スーパーPC'],
  ['Docker', 'Docker를'],
  ['Docker', 'Docker를'.normalize('NFD')],
  ['개', '3개'],
  ['Docker를', 'Docker를2'],
  ['ไทย', 'ภาษาไทยดี'],
  ['c++', 'c++11'],
  ['.net', 'asp.net'],
  ['tab', '(tab)'],
  ['spam', '\u26A0\uFE0Fspam'],
  ['spam', '👍🏽spam'],
  ['tab', 'tab\u200Ble'],
])('finds %s in %s', (word, text) => {
  expect(wholeWord(word).exec(text)[0]).toBe(word);
});

it('takes a character for a word character as the properties say', () => {
  const [pattern, word] = [wholeWord('x'), /[\p{L}\p{M}\p{N}_]/u];
  const spaced = /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Deva}\0-\u10ff\u1200-\u2fff]/u;
  const unspaced =
    /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Lana}\p{sc=Tale}\p{sc=Talu}\p{sc=Bali}]/u;
  const chars = Array.from({ length: 0xd800 }, (_, code) => String.fromCodePoint(code)).filter(
    (char) => spaced.test(char) && !unspaced.test(char) && !/\p{Cf}/u.test(char),
  );
  expect(chars.filter((char) => pattern.test(`x${char}`) === word.test(char))).toEqual([]);
});

it("keeps the part's flags and captures, and tries its other ways", () => {
  const list = wholeWord(group(oneOf('new', 'new york'), 'place').withFlags('gi'));
  expect(Array.from('New Yorker, NEW YORK'.matchAll(list), ({ groups }) => groups.place)).toEqual([
    'New',
    'NEW YORK',
  ]);
  expect(wholeWord(/a/).test('A')).toBe(false);
});

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
const boundariesIn = (text) => [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];

it('has the boundaries of Intl.Segmenter, in many scripts', () => {
  const letters = [...'aZé1_ßλЖշאبیकதბሀ𐐀٣'];
  const attached = [
    ...'\u0301\u064e\u05b8\u093f\u094d\u20e3\ufe0f\u200c\u200d\u00ad\u200f\u2060\ufeff🏽\u{e0100}\u{e0067}',
  ];
  const others = [...'!-(/\n\u200b⚠😀👩€', '! '];
  const texts = joined(fc.constantFrom(...letters, ...attached, ...others), { minLength: 1, maxLength: 8 });
  const anything = wholeWord(/[^]+?/uy);
  const property = fc.property(texts, fc.nat(), (text, place) => {
    const boundaries = boundariesIn(text);
    const chars = [...text];
    const start = chars.slice(0, place % chars.length).join('').length;
    anything.lastIndex = start;
    const end = boundaries.includes(start) ? boundaries.find((each) => each > start) : undefined;
    expect(anything.test(text) ? anything.lastIndex : undefined).toBe(end);
  });
  check(property, 3000);

  // A string takes a shorter way.
  const word = wholeWord('ab');
  const around = fc.property(texts, texts, (before, after) => {
    const boundaries = boundariesIn(`${before}ab${after}`);
    expect(word.test(`${before}ab${after}`)).toBe(
      [0, 2].every((at) => boundaries.includes(before.length + at)),
    );
  });
  check(around, 2000);
});

it('ends a word where Hangul meets another script, as Intl.Segmenter does', () => {
  const anything = wholeWord(/[^]+?/uy);
  const texts = joined(fc.constantFrom(...'한글를aZ1é!'), { minLength: 1, maxLength: 6 });
  const property = fc.property(texts, (text) => {
    anything.lastIndex = 0;
    expect(anything.exec(text)[0].length).toBe(boundariesIn(text)[1]);
    for (const word of ['a', '한'])
      expect(
        wholeWord(word)
          .withFlags('y')
          .test(word + text),
      ).toBe(boundariesIn(word + text)[1] === 1);
  });
  check(property, 100);
});

it('attaches just the format characters that Intl.Segmenter does', () => {
  const word = wholeWord('!');
  const formats = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code)).filter((char) =>
    /\p{Cf}/u.test(char),
  );
  // The signs that stand before a number have counted as digits only since Unicode 15.1.
  const settled = formats.filter(
    (char) => !/[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}]/u.test(char),
  );
  expect(settled.filter((char) => word.test(`!${char}`) !== boundariesIn(`!${char}`).includes(1))).toEqual(
    [],
  );
});

it('takes a place after more than ten marks for the inside of a word', () => {
  const found = [10, 11, 100_000].map((count) => wholeWord('b').test(`!${'\u0301'.repeat(count)}b`));
  expect(found).toEqual([true, false, false]);
});

it('takes a list, as a choice with the longest first', () => {
  expect(wholeWord(['new', 'new york']).exec('new york')[0]).toBe('new york');
  expect(wholeWord(new Set(['c', 'c++', /\d/])).exec('c++')[0]).toBe('c++');
  expect(wholeWord([]).test('')).toBe(false);
});

it("keeps the part's dialect, and the i flag on the whole", () => {
  class Dialect extends ComposableRegExp {}
  expect(wholeWord(Dialect.from('a'))).toBeInstanceOf(Dialect);
  expect(wholeWord(/μα/giu).flags).toBe('giu');
  expect(wholeWord('μα').withFlags('i').test('μαι')).toBe(false);
});
