// The sets of patterns and texts that each target is judged on.

import fc from 'fast-check';
import { CORPORA, hasTest262, prismPatterns, uapPatterns, validatorPatterns } from '../../support/corpora.js';
import { anyString } from '../../support/fuzz.js';
import { randomRegExp, randomText, randomTree } from '../../support/random-parts.js';
import { build, BY_COMBINATORS, randomWhole, REFUSALS } from '../../support/random-wholes.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';
import {
  PARTS,
  randomValidator,
  letterTexts,
  randomLetters,
  randomRepeatOrPlace,
  randomStructure,
  smallTexts,
  randomOptionalReference,
} from './cases.js';

export const random = seededRandom(1);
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
export const SETS = {
  'real patterns': REAL,
  ...(hasTest262 && { "Test262's patterns": casesOf(CORPORA.at(-1).load()) }),
  'the validators of zod and validator.js': casesOf(validatorPatterns()),
  'random literals': sample(withTexts(randomRegExp, randomText), 2000),
  'random trees': sample(withTexts(fc.oneof(randomTree.map(built), randomWhole), randomText), 2000),
  'random counts, groups and references': sample(withTexts(randomStructure, smallTexts), 3000),
  'random choices of letters': sample(withTexts(randomLetters, letterTexts), 1000),
};

const ALPHABETS = [/[ -~]/, /[\0-\x7f]/, /[\0-\xff]/, /[ab\nK😀]/u];
SETS['patterns with an alphabet'] = [
  ...REAL.filter((_, at) => at % 10 === 0),
  ...SETS['random literals'].slice(0, 600),
  ...SETS['random counts, groups and references'].slice(0, 600),
  ...PARTS,
].map((each, at) => ({ ...each, alphabet: ALPHABETS[at % ALPHABETS.length] }));
SETS['random validators'] = sample(withTexts(randomValidator, smallTexts), 500);
SETS['references that fail in a search'] = sample(withTexts(randomRepeatOrPlace, smallTexts), 500);
SETS['references under each quantifier'] = sample(randomOptionalReference, 600);

export const strings = [
  ...sample(anyString, 1500).filter((text) => text.isWellFormed()),
  ...Array.from({ length: 256 }, (_, code) => `${String.fromCharCode(code)}0`),
  ...['***=a', '***:a', '(?i)a', '[[:alpha:]]', '\\Qa\\E', '(*UCP)a', 'a{2}', '\u2028', '\u{10ffff}'],
];
