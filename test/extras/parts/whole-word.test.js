import { group, oneOf } from 'regexp-algebra';
import { wholeWord } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';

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
])('does not find %s in %s', (word, text) => {
  expect(wholeWord(word).test(text)).toBe(false);
});

it.each([
  ['कम', 'यह कम है'],
  ['野球', '明日は野球を見る'],
  ['Linux', '我用Linux工作'],
  ['PC', 'スーパーPC'],
  ['ไทย', 'ภาษาไทยดี'],
  ['c++', 'c++11'],
  ['.net', 'asp.net'],
  ['tab', '(tab)'],
])('finds %s in %s', (word, text) => {
  expect(wholeWord(word).exec(text)[0]).toBe(word);
});

it('takes a character for a word character as the properties say', () => {
  const [pattern, word] = [wholeWord('x'), /[\p{L}\p{M}\p{N}_]/u];
  const spaced = /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Deva}\p{sc=Hang}\0-\u2fff]/u;
  const unspaced =
    /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Lana}\p{sc=Tale}\p{sc=Talu}\p{sc=Bali}]/u;
  const chars = Array.from({ length: 0xd800 }, (_, code) => String.fromCodePoint(code)).filter(
    (char) => spaced.test(char) && !unspaced.test(char),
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
