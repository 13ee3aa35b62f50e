// The small tag must throw, or give what the full one gives.

import { re as full } from 'regexp-algebra';
import { re } from 'regexp-algebra/mini';
import { expect } from 'vitest';

const shown = (match) => match && [match.index, [...match], { ...match.groups }];

/** Whether it was built. */
export function expectSameOrRefused(flags, raw, values, texts) {
  let small;
  try {
    small = re(flags)({ raw }, ...values);
  } catch (error) {
    if (error.code !== 'NEEDS_FULL') throw error;
    return false;
  }
  const title = `${JSON.stringify([flags, raw, values.map(String)])} as ${small}`;
  let expected;
  expect(() => (expected = full(flags)({ raw }, ...values)), title).not.toThrow();
  expect(small.constructor).toBe(RegExp);
  expect(small.flags.replace(/[^dgy]/g, '')).toBe(expected.flags.replace(/[^dgy]/g, ''));
  const matchesOf = (pattern) =>
    texts.map((text) => shown(Object.assign(pattern, { lastIndex: 0 }).exec(text)));
  expect(matchesOf(small), `${title} on ${JSON.stringify(texts)}`).toEqual(matchesOf(expected));
  return true;
}
