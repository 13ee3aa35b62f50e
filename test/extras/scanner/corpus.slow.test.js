import lodash from 'lodash';
import { it } from 'vitest';
import { statelessPatterns } from '../../support/corpora.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';
import { expectToScanAsEachRuleAlone } from './oracle.js';

it('scans as each real pattern does alone, four at a time', () => {
  const random = seededRandom(1);
  for (const rules of lodash.chunk(statelessPatterns(1), 4)) {
    const samples = rules.map((rule) => sampleTexts(rule, 1, random)[0].slice(0, 60));
    const texts = samples.flatMap((text) => [`${'§'.repeat(10)} ${text}`, nearMisses(text, random)[0]]);
    expectToScanAsEachRuleAlone(rules, texts);
  }
});
