import { alt, backref, ComposableRegExp, concat, group, optional, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';

it('keeps a backreference on its own group when the part is used twice', () => {
  const pair = concat(group(/a|b/, 'x'), backref('x'));
  expect(concat(pair, pair)).toBePattern(/(?<x>a|b)\k<x>(?<x_2>a|b)\k<x_2>/);
  expect(group(concat(/\1(a)/, /(b)\1/))).toBePattern(/(\2(a)(b)\3)/);
});

it('finds a group by name, by part or by number', () => {
  const quote = /(['"])/;
  expect(concat(/(x)/, group('a', 'n'), backref('n'))).toBePattern(/(x)(?<n>a)\k<n>/);
  expect(concat(/(x)/, optional(quote), backref(quote))).toBePattern(/(x)(['"])?\2/);
  expect(concat(/(x)/, /(y)/, backref(2), '0')).toBePattern(/(x)(y)(?:\2)0/);
});

it('refers to whichever group of a shared name took part', () => {
  const pattern = concat(alt(group('a', 'n'), group('b', 'n')), backref('n').oneOrMore()).anchored();
  expect(['aaa', 'bb', 'ab', 'b'].filter((text) => pattern.test(text))).toEqual(['aaa', 'bb']);
});

it('compares case exactly, unless it is given i', () => {
  const letter = group(/[a-z]/i);
  expect(concat(letter, backref(letter))).not.toMatchWhole('aA');
  expect(concat(letter, backref(letter).withFlags('i'))).toMatchWhole('aA');
  expect(re('i')`${letter}${backref(letter)}`).toMatchWhole('aA');
});

it('refuses what can name no one group', () => {
  const part = group('a');
  expect(() => concat(part, part, backref(part))).toThrowCode('AMBIGUOUS_GROUP');
  expect(() => concat(part, backref(2))).toThrowCode('UNKNOWN_GROUP');
  expect(() => backref(/a/)).toThrowCode('UNKNOWN_GROUP');
  expect(() => backref(0)).toThrowCode('UNKNOWN_GROUP', RangeError);
  expect(() => backref('a b')).toThrowCode('INVALID_NAME');
  expect(() => backref()).toThrowCode('INVALID_PART');
});

describe('an open reference', () => {
  const open = concat('-', backref('n')).optional();

  it('closes when its group arrives', () => {
    expect(concat(group('a', 'n'), open)).toMatchWhole('a-a');
    expect(concat(/(?<n>a)/, re`-\k<n>`.withFlags('u'))).toMatchWhole('a-a');
  });

  it.each([
    () => open.test(''),
    () => open.exec(''),
    () => ''.match(open),
    () => ''.matchAll(open.withFlags('g')),
    () => ''.replace(open, ''),
    () => ''.search(open),
    () => ''.split(open),
    () => open.toRegExp(),
    () => new ComposableRegExp(open, 'y').test(''),
    () => new ComposableRegExp(open, 'i'),
  ])('throws in %s', (call) => {
    expect(call).toThrowCode('OPEN_REFERENCE');
    expect(call).toThrow('"n"');
  });
});
