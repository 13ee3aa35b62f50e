import { mult, oneOrMore, optional, zeroOrMore } from 'regexp-algebra';
import { expect, it } from 'vitest';

it.each([
  [() => mult('a', 3), /a{3}/],
  [() => mult('a', 1), /a/],
  [() => mult('a', 0), /a{0}/],
  [() => mult('a', 2, Infinity), /a{2,}/],
  [() => mult('a', 2, 4, { lazy: true }), /a{2,4}?/],
  [() => optional('a'), /a?/],
  [() => zeroOrMore('a', { lazy: true }), /a*?/],
  [() => oneOrMore('a').optional().zeroOrMore().mult(2), /(?:(?:(?:a+)?)*){2}/],
])('writes the shortest count: %s', (build, expected) => {
  expect(build()).toBePattern(expected);
});

it.each([
  [/\d/, /\d+/],
  [/[ab]/, /[ab]+/],
  [/(a|b)/, /(a|b)+/],
  [/\u0041/, /\u0041+/],
  [/😀/u, /😀+/u],
  [/(a)(b)/, /(?:(a)(b))+/],
  [/a?/, /(?:a?)+/],
  [/^/, /(?:^)+/],
  [/(?<=a)/, /(?:(?<=a))+/],
  ['😀', /(?:😀)+/],
])('repeats %s as one unit', (part, expected) => {
  expect(oneOrMore(part)).toBePattern(expected);
});

it.each([[-1], [1.5], [NaN], [Infinity], [3, 2], ['2'], [undefined], [1, null], [2 ** 53]])(
  'refuses the counts %s %s',
  (...counts) => {
    expect(() => mult('a', ...counts)).toThrowCode('INVALID_COUNT', RangeError);
  },
);

it.each([{ greedy: false }, { lazy: 1 }, { lazy: true, possessive: true }, 'lazy', null])(
  'refuses the options %j',
  (options) => {
    expect(() => optional('a', options)).toThrowCode('INVALID_ARGUMENT', TypeError);
  },
);
