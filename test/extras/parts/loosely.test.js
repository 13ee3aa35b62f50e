import fc from 'fast-check';
import { concat } from 'regexp-algebra';
import { loosely } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { anyString, check, joined } from '../../support/fuzz.js';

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
  ['葛城', '葛\u{E0100}城'],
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

const MODES = [{}, { broad: true }];
const hard = joined(
  fc.constantFrom(
    ...'aesfiαιΙωᾳᾷΐßẞﬁﬃﬅæ한하\u1112\u1161\u11abカｶがأاآששּׁकक़ொೋཀ≠=𝅘𝅥𝅮ﷺﻻ ’',
    ...'\u0301\u0323\u0338\u0344\u0345\u034f\u05b8\u05bc\u05c1\u064e\u0651\u0653\u0654\u093c\u094d\u0bbe\u0cd5\u0f71\u0f72\u0f73\u0f74\u3099\uff9e\ufe0f\u00ad\u200d\u0640\ufe71',
    '\ud83d',
    '\ude00',
  ),
  { maxLength: 6 },
);

/** The text with neighbours swapped wherever that leaves it the same to Unicode. */
function retyped(text, places) {
  const chars = [...text.normalize('NFD')];
  for (const at of places.map((place) => place % chars.length)) {
    const swapped = chars.toSpliced(at, 2, chars[at + 1] ?? '', chars[at]);
    if (swapped.join('').normalize('NFD') === text.normalize('NFD'))
      chars.splice(0, Infinity, ...swapped.filter(Boolean));
  }
  return chars.join('');
}

it.each(MODES)('finds any text, with its marks in any equivalent order: %o', (options) => {
  const property = fc.property(fc.oneof(hard, hard, anyString), fc.array(fc.nat()), (text, places) => {
    const typed = retyped(text, places);
    const forms = [text, ...FORMS.map((form) => text.normalize(form))];
    for (const each of text.normalize('NFD').includes('\u0345') ? forms : [...forms, typed])
      expect(loosely(text, options).test(each)).toBe(true);
    expect([typed, ...forms.slice(1)].filter((each) => !loosely(typed, options).test(each))).toEqual([]);
  });
  check(property, 300);
  expect(
    loosely('\u0623\u064E\u062D\u0652\u0645\u064E\u062F', options).test(
      '\u0623\u064E\u062D\u0652\u0645\u064E\u062F',
    ),
  ).toBe(true);
});

it.each(MODES)('finds the same with i: %o', (options) => {
  const property = fc.property(hard, hard, fc.nat(), (query, other, place) => {
    const pattern = loosely(query, options);
    const caseless = pattern.withFlags('i');
    const inserted = [...query].toSpliced(place % 6, 0, [...other][0] ?? 'ι').join('');
    for (const text of [other, inserted, query.toUpperCase()])
      expect(caseless.exec(text)).toEqual(pattern.exec(text));
  });
  check(property, 200);
  expect(loosely('μα', options).withFlags('i').test('μια')).toBe(false);
});

it('keeps the order of marks that do not swap, and their number', () => {
  const [fatha, shadda, above, below] = '\u064e\u0651\u0653\u0654';
  const pattern = loosely(`ب${fatha}${above}${below}`);
  expect(pattern.test(`ب${above}${fatha}${below}`)).toBe(true);
  for (const marks of [
    [below, above, fatha],
    [above, below],
    [fatha, fatha, above, below],
    [fatha, shadda, above, below],
  ])
    expect(pattern.test(`ب${marks.join('')}`)).toBe(false);
});

it('passes over the iota below in the query, and in a composed text', () => {
  expect(loosely('ᾠδή').test('ωδη')).toBe(true);
  expect(loosely('ωδη').test('ᾠδή')).toBe(true);
});

