import { anchored } from 'regexp-algebra';
import { expect } from 'vitest';
import { CORPORA, validatorPatterns } from '../../../support/corpora.js';
import { eachCorpus } from '../../../support/each-corpus.js';
import { nearMisses, sampleTexts, seededRandom } from '../../../support/samples.js';
import { expectLongestPrefix, expectTrueReport, newCounts } from './oracle.js';

const ALL = [...CORPORA, { name: 'zod and validator.js', load: validatorPatterns, present: true }];

eachCorpus(ALL)('tells the truth about the patterns of $name', ({ name, load }) => {
  const random = seededRandom(1);
  const seen = newCounts();
  for (const [at, pattern] of load().entries()) {
    const [sample] = sampleTexts(pattern, 1, random).map((text) => text.slice(0, 60));
    const texts = [sample, ...nearMisses(sample, random).slice(3, 5)];
    for (const text of texts) expectTrueReport(pattern, text, seen);
    const inner = new RegExp(pattern.source.replace(/^\^(?![*+?{])|(?<!\\)\$$/g, ''), pattern.flags);
    // An anchor inside is a lookaround, and an empty class is a dead end that `progress` sees coming.
    if (at % 3 > 0 || /\(\?<?[=!]|\\[1-9kbB]|(?<![[\\])[$^]|\[\]|\[\^?\\/.test(inner.source)) continue;
    const whole = anchored(inner);
    const report = expectTrueReport(whole, texts[2].toWellFormed(), seen);
    if (report) expectLongestPrefix(whole, texts[2].toWellFormed(), seen);
  }
  if (process.env.LAW_REPORT) console.log(name, seen);
  expect(seen.undecided / seen.asked).toBeLessThanOrEqual(0.001);
  expect(seen.entries).toBeGreaterThan(300);
  expect(seen.prefixes).toBeGreaterThan(30);
});
