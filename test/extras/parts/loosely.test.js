import fc from 'fast-check';
import { concat } from 'regexp-algebra';
import { loosely } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { anyString, check } from '../../support/fuzz.js';

const FORMS = ['NFC', 'NFD'];

it.each([
  ['creme', 'Crème'],
  ['izmir', 'İzmir'],
  ['ISIK', 'ışık'],
  ['tieng viet', 'Tiếng Việt'],
  ['οδος', 'ΟΔΌΣ'],
  ['еж', 'Ёж'],
  ['한국', '한국'],
  ['がき', 'がき'],
  ['(a+)', '(Å+)'],
])('takes %s and %s for the same, in either form and on either side', (a, b) => {
  for (const [query, text] of [
    [a, b],
    [b, a],
  ]) {
    for (const span of FORMS.map((form) => text.normalize(form))) {
      for (const form of FORMS) expect(loosely(query.normalize(form)).exec(`- ${span} -`)?.[0]).toBe(span);
    }
  }
});

it.each([
  ['कम', 'कमी'],
  ['कल', 'काल'],
  ['か', 'が'],
  ['하', '한'],
  ['=', '≠'],
  ['o', 'ø'],
  ['l', 'ł'],
  ['ss', 'ß'],
  ['ae', 'æ'],
])('keeps %s apart from %s', (query, text) => {
  for (const form of FORMS) expect(loosely(query).test(text.normalize(form))).toBe(false);
});

it('finds any text in itself, composed or decomposed', () => {
  const property = fc.property(
    anyString.filter((text) => text.isWellFormed()),
    (text) => {
      for (const form of FORMS) expect(loosely(text).test(text.normalize(form))).toBe(true);
    },
  );
  check(property, 500);
});

it('changes no neighbour, and fails at once with a long query', () => {
  expect(concat(loosely('e'), 'x').test('ÉX')).toBe(false);
  const query = 'é'.repeat(1000);
  expect(loosely(`${query}x`).test('e\u0301\u0323'.repeat(1200))).toBe(false);
  expect(loosely(query).exec('E\u0300'.repeat(1000))[0]).toHaveLength(2000);
});

it('takes only a string', () => {
  expect(() => loosely(/a/)).toThrowCode('INVALID_ARGUMENT', TypeError);
});
