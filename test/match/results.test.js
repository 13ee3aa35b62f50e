// A pattern with helper groups or shared names lets the engine do the work. The oracle is the standard's own steps,
// which a subclass with an `exec` takes.

import fc from 'fast-check';
import { ComposableRegExp, re, withoutGroups } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { splitShown } from '../../src/match/results.js';
import { withLayout } from '../../src/tools/compile/write/mapped.js';
import { patternCode } from '../../src/tools/compile/write/pattern.js';
import { check, joined, pick } from '../support/fuzz.js';

class Slow extends ComposableRegExp {
  exec(text) {
    return super.exec(text);
  }
}

const PATTERNS = [
  re`(?>\s*,\s*)(\d)`,
  re`(a)?(?>(b)|,*)`,
  re`${/(?<n>a)/}|${re`(?<n>b)(?>1+1?)?`}`,
  re`(?<n>\w)${withoutGroups(/(.)\1/)}?`,
  re`(?>a,?)()()()()()()()()()(b?)()`,
  re`(?>a,?)${new RegExp(`${'()'.repeat(98)}(b?)`)}`,
];

const compiled = (pattern) => new Function('mapped', `return ${patternCode(pattern, '').value}`)(withLayout);
const shown = (match) => [match.index, [...match], { ...match.groups }, match.indices && [...match.indices]];

it.each([
  ['composed', (pattern) => pattern],
  ['compiled', compiled],
])('a %s pattern gives the results of the slow steps', (_, make) => {
  const replacement = joined(pick('$ $ $ $$ $& $` 0 1 1 2 9 <n> <m> < > $1 $10'), { maxLength: 5 });
  const text = joined(fc.constantFrom(...'aabb11, 😀'), { maxLength: 7 });
  const limit = fc.constantFrom(undefined, 0, 1, 2, 5, -1, 2.5, '3');
  const flags = fc
    .subarray([...'dgy'])
    .chain((letters) => pick('_ u v').map((mode) => letters.join('') + mode));
  const property = fc.property(
    fc.constantFrom(...PATTERNS),
    flags,
    text,
    replacement,
    limit,
    (part, letters, input, template, most) => {
      // Bun copies an unknown name, where the standard leaves it out.
      fc.pre(!/\$<(?!n>)/.test(template) || !process.versions.bun);
      const resultsOf = (pattern) => [
        input.split(pattern, most),
        input.replace(Object.assign(pattern, { lastIndex: 1 }), template),
        pattern.lastIndex,
        input.replace(pattern, (...args) => JSON.stringify(args)),
        pattern.global && Array.from(input.matchAll(Object.assign(pattern, { lastIndex: 1 })), shown),
      ];
      const pattern = part.withFlags(letters);
      expect(resultsOf(make(pattern))).toEqual(resultsOf(Slow.from(pattern)));
    },
  );
  check(property, 3000);
});

describe.each([
  ['composed', (pattern) => pattern],
  ['compiled', compiled],
])('a %s pattern', (_, make) => {
  it('steps over an emoji after an empty match, under v', () => {
    expect('😀'.replace(make(re('gv')`(?>\s*,?)`), () => '-')).toBe('-😀-');
  });
});

it('gives the limit of split to the engine, so that it stops there', () => {
  const limits = [];
  const plain = { [Symbol.split]: (text, limit) => (limits.push(limit), text.split(/(, )/, limit)) };
  expect(splitShown(plain, 'a, '.repeat(1000), 2, { groups: 1, helpers: [1], shared: [] })).toEqual([
    'a',
    'a',
  ]);
  expect(limits).toEqual([4]);
});
