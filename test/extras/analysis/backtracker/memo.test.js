import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LinearRegExp } from '../../../../src/extras/linear/index.js';
import { oneOf, reader } from '../../../../src/index.js';
import { check } from '../../../support/fuzz.js';
import { hardPattern, hardText } from './patterns.js';
import { growthOf, stepsOf } from './steps.js';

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

  it('in a reader', () => {
    const { read, readAll, replace } = reader(LinearRegExp.parse('(?<word>a*b|a)'), { word: String });
    const work = (text) => [read(text), ...readAll(text), replace(text, () => '')];
    expect(growthOf((size) => 'a'.repeat(size), work)).toBeLessThan(2);
    expect(work('aa')).toEqual([{ word: 'a' }, { word: 'a' }, { word: 'a' }, '']);
  });

  it('on generated patterns', () => {
    const property = fc.property(hardPattern, hardText, hardText, (given, pump, end) => {
      const pattern = new LinearRegExp(given, 'g');
      const textOf = (size) => `${(pump || 'a').repeat(size)}${end}!`;
      expect(growthOf(textOf, (text) => text.match(pattern), 60)).toBeLessThan(3);
    });
    check(property, 400);
  });

  it('and finds a matcher that forgets', () => {
    const pattern = LinearRegExp.parse('a*b');
    const stepsOn = (size) => stepsOf(() => pattern.test('a'.repeat(size)), Infinity) / size;
    expect(stepsOn(1000) / stepsOn(100)).toBeGreaterThan(5);
  });

  it('and wastes few on a bad end, after a long and easy start', () => {
    const pattern = LinearRegExp.parse('^(?:(?:\\d+|\\w+),)*$');
    const stepsOn = (end) => stepsOf(() => pattern.test('17,'.repeat(100_000) + end), 30);
    expect(stepsOn('!') / stepsOn('')).toBeLessThan(5);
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
