// Patterns over a few letters, with all that makes a linear matcher hard.

import fc from 'fast-check';
import { ComposableRegExp } from 'regexp-algebra';
import { inRow, joined, pick } from '../../../support/fuzz.js';

const quantifier = pick('_ _ _ * + *? +? ? ?? {2} {0,2} {1,3}? {2,} *+ ++');

const { choices } = fc.letrec((tie) => ({
  choices: fc
    .array(joined(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((items) => items.join('|')),
  term: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.oneof(
      inRow(pick('a a b . [ab] (a) (b) () (a|ab|b|ba|aab|)'), quantifier),
      pick(String.raw`a b \b \B ^ $ .* (.*) a* (?:ab|a|abb|b|.|bab)`),
    ),
    inRow(pick('( ( (?: (?>'), tie('choices'), ')', quantifier),
    inRow(pick('(?= (?= (?! (?<= (?<= (?<!'), tie('choices'), ')'),
  ),
}));

/** Empty repetitions, and captures in lookarounds and atomic groups, at any depth. */
export const hardPattern = choices
  .filter((source) => source.length < 70)
  .map((source) => {
    try {
      return ComposableRegExp.parse(source);
    } catch (error) {
      if (error.code !== 'INVALID_SYNTAX') throw error;
      return undefined;
    }
  })
  .filter(Boolean);

export const hardText = joined(fc.constantFrom(...'aaabb '), { maxLength: 6, size: 'max' });
