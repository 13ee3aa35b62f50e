import fc from 'fast-check';
import { anchored, ComposableRegExp, concat, re, unanchored } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { check, joined, pick } from '../support/fuzz.js';

it.each([
  [/^a$|^(b|c$)/, /a|(b|c)/],
  [/^(?:^a|(?<n>^b$))$/i, /(?:a|(?<n>b))/i],
  [/^^a$$/m, /a/m],
  [/^$/, /(?:)/],
  [/^(a)\1$/g, /(a)\1/g],
  [anchored(/a|b/), /a|b/],
])('drops the outer anchors of %s', (part, expected) => {
  expect(unanchored(part).ast).toEqual(concat(expected).ast);
  expect(unanchored(part).flags.includes('g')).toBe(expected.global);
});

it.each([/\^a\$/, /[$^]/, /(?!-)[a-z-]+/, /a\b-/, /\w+(?<!_)/, /(?!ab)\w{2}/])(
  'leaves %s as it is',
  (part) => {
    expect(unanchored(part)).toBePattern(part);
  },
);

it.each([
  /a^b$c/,
  /(?=^a$)/,
  /(?:^a|b$)+/,
  /\ba\b/,
  /$a^/,
  /^(?!admin$)[a-z]+$/,
  /^(?=.*\d)\w+$/,
  /^(?!ab)\w+$/,
  /^(?<!x)a$/,
])('refuses %s, which would see the text around it', (part) => {
  expect(() => unanchored(part)).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => unanchored(part)).toThrow('field()');
});

it('gives the verdict of the validator between any neighbours, or throws', () => {
  const item = pick(
    String.raw`a b . [ab]+ a? \b \B (?!a) (?!ab) (?=.b) (?<!a) (?<=ab) (?:a|) (?=a(?<!ba)) $`,
  );
  const texts = ['', 'a', 'b', 'ab', 'ba', 'aa', 'aab', 'a-b', 'abab'];
  const built = [];
  const property = fc.property(joined(item, { minLength: 1, maxLength: 4 }), (source) => {
    const validator = new RegExp(`^${source}$`);
    let part;
    try {
      part = unanchored(validator);
    } catch (error) {
      expect(error.code).toBe('INVALID_ARGUMENT');
    }
    built.push(part !== undefined);
    for (const around of part ? ['a', 'b', '-'] : []) {
      const whole = anchored(concat(around, part, around));
      expect(texts.filter((text) => whole.test(around + text + around))).toEqual(
        texts.filter((text) => validator.test(text)),
      );
    }
  });
  check(property, 2000);
  expect(built.filter(Boolean).length / built.length).toBeGreaterThan(0.15);
});

it('lets a validator be a part, which it is not by itself', () => {
  const slug = /^[a-z]+$/;
  expect(re`^/tag/${slug}$`.test('/tag/tea')).toBe(false);
  expect(re`^/tag/${unanchored(slug)}$`.test('/tag/tea')).toBe(true);
});

it('is a method too, and keeps the class, the text of a string and the groups', () => {
  class Mine extends ComposableRegExp {}
  const word = /(\w)/;
  const loose = Mine.re`^(-)${word}$`.unanchored();
  expect([loose.constructor, loose.groupIndex(word)]).toEqual([Mine, 2]);
  expect(unanchored('^a$')).toMatchWhole('^a$');
});