it.each([
  ['lodz', 'Łódź'],
  ["don't", 'don’t'],
  ['كتب', 'كَتَبَ'],
  ['שלום', 'שָׁלוֹם'],
  ['table', 'ta\u00ADble'],
  ['strasse', 'Straße'],
  ['Maßstab', 'Masßtab'],
  ['oeuvre', 'Œuvre'],
  ['office', 'oﬃce'],
  ['oﬀice', 'ofﬁce'],
  ['ABC1', 'ａｂｃ１'],
  ['ガス', 'ｶﾞｽ'],
  ['すし', 'スシ'],
  ['がっこう', 'ｶﾞｯｺｳ'],
  ['a-b c', 'a\u2011b\u00A0c'],
  ['لا', 'ﻻ'],
])('takes %s and %s for the same only if broad', (a, b) => {
  for (const [query, text] of [
    [a, b],
    [b, a],
  ]) {
    expect(loosely(query, { broad: true }).exec(`(${text})`)?.[0]).toBe(text);
    expect(loosely(query).test(text)).toBe(false);
  }
});

it.each([
  ['कम', 'कमी'],
  ['कल', 'काल'],
  ['カ', 'ｶﾞ'],
  ['か', 'ガ'],
  ['ば', 'パ'],
  ['하', '한'],
  ['sss', 'ß'],
  ['f', 'ﬁ'],
])('keeps %s apart from %s, broad too', (query, text) => {
  expect(loosely(query, { broad: true }).test(text)).toBe(false);
});

it('takes Latin letters for the same as Intl.Collator does, if broad', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const codes = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  // Case joins the dotless i to i, and this n has an apostrophe.
  const letters = codes.filter((char) => /(?=\p{L})\p{sc=Latn}/u.test(char) && !'ıŉẚ'.includes(char));
  for (const plain of [...'abcdefghijklmnopqrstuvwxyz', 'ae', 'oe', 'ss', 'fi', 'ij', 'dz', 'st']) {
    const pattern = loosely(plain, { broad: true }).anchored();
    expect(letters.filter((char) => pattern.test(char) !== (compare(plain, char) === 0))).toEqual([]);
  }
});

it('takes kana for the same as Intl.Collator does, if broad', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'accent' });
  const between = (from, to) =>
    Array.from({ length: to - from + 1 }, (_, at) => String.fromCharCode(from + at));
  const singles = [
    [0x3041, 0x3096],
    [0x309d, 0x309e],
    [0x30a1, 0x30fa],
    [0x30fc, 0x30fe],
    [0x31f0, 0x31ff],
    [0xff66, 0xff9d],
  ];
  const kana = [
    ...singles.flatMap((span) => between(...span)),
    'ｶﾞ',
    'ﾊﾟ',
    'ｳﾞ',
    'ﾜﾞ',
    'か\u3099',
    'ハ\u309a',
  ];
  for (const query of kana) {
    const pattern = loosely(query, { broad: true }).anchored();
    expect(
      kana.filter((text) => pattern.test(text) !== (compare(query, text) === 0)),
      query,
    ).toEqual([]);
  }
});

it('takes a list, as a choice with the longest first', () => {
  expect(loosely(['sao paulo', 'sao paulo fc']).exec('São Paulo FC')[0]).toBe('São Paulo FC');
  expect(loosely(new Set(['e\u0301\u0301\u0301', 'ee'])).exec('ÉÉ')[0]).toBe('ÉÉ');
  expect(loosely([]).test('')).toBe(false);
  expect(() => loosely(['a', 1])).toThrowCode('INVALID_ARGUMENT', TypeError);
});

it('refuses what are no options', () => {
  for (const options of [{ brod: true }, { broad: 1 }, true, null, 0, ''])
    expect(() => loosely('a', options)).toThrowCode('INVALID_ARGUMENT', TypeError);
});

it.each(MODES)('fails at once on a long run of marks, and refuses a text past the limit: %o', (options) => {
  const marks = '\u094d\u0301\u093c'.repeat(30_000);
  expect(loosely('क\u093c\u094dx', options).test(`क${marks}`)).toBe(false);
  expect(loosely(`${'s'.repeat(60)}x`, options).test('ßs'.repeat(100))).toBe(false);
  for (const text of [
    'a'.repeat(5_000_000),
    'a'.repeat(90_000),
    { [Symbol.iterator]: () => ({ next: () => ({ value: 'abc' }) }) },
  ])
    expect(() => loosely(text, options)).toThrowCode('TOO_LONG');
});
