// For today's ECMAScript, where the renderer does most of the work.

import { mayBeEmpty } from '../../../convert/widths.js';
import { ASTRAL, codeOf, overlaps, type CodePoints } from '../../../engine/code-points.js';
import { UNICODE } from '../../../engine/flags.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { characterClass, dot } from '../../../nodes/leaves.js';
import type { Class, Node } from '../../../nodes/node.js';
import { spellClass, spellCode } from '../../../nodes/spell.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { hasUnlistedStrings, leafOf } from '../../analysis/sets.js';
import type { Modern } from '../target.js';
import { equalSets, isDot, withinAlphabet } from './alphabet.js';
import { withBoundaries } from './assertions.js';
import { plainCharacters, withinMode } from './characters.js';
import { lowerReferences } from './references.js';
import { joinSingleCharacters } from './single-characters.js';
import { survivesNfc } from './spell.js';

export function lowerModern(root: Node, target: Modern): Node {
  const { alphabet } = target;

  // V8 tries an empty match between the halves of a character. There an assertion that the alphabet makes needless may
  // still matter.
  if (!alphabet || hasUnlistedStrings(root) || (overlaps(alphabet, ASTRAL) && mayBeEmpty(root)))
    return withinMode(lowerReferences(root, target), target);
  const within = withinAlphabet(joinSingleCharacters(plainCharacters(root, target)), alphabet);
  return rewrite(withBoundaries(lowerReferences(within, target), alphabet), ANY_NODE, (node) =>
    node.kind === 'class' ? shortest(codePointsOf(node.bracket), alphabet) : node,
  );
}

function shortest(members: CodePoints, alphabet: CodePoints): Node {
  if (isDot(members, alphabet, '\n\r\u2028\u2029', true)) return dot(0);
  return equalSets(members, alphabet, 'dw')
    .map((set): Class => {
      const leaf = leafOf(set);
      return set.negated || set.listed.length > 0
        ? leaf
        : characterClass(leaf.bracket, UNICODE, set.escapes[0]);
    })
    .reduce((best, each) => (spellClass(each).length < spellClass(best).length ? each : best));
}

export function withStableCharacters(source: string): string {
  return source.replace(/[^\0-\xff]/gu, (char) =>
    survivesNfc(char) ? char : spellCode(codeOf(char), UNICODE),
  );
}
