import lodash from 'lodash';
import { charClass, ComposableRegExp, RegExpCharClass } from 'regexp-algebra';
import { expect, it } from 'vitest';

it.each([
  [() => charClass(), /[]/],
  [() => charClass('a'), /[a]/],
  [() => charClass('^'), /[\^]/],
  [() => charClass('^]\\-'), /[\\-^-]/],
  [() => charClass('cab', 1, ['x', /y/]), /[1a-cxy]/],
  [() => charClass(/\w/, '.-').remove('_'), /[.0-9A-Za-z-]/],
  [() => charClass(/[a-f]/i), /[A-Fa-f]/],
  [() => charClass(/a|b/g, /\s/y), /[\sab]/g],
  [() => charClass('x😀'), /[x😀]/u],
  [() => charClass('a').invert(), /[^a]/u],
  [() => charClass('a').invert().invert(), /[a]/],
  [() => charClass().invert(), /[\s\S]/u],
  [() => charClass(/[^\W_]/), /[^\W_]/],
  [() => charClass(/[^ab]/).add('a'), /[^b]/u],
  [() => RegExpCharClass.range(0, 9).union(RegExpCharClass.range('😀', '😂')), /[0-9😀-😂]/u],
  [() => RegExpCharClass.from(/\d/), /[\d]/],
])('%s is one bracket', (build, expected) => {
  expect(build()).toBePattern(expected);
  expect(build()).toBeInstanceOf(RegExpCharClass);
});

it('keeps a property by name where a plain bracket can hold it', () => {
  const letters = charClass(/\p{L}/u, '12');
  expect(letters.invert()).toBePattern(/[^\p{L}12]/u);
  expect(letters.remove('1')).toBePattern(/[\p{L}2]/u);
  expect(letters.intersect(/[\0-\x7f]/)).toBePattern(/[12A-Za-z]/);
  expect(letters.remove('a').source).not.toContain('\\p');
});

it('gives a ComposableRegExp from a combinator, and a subclass from a set operation', () => {
  class Letters extends RegExpCharClass {}
  expect(new Letters('a').oneOrMore().constructor).toBe(ComposableRegExp);
  expect(new Letters('a').add('b').invert()).toBeInstanceOf(Letters);
  expect(Letters.range('a', 'b')).toBeInstanceOf(Letters);
});

it("is RegExp's constructor with a flags argument", () => {
  expect(new RegExpCharClass('[a-c]')).toBePattern(/[[\]ac-]/);
  expect(new RegExpCharClass('[a-c]', 'gi').add('x')).toBePattern(/[A-Ca-cx]/g);
  expect(lodash.cloneDeep(charClass('ab')).add('c')).toBePattern(/[a-c]/);
  for (const source of ['a', '[a][b]', '[a]+'])
    expect(() => new RegExpCharClass(source, '')).toThrowCode('NOT_ONE_CHARACTER');
});

it('answers has() without touching lastIndex', () => {
  const vowels = Object.assign(new RegExpCharClass('[ae]', 'g'), { lastIndex: 5 });
  expect([vowels.has('a'), vowels.has('a'), vowels.has('b'), vowels.lastIndex]).toEqual([
    true,
    true,
    false,
    5,
  ]);
  expect(() => vowels.has('ae')).toThrowCode('INVALID_ARGUMENT', TypeError);
});

it.each([/ab/, /a+/, /(a)/, /(?:)/, /^/, /a|bc/, /[\q{ab}]/v, /\p{RGI_Emoji}/v])(
  'refuses %s as a member',
  (member) => {
    expect(() => charClass('a', member)).toThrowCode('NOT_ONE_CHARACTER');
  },
);

it('refuses a bad range', () => {
  expect(() => RegExpCharClass.range('b', 'a')).toThrowCode('INVALID_RANGE', RangeError);
  expect(() => RegExpCharClass.range('', 'a')).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => RegExpCharClass.range(1, 10)).toThrowCode('INVALID_ARGUMENT', TypeError);
});

it('works a change of flags into each member, and only then combines them', () => {
  const consonants = charClass(/[a-z]/i).remove('aeiou').withFlags('i');
  expect([...'aAbB'].map((char) => consonants.test(char))).toEqual([false, false, true, true]);
  expect(charClass(/[a-f]/i).withoutFlags('i')).toBePattern(/[a-f]/);
  expect(new RegExpCharClass(/[a-f]/i).withoutFlags('i')).toBePattern(/[a-f]/);
  expect(charClass(/[a-f]/).withFlags('i').withoutFlags('i')).toBePattern(/[a-f]/);
  expect(charClass(/./).withFlags('s').test('\n')).toBe(true);
});

it('does without u where only a member needs it', () => {
  const upper = charClass(/\p{Lu}/u).intersect(/\w/);
  expect(upper.concat(/x/u).withoutFlags('u')).toBePattern(/[A-Z]x/);
  expect(() => charClass(/\p{Lu}/u).withoutFlags('u')).toThrowCode('NEEDS_UNICODE');
});

it('changes the flags of a long chain of operations, and of one that doubles', () => {
  let [long, doubled] = [charClass(/a/), charClass(/a/)];
  for (let step = 0; step < 5000; step++) long = long.add('b').remove('B');
  for (let step = 0; step < 100; step++) doubled = doubled.union(doubled);
  expect(long.withFlags('i')).toBePattern(/[Aa]/i);
  expect(doubled.withFlags('i')).toBePattern(/[Aa]/i);
});
