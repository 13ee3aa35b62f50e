import fc from 'fast-check';
import { ComposableRegExp, re } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { check } from '../support/fuzz.js';
import { leavesOf, matches, someCall, startsIn, UNSPECIFIED } from '../support/oracle.js';
import { randomText, randomTree } from '../support/random-parts.js';
import { build, BY_COMBINATORS, REFUSALS } from '../support/random-wholes.js';

const OPENINGS = {
  capture: '(',
  plain: '(?:',
  atomic: '(?>',
  ahead: '(?=',
  notAhead: '(?!',
  behind: '(?<=',
  notBehind: '(?<!',
};
const joinedBy = (separator, parts) =>
  re({ raw: ['', ...parts.map((_, at) => (at < parts.length - 1 ? separator : ''))] }, ...parts);

const BY_TAG = {
  concat: (_, parts) => joinedBy('', parts),
  alt: (_, parts) => (parts.length > 0 ? joinedBy('|', parts) : re`${[]}`),
  oneOf: (_, parts) => re`${parts}`,
  mult: ({ bounds, options }, [part]) =>
    re(
      { raw: ['', '{', ',', `}${options.lazy ? '?' : ''}${options.possessive ? '+' : ''}`] },
      part,
      ...bounds,
    ),
  group: ({ kind }, [part]) => re({ raw: [OPENINGS[kind], ')'] }, part),
  anchored: (_, [part]) => re`^${part}$`,
  twice: (_, [part]) => re`${part}${part}`,
  echo: (_, [part]) => re`(${part})\1`,
};

/** The pattern, or the code of a refusal that the manual lists. */
function attempt(tree, calls) {
  try {
    return ComposableRegExp.from(build(tree, calls)).withFlags('y');
  } catch (error) {
    if (!REFUSALS.includes(error.code)) throw error;
    return error.code;
  }
}

function execAt(pattern, text, lastIndex) {
  const match = Object.assign(pattern, { lastIndex }).exec(text);
  return match && [pattern.lastIndex, match.slice(1)];
}

/** What is atomic depends on the direction, and the oracle only reads forwards. */
const isAtomic = ({ kind, options }) => kind === 'atomic' || options?.possessive;
const hasAtomicInLookbehind = (tree) =>
  someCall(tree, (call) => /ehind/.test(call.kind) && someCall(call, isAtomic));
const texts = fc.array(randomText, { minLength: 8, maxLength: 8 });

it('random trees match what their parts match alone', () => {
  const seen = { trees: 0, refused: 0, compared: 0, matched: 0 };
  check(
    fc.property(randomTree, texts, (tree, samples) => {
      fc.pre(!hasAtomicInLookbehind(tree));
      seen.trees++;
      const whole = attempt(tree, BY_COMBINATORS);
      if (typeof whole === 'string') return void seen.refused++;
      const isUnicode = /[uv]/.test(whole.flags);
      // The stated exception: without `u`, a part reads whole characters in a Unicode whole.
      const readsOtherwise =
        isUnicode && leavesOf(tree).some((leaf) => leaf.flags !== undefined && !/[uv]/.test(leaf.flags));
      for (const sample of samples) {
        const text = readsOtherwise ? sample.replace(/[\ud800-\udfff]/g, '') : sample;
        for (const start of startsIn(text, isUnicode)) {
          const actual = execAt(whole, text, start);
          const [end, captures] = matches(tree, text, start).next().value ?? [];
          const expected = captures
            ? [end, captures.map((value, at) => (value === UNSPECIFIED ? actual?.[1][at] : value))]
            : null;
          expect(actual, `${whole} on ${JSON.stringify(text)} at ${start}`).toEqual(expected);
          seen.compared++;
          if (end > start) seen.matched++;
        }
      }
    }),
    2000,
  );
  expect(seen.refused / seen.trees).toBeLessThan(0.2);
  expect(seen.matched / seen.compared).toBeGreaterThan(0.03);
});

it('the tag agrees with the combinators', () => {
  check(
    fc.property(randomTree, texts, (tree, samples) => {
      const results = (pattern) =>
        typeof pattern === 'string'
          ? pattern
          : samples.map((text) => startsIn(text, true).map((start) => execAt(pattern, text, start)));
      expect(results(attempt(tree, BY_TAG))).toEqual(results(attempt(tree, BY_COMBINATORS)));
    }),
    1000,
  );
});
