import { ComposableRegExp, concat, oneOf } from 'regexp-algebra';
import { expect, it } from 'vitest';

const from = (part) => ComposableRegExp.from(part);

it('adds and removes flags for all parts, in a copy', () => {
  const mixed = concat(/a./is, /^b/gm, oneOf('c', 'dd'));
  expect(mixed.withFlags('imsy')).toBePattern(/a.^b(?:dd|c)/imsy);
  expect(mixed.withoutFlags('ims')).toBePattern(/a.^b(?:dd|c)/);
  expect(mixed).toBePattern(/[Aa].^b(?:dd|c)/ms);
  expect(from(/a/dgy).withoutFlags('dg')).toBePattern(/a/y);
});

it('converts the syntax and accepts Unicode folding with u or v', () => {
  expect(from(/s\-{\ud83d\ude00/i).withFlags('u')).toBePattern(/s-\{😀/iu);
  expect(from(/[(a]/u).withFlags('v')).toBePattern(/[\(a]/v);
  expect(from(/a/v).withFlags('u').flags).toBe('v');
  expect(concat(/s/i, /x/iu).withFlags('u')).toBePattern(/sx/iu);
});

it('folds as the whole does when it adds i, and leaves a part that had i', () => {
  expect(concat('s', /k/, /x/u).withFlags('i')).toBePattern(/skx/iu);
  expect(concat(/s/i, /x/u).withFlags('i')).not.toMatchWhole('ſx');
});

it('removes u or v where the pattern can do without', () => {
  expect(from(/\u{61}😀+[\u{62}-c]/u).withoutFlags('u')).toBePattern(/a(?:😀)+[bc]/);
  expect(from(/[[a-f]--c][^x]/v).withoutFlags('uv')).toBePattern(/[abd-f][^x]/);
  expect(from(/a/v).withoutFlags('u').flags).toBe('v');
  for (const part of [/\p{L}/u, /[😀a]/u, /[\q{ab}]/v]) {
    expect(() => from(part).withoutFlags('uv')).toThrowCode('NEEDS_UNICODE');
  }
});

it('refuses bad flags', () => {
  for (const flags of ['x', 'ii', 'uv', 'I'])
    expect(() => from('a').withFlags(flags)).toThrowCode('INVALID_FLAGS');
  expect(() => from('a').withFlags()).toThrowCode('INVALID_ARGUMENT', TypeError);
});
