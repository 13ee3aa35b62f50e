import * as library from 'regexp-algebra';
import { describe, expect, it } from 'vitest';

const { backref, concat, group, precededBy, re } = library;

it.each([
  [undefined, /(a|b)/],
  ['n', /(?<n>a|b)/],
  [{ name: 'größe' }, /(?<größe>a|b)/],
  [{ kind: 'plain' }, /(?:a|b)/],
  [{ kind: 'ahead' }, /(?=a|b)/],
  [{ kind: 'notAhead' }, /(?!a|b)/],
  [{ kind: 'behind' }, /(?<=a|b)/],
  [{ kind: 'notBehind' }, /(?<!a|b)/],
])('makes a group from %j', (options, expected) => {
  expect(group(/a|b/, options)).toBePattern(expected);
  expect(concat(/a|b/).group(options)).toBePattern(expected);
});

it('refuses a bad name or kind', () => {
  for (const options of ['', '1a', 'a>b', { name: 1 }, { name: 'a', kind: 'ahead' }]) {
    expect(() => group('a', options)).toThrowCode('INVALID_NAME');
  }
  for (const options of [{ kind: 'lookahead' }, { nmae: 'a' }, 1, /a/]) {
    expect(() => group('a', options)).toThrowCode('INVALID_ARGUMENT', TypeError);
  }
});

it.each([
  ['followedBy', /(a)(?=(b))/g],
  ['notFollowedBy', /(a)(?!(b))/g],
  ['precededBy', /(?<=(b))(a)/g],
  ['notPrecededBy', /(?<!(b))(a)/g],
])('%s is a function and a method, and searches as its first part does', (name, expected) => {
  expect(library[name](/(a)/g, /(b)/y)).toBePattern(expected);
  expect(concat(/(a)/g)[name](/(b)/y)).toBePattern(expected);
});

describe('a lookbehind', () => {
  it.each([/(a)\1/, /\1(a)/, /(?=(a))\1/, /(a)(?=\1)/])(
    'refuses %s, whose backreference it would break',
    (part) => {
      expect(() => precededBy('x', part)).toThrowCode('REFERENCE_IN_LOOKBEHIND');
      expect(() => re`(?<!(${part}))`).toThrowCode('REFERENCE_IN_LOOKBEHIND');
    },
  );

  it('takes a backreference that keeps its direction, or whose group is outside', () => {
    expect(precededBy('a', /(?=(a)\1)/).exec('abaa').index).toBe(2);
    expect(re`(?<=(?=${/(a)\1/}))`.exec('abaa').index).toBe(2);
    expect(concat(group(/./, 'c'), precededBy('!', backref('c').mult(2))).exec('ab!cc!')[0]).toBe('c!');
    expect(re`(?<=\1(a))b`.exec('abaab').index).toBe(4);
  });
});
