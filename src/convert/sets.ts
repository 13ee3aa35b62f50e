// What a tree takes, as plain sets of characters, for the code that reasons about texts.

import { BMP, codePointsIn, intersect, type CodePoints } from '../engine/code-points.js';
import { UNICODE, type Flags } from '../engine/flags.js';
import { equivalents } from '../engine/folding.js';
import { bracket, hasPropertyOfStrings, mayHoldStrings } from '../nodes/brackets.js';
import { codePointsOfSet, setOf } from '../nodes/char-set.js';
import { characterClass } from '../nodes/leaves.js';
import type { Class, Dot, Node, Text } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { ANY_NODE } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { stringsAsChoice } from './case.js';
import { convertText } from './mode.js';
import { codePointsOfLeaf, setOfNode } from './one-character.js';
import { pairSurrogates } from './surrogates.js';
import { unfolded } from './unfold.js';

/** The tree with no shortcuts, and no class that holds strings. The engine does not list those of a property. */
export function inSingleCharacters({ node: root, flags }: Piece, refuse: (property: Class) => never): Node {
  return rewrite(unfolded(flags & UNICODE ? pairSurrogates(root) : root), ANY_NODE, (node) => {
    if (node.kind !== 'class' || !mayHoldStrings(node.bracket)) return node;
    return hasPropertyOfStrings(node.bracket) ? refuse(node) : stringsAsChoice(node);
  });
}

/** The set of each character that a leaf takes, in a whole with these flags. Without `u`, those are code units. */
export function setsOf(leaf: Text | Class | Dot, whole: Flags): CodePoints[] {
  if (leaf.kind === 'text') {
    const chars = whole & UNICODE ? Array.from(convertText(leaf, UNICODE).text) : leaf.text.split('');
    return chars.map((char) => codePointsIn(equivalents(char, leaf.flags)));
  }
  return [
    whole & UNICODE ? codePointsOfSet(setOfNode(leaf) ?? setOf([])) : intersect(codePointsOfLeaf(leaf), BMP),
  ];
}

/** What `\b` takes for word characters under these flags. */
export function wordCharacters(flags: Flags): CodePoints {
  return codePointsOfLeaf(characterClass(bracket([{ kind: 'escape', source: '\\w' }]), flags));
}
