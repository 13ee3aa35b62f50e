import { alt, anchored, concat } from 'regexp-algebra';
import { expect, it } from 'vitest';

it('matches the empty text without parts', () => {
  expect(concat()).toBePattern(/(?:)/);
  expect(concat(concat(), '', /(?:)/, 'a')).toBePattern(/a/);
});

it('adds a group only around a choice that has neighbours', () => {
  expect(concat(/a|b/)).toBePattern(/a|b/);
  expect(concat(/a|b/, /(c|d)/, /[|]/, alt('e'))).toBePattern(/(?:a|b)(c|d)[|]e/);
});

it('takes g, y and d from the first part only', () => {
  expect(concat(/a/dgy, /b/).flags).toBe('dgy');
  expect(concat([/a/g], /b/y).flags).toBe('g');
  expect(concat('a', /b/dgy).flags).toBe('');
});

it('anchors to the whole input, whatever m says', () => {
  expect(anchored(/a|b/)).toBePattern(/^(?:a|b)$/);
  expect(anchored(/a/m).test('a\nb')).toBe(false);
  expect(anchored('a').withFlags('m').test('b\na')).toBe(false);
  expect(anchored(/a$\n^b/m).test('a\nb')).toBe(true);
});
