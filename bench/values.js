// Engines remember the patterns that they have compiled, so no value here is given out twice.

import { prismPatterns, uapPatterns } from '../test/support/corpora.js';
import { seededRandom } from '../test/support/samples.js';

const random = seededRandom(1);

/** Words of 5 to 12 letters. One in eight has a dot, which must be escaped. */
export function freshWords(count) {
  return Array.from({ length: count }, () => {
    const letters = Array.from({ length: 5 + random(8) }, () => 97 + random(26));
    if (random(8) === 0) letters[2] = 46;
    return String.fromCharCode(...letters);
  });
}

let corpus;
let serial = 0;

/** The patterns of prismjs and uap-core that pass a test, each made new by a number at its end. */
export function realPatterns(isUsable) {
  corpus ??= [...prismPatterns(), ...uapPatterns()];
  const usable = corpus.filter(isUsable);
  return () => usable.map(({ source, flags }) => new RegExp(`${source}_${serial++}`, flags));
}
