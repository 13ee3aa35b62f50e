// The small tag must throw, or give what the full one gives.

import * as full from 'regexp-algebra';
import * as mini from 'regexp-algebra/mini';
import { expect } from 'vitest';
import { startsIn } from '../support/oracle.js';

const shown = (match) => match && [match.index, [...match], { ...match.groups }];

const searchByEngine = (pattern, text) => Object.assign(pattern, { lastIndex: 0 }).exec(text);

/** Node 26's search for `[^a]$` misses an emoji, or finds it, by how the class is spelled. A sticky match is right. */
function searchByStarts(pattern, text) {
  if (pattern.sticky || !/[^\0-\uffff]/u.test(text)) return searchByEngine(pattern, text);
  const sticky = new pattern.constructor(pattern, `${pattern.flags}y`);
  const matchAt = (lastIndex) => Object.assign(sticky, { lastIndex }).exec(text);
  return startsIn(text, true).map(matchAt).find(Boolean) ?? null;
}

/** Whether it was built. */
export function expectSameOrRefused(flags, raw, values, texts) {
  const shownCall = JSON.stringify([flags, raw, values.map(String)]);
  return expectSame((library) => library.re(flags)({ raw }, ...values), shownCall, texts);
}

export function expectSameConcat(parts, texts) {
  return expectSame((library) => library.concat(parts), JSON.stringify(parts.map(String)), texts);
}

function expectSame(build, shownCall, texts) {
  let small;
  try {
    small = build(mini);
  } catch (error) {
    if (error.code === 'INVALID_PART') expect(() => build(full), shownCall).toThrow();
    else if (error.code !== 'NEEDS_FULL') throw error;
    return false;
  }
  const title = `${shownCall} as ${small}`;
  let expected;
  expect(() => (expected = build(full)), title).not.toThrow();
  expect(small.constructor).toBe(RegExp);
  expect(small.flags.replace(/[^dgy]/g, '')).toBe(expected.flags.replace(/[^dgy]/g, ''));
  const search = /[uv]/.test(small.flags) && small.source.includes('$') ? searchByStarts : searchByEngine;
  const matchesOf = (pattern) => texts.map((text) => shown(search(pattern, text)));
  expect(matchesOf(small), `${title} on ${JSON.stringify(texts)}`).toEqual(matchesOf(expected));
  return true;
}
