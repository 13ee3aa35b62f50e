// The real engines judge `sourceFor`. `npm run test:targets` installs them, and runs this file.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { sourceFor } from 'regexp-algebra/targets';
import { CORPORA, hasTest262, prismPatterns, uapPatterns, validatorPatterns } from '../../support/corpora.js';
import { anyString } from '../../support/fuzz.js';
import { randomRegExp, randomText, randomTree } from '../../support/random-parts.js';
import { build, BY_COMBINATORS, randomWhole, REFUSALS } from '../../support/random-wholes.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';
import {
  LARGE,
  NEEDED,
  PARTS,
  randomValidator,
  letterTexts,
  randomLetters,
  randomRepeatOrPlace,
  randomStructure,
  smallTexts,
  TRAPS,
} from './cases.js';
import { JUDGES } from './judges/index.js';
import { trial } from './judges/trial.js';

/** The least share of prismjs and uap-core that is exact, in percent. */
const FLOORS = {
  'json-schema': 99,
  html: 99,
  es5: 93,
  pcre2: 99,
  python: 99,
  re2: 72,
  postgres: 95,
  java: 98,
  rust: 70,
  portable: 85,
  oniguruma: 99,
};

const random = seededRandom(1);
const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);
const sample = (arbitrary, runs) =>
  fc.sample(arbitrary, { numRuns: runs * FACTOR, seed: Number(process.env.FUZZ_SEED ?? 1) });

const ODD = ['\r', '\xa0', '٣', 'é', 'ſ', '\u212a', '😀', '\v', '\x85', '\ufeff'];

function withTraps(text) {
  const chars = [...text];
  return [
    `${text}\n`,
    text.replace(/\d/g, '٣'),
    text.replace(/\s/g, '\xa0'),
    `é${text}é`,
    ...ODD.map((odd) => chars.toSpliced(random(chars.length + 1), random(2), odd).join('')),
  ];
}

function casesOf(patterns) {
  return patterns.map((part) => {
    const samples = sampleTexts(part, 4, random);
    return { part, texts: ['', ...samples, ...nearMisses(samples[0], random), ...withTraps(samples[1])] };
  });
}

const REAL = casesOf([...prismPatterns(), ...uapPatterns()]);

function built(tree) {
  try {
    return build(tree, BY_COMBINATORS);
  } catch (error) {
    if (!REFUSALS.includes(error.code)) throw error;
    return 'refused';
  }
}

const withTexts = (parts, text) =>
  fc.record({ part: parts, texts: fc.array(text, { minLength: 12, maxLength: 12 }) });
const OTHERS = {
  ...(hasTest262 && { "Test262's patterns": casesOf(CORPORA.at(-1).load()) }),
  'the validators of zod and validator.js': casesOf(validatorPatterns()),
  'random literals': sample(withTexts(randomRegExp, randomText), 2000),
  'random trees': sample(withTexts(fc.oneof(randomTree.map(built), randomWhole), randomText), 2000),
  'random counts, groups and references': sample(withTexts(randomStructure, smallTexts), 3000),
  'random choices of letters': sample(withTexts(randomLetters, letterTexts), 1000),
};

const ALPHABETS = [/[ -~]/, /[\0-\x7f]/, /[\0-\xff]/, /[ab\nK😀]/u];
OTHERS['patterns with an alphabet'] = [
  ...REAL.filter((_, at) => at % 10 === 0),
  ...OTHERS['random literals'].slice(0, 600),
  ...OTHERS['random counts, groups and references'].slice(0, 600),
  ...PARTS,
].map((each, at) => ({ ...each, alphabet: ALPHABETS[at % ALPHABETS.length] }));
OTHERS['random validators'] = sample(withTexts(randomValidator, smallTexts), 500);

const REPEATS = sample(withTexts(randomRepeatOrPlace, smallTexts), 500);

const strings = [
  ...sample(anyString, 1500).filter((text) => text.isWellFormed()),
  ...Array.from({ length: 256 }, (_, code) => `${String.fromCharCode(code)}0`),
  ...['***=a', '***:a', '(?i)a', '[[:alpha:]]', '\\Qa\\E', '(*UCP)a', 'a{2}', '\u2028', '\u{10ffff}'],
];

function assertNoneWrong(wrong) {
  const shortest = wrong.toSorted((a, b) => a.length - b.length).slice(0, 10);
  assert.ok(wrong.length === 0, `${wrong.length} are wrong:\n${shortest.join('\n')}`);
}

for (const target of process.env.TARGETS?.split(',') ?? Object.keys(JUDGES)) {
  describe(target, () => {
    test('real patterns are exact or refused, and few are refused', async (context) => {
      const { wrong, refused } = await trial(target, REAL);
      assertNoneWrong(wrong);
      if (process.env.LAW_REPORT) console.log(refused.sort().join('\n'));
      const exact = 100 - (100 * refused.length) / REAL.length;
      context.diagnostic(`${exact.toFixed(1)}% of ${REAL.length} are exact`);
      assert.ok(exact >= FLOORS[target]);
    });

    for (const [title, cases] of Object.entries(OTHERS)) {
      test(`${title} are exact or refused`, async (context) => {
        const { wrong, refused } = await trial(target, cases);
        assertNoneWrong(wrong);
        context.diagnostic(`${refused.length} of ${cases.length} refused`);
        assert.ok(refused.length < 0.85 * cases.length);
      });
    }

    test('a search goes on after a reference that fails', async () => {
      const { wrong, refused } = await trial(target, REPEATS);
      assertNoneWrong(wrong);
      // These have no references.
      if (['re2', 'rust', 'portable'].includes(target)) assert.equal(refused.length, REPEATS.length);
      else assert.ok(refused.length < 0.5 * REPEATS.length);
    });

    test('the known traps are avoided', async () => {
      assertNoneWrong((await trial(target, [...TRAPS, ...PARTS])).wrong);
    });

    test('what the engine takes is not refused', async () => {
      assert.deepEqual(
        await trial(
          target,
          NEEDED.filter(({ targets }) => targets.includes(target)),
        ),
        { refused: [], wrong: [] },
      );
    });

    test('nothing is too large for the engine', async () => {
      assertNoneWrong((await trial(target, LARGE)).wrong);
    });

    test('any string matches just itself', async () => {
      const cases = strings.map((part) => ({
        part,
        texts: [part, `${part}\n`, ...nearMisses(part, random)],
      }));
      assert.deepEqual(await trial(target, cases), { refused: [], wrong: [] });
    });

    test('the judge notices pasted source', async () => {
      const cases = ['a', sourceFor(/a/i, target), '('].map((source) => ({ source, texts: ['A'] }));
      for (const { judge } of Object.values(JUDGES[target].readers)) {
        const [pasted, ours, broken] = await judge(cases);
        assert.ok(!pasted.results[0] && ours.results[0] && broken.error);
      }
    });
  });
}
