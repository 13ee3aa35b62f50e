import { backref, concat, reader } from 'regexp-algebra';
import { format } from 'regexp-algebra/format';
import { mismatch } from 'regexp-algebra/inspect';
import { LinearRegExp } from 'regexp-algebra/linear';
import { field } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';

it('finishes where the engine would not', () => {
  const typed = LinearRegExp.parse(String.raw`^(?=.*\d)(\w+\s?)+$`);
  expect(typed.test(`${'a1 '.repeat(100_000)}!`)).toBe(false);
  expect(typed.exec('a1 b')[1]).toBe('b');
});

it('is a dialect like any other', () => {
  const spaces = LinearRegExp.from(/\s+$/);
  expect(spaces.concat('!')).toBeInstanceOf(LinearRegExp);
  expect(spaces.withFlags('g')).toBeInstanceOf(LinearRegExp);
  expect(concat('!', spaces)).not.toBeInstanceOf(LinearRegExp);
  class Own extends LinearRegExp {}
  expect(Own.re`^(${/a+/})+$`.test(`${'a'.repeat(99)}!`)).toBe(false);
});

it('is a part like any other', () => {
  const word = LinearRegExp.parse('^(?:[a-z]+)+$');
  expect(field(word, /[a-z]/)).toBeInstanceOf(LinearRegExp);
  expect(mismatch(word, 'ab!').index).toBe(2);
  expect(format`${{ word }}`.parse('ab')).toEqual({ word: 'ab' });
  expect(scanner({ word }).matchAt('ab', 0)[0]).toBe('ab');
  expect(sourceFor(LinearRegExp.from(/a+/), 'python')).toBe('a+');
  expect(reader(word.group('all'), { all: String }).read(`${'a'.repeat(99)}!`)).toBe(null);
});

it('matches by itself as a rule of a scanner, also across a gap', () => {
  const rules = scanner({ slow: LinearRegExp.parse('(a+)+b'), end: '!' });
  const found = rules.matchAll(`${'a'.repeat(99)}!${' '.repeat(20)}aab`);
  expect(Array.from(found, (match) => [match.rule, ...match])).toEqual([
    ['end', '!'],
    ['slow', 'aab', 'aa'],
  ]);
});

describe('a backreference', () => {
  it('is taken where the pattern is proven safe', () => {
    expect(LinearRegExp.parse(String.raw`^(["'])\w*\1$`).test('"a"')).toBe(true);
    expect(() => LinearRegExp.parse(String.raw`^(a+)+\1$`)).toThrowCode('REFUSED_BY_DIALECT');
  });

  it('is checked once it has its group', () => {
    const open = LinearRegExp.from(backref('q'));
    expect(() => open.test('a')).toThrowCode('OPEN_REFERENCE');
    expect(() => open.concat(/(?<q>a+)+$/)).toThrowCode('REFUSED_BY_DIALECT');
  });
});

it('refuses a pattern that is too large with its quantifiers written out', () => {
  expect(LinearRegExp.parse('^(?:a{1,1000}){1,900}$').test('aa')).toBe(true);
  expect(() => LinearRegExp.parse('(?:a{1,1000}){1,1001}')).toThrowCode('TOO_LONG');
});

it('lets a replacer use the same pattern', () => {
  const pattern = LinearRegExp.parse('(a+)+b', 'g');
  expect('ab aab'.replace(pattern, (match) => `x${match}x`.replace(pattern, '$1'))).toBe('xax xaax');
});

it.each([-1, 1.5, '2', NaN, Infinity, undefined])(
  'takes %s for lastIndex as the engine does',
  (lastIndex) => {
    const indexOf = (Class) => Object.assign(new Class('(?:a+)+$', 'g'), { lastIndex }).exec('aaa')?.index;
    expect(indexOf(LinearRegExp)).toBe(indexOf(RegExp));
  },
);

it('matches a text that is too long for the engine', () => {
  const text = `"${'a'.repeat(9_000_000)}"`;
  const source = String.raw`^"(?:[^"\\]|\\.)*"$`;
  expect(LinearRegExp.parse(source).test(text)).toBe(true);
  expect(text.replace(LinearRegExp.parse(source, 'g'), '!')).toBe('!');
});

it.each(['(a§)*', '(?:a§)+', '(?<=a§)', '(?>a§)'])(
  'matches %s at the greatest depth, or says that it is too deep',
  (level) => {
    const [opening, closing] = level.split('§');
    const source = opening.repeat(999) + closing.repeat(999);
    for (const work of [
      () => LinearRegExp.parse(source).test('aa'),
      () => format`${LinearRegExp.parse(source)}`.read('aa'),
    ]) {
      try {
        work();
      } catch (error) {
        expect(error.code).toBe('TOO_DEEP');
      }
    }
  },
);
