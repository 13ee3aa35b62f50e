import { compare, nearMisses as missesOf, prefixes, progress, samples } from 'regexp-algebra/language';
import { expect, it } from 'vitest';
import { statelessPatterns } from '../../support/corpora.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';
import { stretchTest } from '../../support/small-patterns.js';
import { changed, respelt } from '../../support/variants.js';

/** `npm run test:long` takes them all. */
const PATTERNS = statelessPatterns(process.env.FUZZ_FACTOR ? 1 : 15);
const random = seededRandom(1);

function textsFor(pattern) {
  const texts = sampleTexts(pattern, 3, random);
  return [...texts, ...nearMisses(texts[0], random)];
}

/** The share of patterns for which the check did not end in `UNDECIDED`. */
function decidedShare(check) {
  const decided = PATTERNS.filter((pattern) => {
    try {
      check(pattern);
      return true;
    } catch (error) {
      if (['UNDECIDED', 'TOO_DEEP'].includes(error.code)) return false;
      throw new Error(`With ${pattern}`, { cause: error });
    }
  });
  return decided.length / PATTERNS.length;
}

it('has samples that match and near misses that do not', () => {
  const share = decidedShare((pattern) => {
    const texts = samples(pattern, { count: 5 });
    expect(texts.filter((text) => !pattern.test(text))).toEqual([]);
    if (texts.length === 0) expect(textsFor(pattern).filter((text) => pattern.test(text))).toEqual([]);
    expect(missesOf(pattern, { count: 2 }).filter((text) => pattern.test(text))).toEqual([]);
  });
  expect(share).toBeGreaterThan(0.98);
});

it('calls a respelt copy the same', () => {
  expect(
    decidedShare((pattern) => expect(compare(pattern, respelt(pattern)).relation).toBe('same')),
  ).toBeGreaterThan(0.92);
});

it('misses no difference from a changed copy that a sampled text shows', () => {
  const share = decidedShare((pattern) => {
    const other = changed(pattern, random);
    const { onlyA, onlyB } = compare(pattern, other, { by: 'test' });
    for (const text of [...textsFor(pattern), ...textsFor(other)]) {
      if (pattern.test(text) !== other.test(text)) expect(pattern.test(text) ? onlyA : onlyB).toBeDefined();
    }
  });
  expect(share).toBeGreaterThan(0.9);
});

it('has the progress and the prefixes of sampled texts', () => {
  const share = decidedShare((pattern) => {
    const [takes, mask] = [stretchTest(pattern), prefixes(pattern)];
    for (const text of textsFor(pattern)) {
      const isMatch = takes(text, 0, text.length);
      const start = text.slice(0, random(text.length));
      expect(progress(pattern, text) === 'match').toBe(isMatch);
      expect(mask.test(start)).toBe(progress(pattern, start) !== 'impossible');
      if (isMatch) expect(mask.test(start)).toBe(true);
    }
  });
  expect(share).toBeGreaterThan(0.85);
});
