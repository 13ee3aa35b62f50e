import { checkRedos } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { LinearRegExp } from '../../../../src/extras/linear/index.js';
import { CORPORA, statelessPatterns, validatorPatterns } from '../../../support/corpora.js';
import { eachCorpus } from '../../../support/each-corpus.js';
import { isLaterEngine } from '../../../support/engine.js';
import { factor } from '../../../support/fuzz.js';
import { nearMisses, sampleTexts, seededRandom } from '../../../support/samples.js';
import { expectSameResults, newCounts } from './oracle.js';
import { growthOf } from './steps.js';

const ALL = [...CORPORA, { name: 'zod and validator.js', load: validatorPatterns, present: true }];
const hasReference = ({ source }) => /\\[1-9k]/.test(source);

eachCorpus(ALL)('gives what the engine gives for the patterns of $name', ({ name, load }) => {
  const random = seededRandom(1);
  const [plain, referring] = [newCounts(), newCounts()];
  for (const [at, pattern] of load().entries()) {
    const [first, second] = sampleTexts(pattern, 2, random).map((text) => text.slice(0, 50));
    const texts = [first, `${second}\n${nearMisses(first, random)[4]}`];
    expectSameResults(pattern, texts, hasReference(pattern) ? referring : plain, [
      ['dg', 'd', 'dg', 'gy'][at % 4],
    ]);
  }
  if (process.env.LAW_REPORT) console.log(name, plain, referring);
  expect(plain.refused / plain.patterns).toBeLessThan(0.005);
  expect(plain.matched / plain.texts).toBeGreaterThan(0.3);
  expect(plain.departures / plain.texts).toBeLessThan(0.02);
});

/** An attack is a recipe such as `'a' + 'b'.repeat(3000) + '!'`. Here each count is `size`. */
function attackOf(recipe) {
  return new Function('size', `return ${recipe.replace(/'\.repeat\(\d+\)/g, "'.repeat(size)")}`);
}

// To find an attack takes seconds. `npm run test:long` asks for all of them.
it.skipIf(isLaterEngine)(
  'takes linear time on the attacks that checkRedos finds',
  async () => {
    let attacks = 0;
    for (const pattern of statelessPatterns(factor > 1 ? 1 : 40).filter((each) => !hasReference(each))) {
      const { status, recipe } = await checkRedos(pattern, { timeout: 1000 });
      if (status !== 'vulnerable') continue;
      const linear = new LinearRegExp(pattern, `${pattern.flags}g`);
      expect(
        growthOf(attackOf(recipe), (text) => text.match(linear), 500),
        `${pattern} on ${recipe}`,
      ).toBeLessThan(2.5);
      attacks++;
    }
    if (process.env.LAW_REPORT) console.log(attacks, 'attacks');
    expect(attacks).toBeGreaterThan(1);
  },
  6_000_000,
);
