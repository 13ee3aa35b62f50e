// progress.test.js holds the meaning against the engine. These are about the form.

import { checkRedos } from 'regexp-algebra/inspect';
import { prefixes } from 'regexp-algebra/language';
import { expect, it } from 'vitest';

it.each([
  [/^(?<zip>\d{5})$/g, /^\d{0,5}$/],
  [/^#[a-f\d]{6}$/i, /^(?:#[\dA-Fa-f]{0,6})?$/],
  [/^(a+)+$/, /^a*$/],
  [/^(?!-)(?!.*--)[a-z-]+$/, /^(?:[a-z](?:-?[a-z])*-?)?$/],
])('writes those of %s as %s', (pattern, expected) => {
  expect(prefixes(pattern)).toBePattern(expected);
});

it('keeps a property by its name, and large counts as they are', () => {
  expect(prefixes(/^\p{L}+ \d$/u).source).toContain('\\p{L}+');
  expect(prefixes(/^(?:[a-z]{1,63}\.){1,126}[a-z]{2,63}$/).source.length).toBeLessThan(150);
});

it.each([/^(?:\w+,?)+;$/, /^(?:\d{1,3}\.){3}\d{1,3}$/, /^[\w.]+@(?:\w+\.)+[a-z]{2,}$/])(
  'gives a pattern that is safe to run for %s',
  async (pattern) => {
    expect((await checkRedos(prefixes(pattern), { timeout: 300_000 })).status).toBe('safe');
  },
);
