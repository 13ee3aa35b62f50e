import { field } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { statelessPatterns, validatorPatterns } from '../../../support/corpora.js';
import { nearMisses, sampleTexts, seededRandom } from '../../../support/samples.js';
import { expectOwnVerdict, searching, unlessRefused } from './oracle.js';

it.each([
  ['zod and validator.js', validatorPatterns, 1],
  ['prismjs and uap-core', () => statelessPatterns(1), 0.99],
])('the patterns of %s give their own verdict in a field', (name, load, share) => {
  const random = seededRandom(1);
  const validators = load();
  const refused = validators.filter((validator, at) => {
    const [characters, delimiter] = at % 2 ? [/[^\n]/, '\n'] : [/[^ ;]/, ';'];
    const part = unlessRefused(() => field(searching(validator), characters));
    if (!part) return true;
    const [first, second] = sampleTexts(validator, 2, random).map((text) => text.slice(0, 80));
    const half = first.length >> 1;
    const runs = [first, second, first.slice(half), ...nearMisses(second, random).slice(3)].map((run) =>
      run.toWellFormed(),
    );
    // Half of a match stands before the field, or after it.
    const texts = [
      ...runs.map((run) => run + delimiter + second),
      first.slice(0, half) + delimiter + first.slice(half),
    ];
    expectOwnVerdict(validator, characters, texts, ['', 'a', first.slice(0, half).toWellFormed()], part);
    return false;
  });
  if (process.env.LAW_REPORT)
    console.log(
      name,
      validators.length,
      validators.filter((each) => searching(each) !== each).length,
      refused,
    );
  expect(1 - refused.length / validators.length).toBeGreaterThanOrEqual(share);
});
