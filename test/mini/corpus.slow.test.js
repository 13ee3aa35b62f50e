import { expect } from 'vitest';
import { CORPORA } from '../support/corpora.js';
import { eachCorpus } from '../support/each-corpus.js';
import { nearMisses, sampleTexts, seededRandom } from '../support/samples.js';
import { expectSameOrRefused } from './oracle.js';

/** How many are built with their own flags, and under `u`. Later engines read more of Test262, which only the full tag takes. */
const FLOORS = { prismjs: [3387, 2468], 'uap-core': [1162, 1097], Test262: [813, 376] };

eachCorpus(CORPORA)('builds the patterns of $name as the full tag does', ({ name, load }) => {
  const random = seededRandom(1);
  const [withOwnFlags, inUnicode] = [[], []];
  for (const part of load()) {
    const samples = sampleTexts(part, 2, random).map((text) => text.slice(0, 80));
    const texts = [...samples, ...nearMisses(samples[0], random), `😀${samples[1]}😀`];
    const build = (flags) => expectSameOrRefused(flags, ['(§)?', '\\1'], [part], texts);
    withOwnFlags.push(build(part.flags));
    if (part.flags === '') inUnicode.push(build('u'));
    build(part.ignoreCase ? 'ms' : 'i');
  }
  const counts = [withOwnFlags, inUnicode].map((all) => all.filter(Boolean).length);
  if (process.env.LAW_REPORT) console.log(name, counts, 'of', withOwnFlags.length, inUnicode.length);
  for (const [at, count] of counts.entries()) expect(count).toBeGreaterThanOrEqual(FLOORS[name][at]);
});
