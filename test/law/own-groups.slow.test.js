import { concat, withoutGroups, withPrefix } from 'regexp-algebra';
import { expect } from 'vitest';
import { CORPORA } from '../support/corpora.js';
import { eachCorpus } from '../support/each-corpus.js';
import { nearMisses, sampleTexts, seededRandom } from '../support/samples.js';

eachCorpus(CORPORA)(
  'each pattern of $name keeps its matches without groups, and with a prefix',
  ({ load }) => {
    const random = seededRandom(1);
    for (const { source, flags } of load()) {
      const alone = new RegExp(source, flags.replace(/[gy]/g, ''));
      const [bare, prefixed] = [concat(/()/, withoutGroups(alone), /()/), withPrefix(alone, 'p_')];
      const samples = sampleTexts(alone, 3, random);
      for (const text of [...samples, ...nearMisses(samples[0], random)]) {
        const [expected, first, second] = [alone, bare, prefixed].map((pattern) => pattern.exec(text));
        expect(first && [first.index, ...first], `${alone}`).toEqual(
          expected && [expected.index, expected[0], '', ''],
        );
        expect(second && [...second], `${alone}`).toEqual(expected && [...expected]);
      }
    }
  },
);
