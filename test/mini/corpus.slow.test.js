import { expect, it } from 'vitest';
import { CORPORA } from '../support/corpora.js';
import { nearMisses, sampleTexts, seededRandom } from '../support/samples.js';
import { expectSameOrRefused } from './oracle.js';

const FLOORS = { prismjs: [1, 0.96], 'uap-core': [1, 1], Test262: [0.8, 0.7] };

it.each(CORPORA.filter(({ present }) => present))(
  'builds the patterns of $name as the full tag does',
  ({ name, load }) => {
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
    const shares = [withOwnFlags, inUnicode].map((all) => all.filter(Boolean).length / all.length);
    if (process.env.LAW_REPORT) console.log(name, shares, inUnicode.length);
    for (const [at, share] of shares.entries()) expect(share).toBeGreaterThanOrEqual(FLOORS[name][at]);
  },
);
