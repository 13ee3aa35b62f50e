import fc from 'fast-check';
import { fromTree, toTree } from 'regexp-algebra/tree';
import regexpTree from 'regexp-tree';
import { describe, expect, it } from 'vitest';
import { CORPORA } from '../../support/corpora.js';
import { tryRegExp } from '../../support/engine.js';
import { check, syntaxSoup } from '../../support/fuzz.js';
import { nearMisses, sampleTexts, seededRandom } from '../../support/samples.js';

const roundTrip = (part) => fromTree(toTree(part));

/** The texts on which two patterns give another match, or other captures. */
function differences(pattern, other, random) {
  const samples = sampleTexts(pattern, 4, random);
  const result = (regexp, text) => {
    const match = new RegExp(regexp).exec(text);
    return JSON.stringify(match && [match.index, ...match, match.groups]);
  };
  return [...samples, ...nearMisses(samples[0], random)].filter(
    (text) => result(pattern, text) !== result(other, text),
  );
}

describe('a round trip', () => {
  for (const { name, load, present } of CORPORA) {
    it.skipIf(!present)(`keeps the meaning of each pattern that regexp-tree can read in ${name}`, () => {
      const random = seededRandom(1);
      const faults = [];
      let read = 0;
      for (const pattern of load()) {
        try {
          const back = roundTrip(pattern);
          if (differences(pattern, back, random).length > 0) faults.push(`${pattern} became ${back}`);
          read++;
        } catch (error) {
          if (error.code !== 'UNSUPPORTED_TREE') throw error;
          if (regexpTreeReads(pattern)) faults.push(`${pattern}: ${error.message}`);
        }
      }
      if (process.env.LAW_REPORT)
        console.log(`${name}: ${read} of ${load().length} came back from regexp-tree`);
      expect(faults).toEqual([]);
      expect(read).toBeGreaterThan(load().length / 2);
    });
  }

  it('keeps the meaning of random source, or says that regexp-tree cannot read it', () => {
    const random = seededRandom(1);
    const property = fc.property(syntaxSoup, fc.constantFrom('', 'i', 'u'), (source, flags) => {
      const pattern = tryRegExp(source, flags);
      // Node 20 misreads the literal itself where an emoji follows a forward reference.
      if (!pattern || /\\\d😀/.test(source)) return;
      for (const back of [() => roundTrip(pattern), () => fromTree(regexpTree.parse(pattern))]) {
        try {
          expect(differences(pattern, back(), random)).toEqual([]);
        } catch (error) {
          if (error.code !== 'UNSUPPORTED_TREE' && regexpTreeReads(pattern)) throw error;
        }
      }
    });
    check(property, 10_000);
  });
});

function regexpTreeReads(pattern) {
  try {
    return Boolean(regexpTree.parse(pattern));
  } catch {
    return false;
  }
}
