import fc from 'fast-check';
import lodash from 'lodash';
import moo from 'moo';
import { alt, backref, ComposableRegExp, concat, group, re, withoutGroups } from 'regexp-algebra';
import { diagram, explain } from 'regexp-algebra/inspect';
import { samples } from 'regexp-algebra/language';
import { sourceFor } from 'regexp-algebra/targets';
import { transform } from 'regexp-algebra/tree';
import { describe, expect, it } from 'vitest';
import { Restricted } from '../../examples/dialects/restricted.js';
import { check, fewerOnBun } from '../support/fuzz.js';
import { randomText } from '../support/random-parts.js';
import { randomWhole, REFUSALS } from '../support/random-wholes.js';

const quoted = withoutGroups(/(["'])(\w)\1/);

it.each([
  [/(?<year>\d{4})-(?<month>\d\d)/, /\d{4}-\d\d/],
  [/((a|b))+(c|d)/gi, /(?:a|b)+(?:c|d)/gi],
  [/(^)*()/, /(?:^)*/],
  [/(a)(b)\2/, /a((?:hidden){00}b)\1/],
])('writes %s as %s', (part, expected) => {
  expect(withoutGroups(part)).toBePattern(expected);
  expect(concat(part).withoutGroups()).toBePattern(expected);
});

it('keeps the matches of any whole, and the captures of its neighbours', () => {
  const texts = fc.array(randomText, { minLength: 8, maxLength: 8 });
  check(
    fc.property(randomWhole, texts, (part, all) => {
      let shown, hidden;
      try {
        [shown, hidden] = [part, withoutGroups(part)].map((each) =>
          concat(/(.?)/, each, each, /(.?)\1/).withFlags('d'),
        );
      } catch (error) {
        return void expect(REFUSALS).toContain(error.code);
      }
      const ends = (list) => [list[0], list[1], list.at(-1)];
      for (const pattern of [hidden, lodash.cloneDeep(hidden), concat(lodash.cloneDeep(hidden))]) {
        for (const text of all) {
          const [expected, match] = [shown.exec(text), pattern.exec(text)];
          expect(match && [[...match], [...match.indices], match.groups]).toEqual(
            expected && [ends(expected), ends(expected.indices), undefined],
          );
        }
      }
    }),
    fewerOnBun(1000),
  );
});

describe('a hidden group', () => {
  const digit = group(/\d/);
  const whole = concat(quoted, digit, quoted, group('x', 'last'));
  const text = `"a"1'b'x`;

  it('has no number', () => {
    expect([whole.groupIndex(digit), whole.groupIndex('last'), concat(whole).groupIndex(whole)]).toEqual([
      1, 2, 1,
    ]);
    expect(re`${quoted}(a)`.groupIndex(1)).toBe(1);
    expect(lodash.cloneDeep(whole).groupIndex(2)).toBe(2);
    expect(text.replace(whole, '$1$2$3')).toBe('1x$3');
    expect('a"x"b'.split(quoted)).toEqual(['a', 'b']);
  });

  it('is out of the reach of any other reference', () => {
    expect(concat(whole, backref(1)).test(`${text}1`)).toBe(true);
    expect(concat(whole, backref(whole)).test(`${text}1`)).toBe(true);
    expect(() => concat(quoted, backref(1))).toThrowCode('UNKNOWN_GROUP');
    expect(() => backref(concat(quoted, 'a'))).toThrowCode('UNKNOWN_GROUP');
    const pair = concat(withoutGroups(/(?<q>['"])\w+\k<q>/), ':', group(/['"]/, 'q'), /\w+/, backref('q'));
    expect([`"a":'b"`, `"a":'b'`].map((each) => pair.test(each))).toEqual([false, true]);
  });

  it.each([
    (pattern) => pattern.withFlags('iu'),
    (pattern) => new ComposableRegExp(pattern.source),
    (pattern) => transform(pattern, {}),
    (pattern) => transform(re`(?>${pattern})${withoutGroups(/(?=(x?))\1/)}`, {}),
  ])('stays hidden after %s', (change) => {
    expect([...change(whole).exec(text)]).toEqual([text, '1', 'x']);
  });

  it('shows in a plain copy, as every helper does', () => {
    expect([...concat(quoted.toRegExp()).exec('"a"')]).toEqual(['"a"', '"']);
  });

  it('is told apart in the tree, in words and in a diagram', () => {
    const [first, , last] = quoted.ast.items;
    expect(first).toMatchObject({ type: 'plain', helper: 1 });
    expect(last).toEqual({ kind: 'backref', groups: [], helpers: [1], flags: '' });
    expect(explain(concat(quoted, digit))).toMatch(
      /^hidden group 1:[^]*the text of hidden group 1\ngroup 1:/,
    );
    expect(diagram(quoted)).not.toContain('data-group');
    expect(() => Restricted.from(quoted)).toThrowCode('REFUSED_BY_DIALECT');
  });

  it('has samples', () => {
    expect(samples(whole).filter((each) => whole.test(each))).toHaveLength(10);
  });

  it('is refused by the targets that promise captures', () => {
    for (const target of ['es5', 'pcre2', 'python', 'java', 're2', 'rust', 'portable', 'oniguruma'])
      expect(() => sourceFor(quoted, target)).toThrowCode('UNSUPPORTED_BY_TARGET');
    for (const target of ['json-schema', 'html', 'postgres'])
      expect(sourceFor(quoted, target)).toMatch(/^\(\[.+\\1$/);
  });
});

it('leaves an open reference open', () => {
  const closing = withoutGroups(re`(</)\k<tag>>`);
  expect(() => closing.test('')).toThrowCode('OPEN_REFERENCE');
  expect([...re`<(?<tag>\w)>${closing}`.exec('<b></b>')]).toEqual(['<b></b>', 'b']);
});

it('keeps the order of texts in a lookbehind', () => {
  expect(withoutGroups(/(?<=((zar)|(ar)|(x)))!\1/).test('zar!zar')).toBe(true);
});

it('keeps the dialect', () => {
  class Own extends ComposableRegExp {}
  expect(withoutGroups(Own.re`(a)`)).toBeInstanceOf(Own);
});

it('makes a rule that moo takes', () => {
  const date = /(\d{4})-(\d\d)/;
  expect(() => moo.compile({ date })).toThrow(/capture groups/);
  const lexer = moo.compile({ date: withoutGroups(date), other: alt('a', 'b') });
  expect(Array.from(lexer.reset('2024-01a'), ({ type }) => type)).toEqual(['date', 'other']);
});
