// What a leaf's flags and set operations mean, worked into the leaf.

import { caseSensitiveClass, stringsAsChoice } from '../../../convert/case.js';
import { convertText } from '../../../convert/mode.js';
import { setOfNode } from '../../../convert/one-character.js';
import { codePointsIn } from '../../../engine/code-points.js';
import { IGNORE_CASE, SETS, UNICODE } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import { clip } from '../../../errors.js';
import { hasPropertyOfStrings, mayHoldStrings } from '../../../nodes/brackets.js';
import { alt, childrenOf, concat } from '../../../nodes/branches.js';
import { codePointsOfSet, setOf } from '../../../nodes/char-set.js';
import { text } from '../../../nodes/leaves.js';
import { checkConstructs } from '../../../nodes/limits.js';
import type { Class, Node, Text } from '../../../nodes/node.js';
import { spellClass } from '../../../nodes/spell.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { leafOf, plainClass } from '../../analysis/sets.js';
import { unsupported, type Modern, type Target } from '../target.js';

/** Afterwards only texts and plain classes take characters, and none has `i`. */
export function plainCharacters(root: Node, target: Target): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind === 'text') return plainText(node);
    if (node.kind === 'class' && mayHoldStrings(node.bracket))
      return plainCharacters(choiceOf(node, target), target);
    const isNever = node.kind === 'alt' && node.items.length === 0;
    return isNever || node.kind === 'class' || node.kind === 'dot' ? plainClass(node) : node;
  });
}

/** The renderer does the rest, but cannot take `v` from a class, nor `i` from a property of strings. */
export function withinMode(root: Node, target: Modern): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'class' || !(node.flags & SETS)) return node;
    if (target.mode & SETS && !(node.flags & IGNORE_CASE)) return node;
    return mayHoldStrings(node.bracket) ? withinMode(choiceOf(node, target), target) : plainClass(node);
  });
}

function plainText(leaf: Text): Node {
  const whole = convertText(leaf, UNICODE).text;
  checkConstructs(whole.length);
  if (!(leaf.flags & IGNORE_CASE)) return text(whole, UNICODE);
  return concat(
    Array.from(whole, (char) => {
      const cases = equivalents(char, leaf.flags);
      return cases === char ? text(char, UNICODE) : leafOf(setOf(codePointsIn(cases)));
    }),
  );
}

function choiceOf(leaf: Class, target: Target): Node {
  if (hasPropertyOfStrings(leaf.bracket)) {
    const construct = `the property of strings in ${clip(spellClass(leaf))}`;
    throw unsupported(target, construct, 'List the strings with oneOf(), and use no i there.');
  }
  const isEmptyClass = (item: Node): boolean =>
    item.kind === 'class' && codePointsOfSet(setOfNode(caseSensitiveClass(item)) ?? setOf([])).length === 0;
  const [choice = leaf] = childrenOf(stringsAsChoice(leaf));
  return choice.kind === 'alt' ? alt(choice.items.filter((item) => !isEmptyClass(item))) : choice;
}
