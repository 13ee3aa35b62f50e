// The module that law.slow.test.js compiles. It also exports what each whole finds before it is compiled.

import fc from 'fast-check';
import { concat, re, withoutGroups } from 'regexp-algebra';
import { CORPORA } from '../../support/corpora.js';
import { fewerOnBun } from '../../support/fuzz.js';
import { randomText } from '../../support/random-parts.js';
import { randomWhole } from '../../support/random-wholes.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';
import { resultsOf } from './results.js';

const random = seededRandom(1);
const seed = Number(process.env.FUZZ_SEED ?? 1);

/** A hidden group, a helper, a shared name and a reference come before the pattern's own groups. */
const neighbour = re`${withoutGroups(/(¦?)\1/)}(?>§?¶?)(?:(?<n>¤)|(?<n>))\k<n>`;

const real = CORPORA.filter(({ present }) => present)
  .flatMap(({ load }) => load())
  .map((pattern) => {
    const samples = sampleTexts(pattern, 3, random);
    const texts = [...samples, `§¤¤${samples[0]}`, ...nearMisses(samples[1], random)];
    return { whole: concat(neighbour, pattern), texts };
  });

const texts = fc.sample(randomText, { numRuns: 12, seed });
const generated = fc
  .sample(randomWhole, { numRuns: fewerOnBun(3000), seed })
  .map((whole) => ({ whole: whole.withFlags('d'), texts }));

/** Node 20 lacks modifiers, so the command refuses a whole that needs one. */
const needsModifier = ({ whole }) => /(?<!\\)\(\?i:/.test(whole.source);

export const cases = [...real, ...generated]
  .filter((each) => !needsModifier(each))
  .map(({ whole, texts }) => ({ whole, texts, expected: resultsOf(whole, texts) }));
