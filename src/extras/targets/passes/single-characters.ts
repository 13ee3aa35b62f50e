// Writes a node that always matches one character as one class. That spares a lookahead, and keeps a lookbehind to one
// length.

import { setOfNode } from '../../../convert/one-character.js';
import { intersect, subtract, type CodePoints } from '../../../engine/code-points.js';
import { concat, withChildren } from '../../../nodes/branches.js';
import { codePointsOfSet, setOf } from '../../../nodes/char-set.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLook } from '../../analysis/queries.js';
import { leafOf } from '../../analysis/sets.js';

export function oneCharacterOf(node: Node): CodePoints | undefined {
  const set = setOfNode(node);
  return set && codePointsOfSet(set);
}

export function joinSingleCharacters(root: Node): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind === 'concat') return withoutLooksAtOne(node);
    if (!isLook(node)) return node;
    const body = rewrite(node.body, ANY_NODE, (inner) => {
      const set = inner.kind === 'alt' || inner.kind === 'group' ? oneCharacterOf(inner) : undefined;
      return set?.length ? leafOf(setOf(set)) : inner;
    });
    return withChildren(node, [body]);
  });
}

/** `(?!a)\w` is `[^\Wa]`. */
function withoutLooksAtOne(sequence: Extract<Node, { kind: 'concat' }>): Node {
  const items: Node[] = [];
  for (let item of sequence.items) {
    for (let look = items.at(-1); look?.kind === 'group'; look = items.at(-1)) {
      if (look.type !== 'ahead' && look.type !== 'notAhead') break;
      const [seen, taken] = [oneCharacterOf(look.body), oneCharacterOf(item)];
      if (!seen || !taken) break;
      item = leafOf(setOf((look.type === 'ahead' ? intersect : subtract)(taken, seen)));
      items.pop();
    }
    items.push(item);
  }
  return items.length < sequence.items.length ? concat(items) : sequence;
}
