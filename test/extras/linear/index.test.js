import fc from 'fast-check';
import { backref, concat, oneOf, re, reader } from 'regexp-algebra';
import { format } from 'regexp-algebra/format';
import { mismatch } from 'regexp-algebra/inspect';
import { LinearRegExp } from 'regexp-algebra/linear';
import { field } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';
import { check, fewerOnBun, joined } from '../../support/fuzz.js';
import { randomRegExp, randomText } from '../../support/random-parts.js';
import { randomWhole } from '../../support/random-wholes.js';
import { patternIn, WORLDS } from '../../support/small-patterns.js';
import { expectSameResults, newCounts } from './oracle.js';
import { hardPattern, hardText } from './patterns.js';
import { growthOf, stepsOf } from './steps.js';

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

describe('gives what the engine gives, in every method', () => {
  const inWorld = (world) => [
    patternIn(world),
    joined(fc.constantFrom(...world.chars), { maxLength: 5 }),
    200,
  ];

  it.each([
    ['literals', randomRegExp, randomText, 500],
    ['composed patterns', randomWhole, randomText, 200],
    ['empty repetitions, and captures in lookarounds', hardPattern, hardText, 1500],
    ...Object.entries(WORLDS).map(([name, world]) => [name, ...inWorld(world)]),
  ])('on %s', (_, patterns, text, runs) => {
    const seen = newCounts();
    const property = fc.property(
      patterns,
      fc.array(text, { minLength: 5, maxLength: 5 }),
      (pattern, texts) => {
        expectSameResults(pattern, texts, seen);
      },
    );
    check(property, fewerOnBun(runs));
    if (process.env.LAW_REPORT) console.log(seen);
    expect(seen.refused / seen.patterns).toBeLessThan(0.25);
    expect(seen.departures / seen.texts).toBeLessThan(0.15);
    expect(seen.matched / seen.texts).toBeGreaterThan(0.2);
  });

  it.each([
    [new RegExp(String.raw`(\p{RGI_Emoji})+?\p{EMod}|(?<=(\p{RGI_Emoji}))!`, 'v'), ['👍🏽', 'a👨‍👩‍👧👍🏽!', '🇫🇷!']],
    [
      /(?:a{0,40}){2}b|c{40}|(d){1,50}?e/,
      ['aab', `${'a'.repeat(90)}b`, 'c'.repeat(39), 'c'.repeat(40), 'dde'],
    ],
    [
      re('i')`(?<=(${['zar', 'ar', 'x', 'bar', 'r']}))${['k', 'ks', 'ſ', /K/, 's', 'kk']}`,
      ['zarks', 'barKK', 'rſ'],
    ],
    [re`(?<n>a)|(?<n>b)`, ['ba']],
  ])('on %s', (pattern, texts) => {
    const seen = newCounts();
    expectSameResults(pattern, texts, seen);
    expect(seen).toMatchObject({ refused: 0, departures: 0 });
  });
});

describe('takes steps in proportion to the text', () => {
  const WORK = {
    test: (pattern, text) => text.search(pattern),
    matchAll: (pattern, text) => [...text.matchAll(pattern)],
    replace: (pattern, text) => text.replace(pattern, ''),
    match: (pattern, text) => text.match(pattern),
    split: (pattern, text) => text.split(pattern),
  };
  const SLOW = [
    '(a+)+$',
    'a*b|a',
    '(?=(a*))',
    '(?<=(a*))a',
    '(?>a*)b|',
    '.*(?=.*(a))b',
    '(?:(?=(?:(a))*!)a)*b',
  ];

  it.each(SLOW.flatMap((source) => Object.keys(WORK).map((method) => [method, source])))(
    'in %s with %s',
    (method, source) => {
      const pattern = LinearRegExp.parse(source, 'g');
      const work = (text) => WORK[method](pattern, text);
      expect(growthOf((size) => `${'a'.repeat(size)}!`, work)).toBeLessThan(2);
      expect(stepsOf(() => work(`${'a'.repeat(10_000)}!`))).toBeLessThan(100 * 10_000);
    },
  );

  it('on generated patterns', () => {
    const property = fc.property(hardPattern, hardText, hardText, (given, pump, end) => {
      const pattern = new LinearRegExp(given, 'g');
      const textOf = (size) => `${(pump || 'a').repeat(size)}${end}!`;
      expect(growthOf(textOf, (text) => text.match(pattern), 30)).toBeLessThan(3);
    });
    check(property, 400);
  });

  it('and finds a matcher that forgets', () => {
    const pattern = LinearRegExp.parse('a*b');
    const stepsOn = (size) => stepsOf(() => pattern.test('a'.repeat(size)), Infinity) / size;
    expect(stepsOn(1000) / stepsOn(100)).toBeGreaterThan(5);
  });

  it('that it reads', () => {
    const pattern = Object.assign(LinearRegExp.parse('(a+)+b', 'y'), { lastIndex: 500_000 });
    expect(stepsOf(() => pattern.exec('aa '.repeat(300_000)))).toBeLessThan(50);
  });

  it('whatever the number of words', () => {
    const stepsFor = (count) => {
      const words = Array.from({ length: count }, (_, at) => (at * 7919).toString(26).padStart(6, 'x'));
      const pattern = LinearRegExp.from(oneOf(words)).withFlags('gi');
      return stepsOf(() => `${words[7]} `.repeat(100).match(pattern));
    };
    expect(stepsFor(10_000)).toBeLessThan(1.2 * stepsFor(10));
  });
});

it('matches a text that is too long for the engine', () => {
  const text = `"${'a'.repeat(9_000_000)}"`;
  const source = String.raw`^"(?:[^"\\]|\\.)*"$`;
  expect(LinearRegExp.parse(source).test(text)).toBe(true);
  expect(text.replace(LinearRegExp.parse(source, 'g'), '!')).toBe('!');
});
