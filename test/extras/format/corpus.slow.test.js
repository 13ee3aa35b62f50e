import { expect } from 'vitest';
import { CORPORA, validatorPatterns } from '../../support/corpora.js';
import { eachCorpus } from '../../support/each-corpus.js';
import { sampleTexts, seededRandom } from '../../support/samples.js';
import { expectAllCaptures, newCounts } from './all-captures.js';

const ALL = [...CORPORA, { name: 'zod and validator.js', load: validatorPatterns, present: true }];

// No pattern may be refused.
eachCorpus(ALL)('gives every capture of the patterns of $name', ({ name, load }) => {
  const random = seededRandom(1);
  const seen = newCounts();
  for (const pattern of load().filter(({ source }) => /\((?!\?)/.test(source)))
    expectAllCaptures(pattern, sampleTexts(pattern, 4, random), seen);
  if (process.env.LAW_REPORT) console.log(name, seen);
  expect(seen.matches).toBeGreaterThan(2 * seen.patterns);
  expect(seen.patterns).toBeGreaterThan(50);
});
