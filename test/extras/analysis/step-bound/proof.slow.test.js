// What 'safe' promises, held against a matcher that counts its steps.

import fc from 'fast-check';
import { re } from 'regexp-algebra';
import { checkRedos } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { isLaterEngine, tryRegExp } from '../../../support/engine.js';
import { check, factor, inRow, joined, pick } from '../../../support/fuzz.js';
import { passesBound, stepsToMatch } from '../../../support/step-counter.js';

/** Without time to look for an attack, the proof answers alone. */
const PROOF_ALONE = { timeout: 0 };

const item = inRow(
  pick('a a a [ab] b , . (?:a|a) (?:a|ab) (?:a|)'),
  pick('_ _ ? + * *? {1,3} {1,4} {1,5} {0,30}'),
);
const body = inRow(item, pick('_ _ ,? b? , |a \\b'));
const counted = inRow(
  fc.constant('(?:'),
  body,
  fc.constant(')'),
  pick('_ + * {1,3} {1,7} {1,10} {1,12} {1,20}'),
);
/** recheck calls each of these safe. */
const bounded = inRow(
  pick('(?:'),
  pick('a [ab] .'),
  pick('{1,4} {1,5}'),
  pick('_ ,?'),
  pick('){1,7} ){1,9} ){1,12}'),
);
const condition = fc.oneof(
  pick('(x)(?!a)\\1 (x)(?!a)\\1 (a+)\\1 (?<=a) (?<!a{1,9}) (?=(a+))\\1'),
  inRow(pick('(?= (?! (?<='), body, fc.constant(')')),
);
const randomPattern = fc
  .tuple(
    inRow(
      pick('_ _ ^'),
      fc.oneof(pick('_'), condition),
      fc.oneof(bounded, joined(fc.oneof(counted, counted, item), { minLength: 1, maxLength: 2 })),
      pick('_ % $ (?!a)'),
    ),
    pick('_ _ g y'),
  )
  .map((args) => tryRegExp(...args))
  .filter(Boolean);

const PUMPED = ['', 'xx'].flatMap((start) =>
  ['a', 'ab', 'a,', 'aaaa,'].flatMap((unit) =>
    [32, 200].map((length) => `${start}${''.padEnd(length, unit)}!`),
  ),
);

it('counts steps with a matcher that finds what the engine finds', () => {
  const property = fc.property(
    randomPattern,
    joined(pick('a a b , x %'), { maxLength: 6 }),
    (pattern, text) => {
      const matches = pattern.global
        ? [...text.matchAll(pattern)]
        : [new RegExp(pattern).exec(text)].filter(Boolean);
      expect(stepsToMatch(pattern, text, Infinity).spans).toEqual(
        matches.map(({ index, 0: found }) => [index, index + found.length]),
      );
    },
  );
  check(property, 500);
});

it.skipIf(isLaterEngine)(
  'calls no generated pattern safe that passes the bound on a pumped text',
  async () => {
    const seed = Number(process.env.FUZZ_SEED ?? 1);
    const patterns = fc.sample(randomPattern, { numRuns: 300 * factor, seed });
    const slow = patterns.filter((pattern) => PUMPED.some((text) => passesBound(pattern, text)));
    const wrong = [];
    for (const pattern of slow) {
      if ((await checkRedos(pattern, PROOF_ALONE)).status === 'safe') wrong.push(pattern);
    }
    expect(wrong).toEqual([]);
    expect(slow.length).toBeGreaterThan(50);
  },
);

it.each([
  [/(?:\d{1,4},?){1,10}%/, '1'.repeat(200)],
  [/^(x)(?!a)\1(?:a{1,5}){1,12}$/, `xx${'a'.repeat(30)}!`],
])('does not call %s safe, which is slow', async (pattern, text) => {
  expect(passesBound(pattern, text)).toBe(true);
  expect((await checkRedos(pattern, PROOF_ALONE)).status).not.toBe('safe');
});

it.each([
  /^(?=.{1,253}$)(?:[a-z0-9-]{1,63}\.){1,126}[a-z]{2,63}$/,
  /^[a-z]+$/v,
  /^(?:[[a-z]--[aeiou]]|[\q{ou|ai}])+$/v,
  /^(?=.*\d)(?=.*[a-z]).{8,}$/,
  /^(['"])\w*\1$/,
  /foo(?=bar)\w+/,
  /\b\w+\b/g,
  re`^(?:(?>\w+-?),?)+$`,
])('calls %s safe', async (pattern) => {
  expect((await checkRedos(pattern, PROOF_ALONE)).status).toBe('safe');
});

it('stops at its budget, on a pattern whose instructions double at each level', async () => {
  const pattern = new RegExp(`${'(?=(?:'.repeat(20)}a*${')+)'.repeat(20)}`);
  expect((await checkRedos(pattern, PROOF_ALONE)).status).toBe('unknown');
});
