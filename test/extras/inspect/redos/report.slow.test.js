// The error for a missing recheck is tested where it is really missing: in scripts/check-package.js.

import { backref, concat, re } from 'regexp-algebra';
import { checkRedos } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { withMethods, withTag } from '../../../../examples/date-of-birth.js';

/** So that a slow machine cannot turn an answer into 'unknown'. */
const patient = { timeout: 300_000 };

it('finds polynomial and exponential time, with an input that shows it', async () => {
  expect(await checkRedos(/.*(?:.*=.*)/, patient)).toMatchObject({
    status: 'vulnerable',
    complexity: 'polynomial',
    degree: 3,
  });
  expect(await checkRedos(/^(a+)+$/, patient)).toMatchObject({
    status: 'vulnerable',
    complexity: 'exponential',
    attack: expect.stringMatching(/^a{20,}[^a]/),
    recipe: expect.stringContaining('.repeat('),
  });
});

it('finds a fault that only the whole has', async () => {
  expect((await checkRedos(/\s+/, patient)).status).toBe('safe');
  expect((await checkRedos(concat(/\s+/dg, /$/), patient)).status).toBe('vulnerable');
});

it.each([withMethods, withTag, re`^(?:a++)+$`, '(a+)+$'])('calls %s safe', async (part) => {
  expect((await checkRedos(part, patient)).status).toBe('safe');
});

it('gives unknown, never safe, when time runs out or the pattern cannot be read', async () => {
  expect(await checkRedos(/^(a+)+\1$/, { timeout: 0 })).toEqual({ status: 'unknown', reason: 'timeout' });
  expect((await checkRedos(/^([\w--\d]+)+$/v, patient)).status).not.toBe('safe');
});

it.each([
  ['INVALID_PART', null, undefined],
  ['OPEN_REFERENCE', backref('n'), undefined],
  ['INVALID_ARGUMENT', /a/, { timeout: -1 }],
  ['INVALID_ARGUMENT', /a/, { timeOut: 1 }],
])('rejects with %s', async (code, part, options) => {
  await expect(checkRedos(part, options)).rejects.toMatchObject({ code });
});

it.each([/^(?:\w{1,5}-?){1,20}$/, /^(?:\w|\d){1,29}$/, concat(/^/, Array(30).fill(/a?/), 'a'.repeat(30))])(
  'does not call %s safe, whose bounds hide too many ways',
  async (part) => {
    expect(await checkRedos(part, patient)).toMatchObject({
      status: 'unknown',
      reason: expect.stringMatching(/^ambiguous/),
    });
  },
);

it.each([/\/\*[^]*?\*\/|[^]/, /a(?:.*b)?/])(
  'finds that all matches of %s together are quadratic',
  async (part) => {
    expect((await checkRedos(new RegExp(part, 'y'), patient)).status).toBe('safe');
    expect(await checkRedos(new RegExp(part, 'g'), patient)).toMatchObject({
      status: 'vulnerable',
      degree: 2,
    });
  },
);

it.each([
  /\s+/g,
  /\w+|./gy,
  /^(?:\d{1,3}\.){3}\d{1,3}$/,
  /^[\w-]{1,63}(?:\.[\w-]{1,63}){1,20}$/,
  /^(?:ab|ac){1,40}$/,
])('calls %s safe, which has few ways through any one text', async (part) => {
  expect((await checkRedos(part, patient)).status).toBe('safe');
});

it.each([/\w{1,64}@/, /[a-f\d]{40}-/])(
  'proves %s, which is linear, with no time for recheck',
  async (part) => {
    expect(await checkRedos(part, { timeout: 0 })).toEqual({ status: 'safe' });
  },
);

it('reports no attack that is quick', async () => {
  // The proof gives up on the lookbehind, which nothing reaches.
  expect((await checkRedos(/\w{1,64}@|(?<=ab)(?<!ab)(?<=a*)/, patient)).status).toBe('unknown');
});
