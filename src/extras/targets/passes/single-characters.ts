// What always takes one character, written as one class. That spares a lookahead, and keeps a lookbehind to one length.

import {
  codePointsIn,
  intersect,
  isOneCodePoint,
  subtract,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { concat, withChildren } from '../../../nodes/branches.js';
import { setOf } from '../../../nodes/char-set.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLook } from '../../analysis/queries.js';
import { leafOf } from '../../analysis/sets.js';

/** For a tree of plain characters. */
export function oneCharacterOf(node: Node): CodePoints | undefined {
  if (node.kind === 'class') return codePointsOf(node.bracket);
  if (node.kind === 'text')
    return node.text && isOneCodePoint(node.text) ? codePointsIn(node.text) : undefined;
  if (node.kind === 'group') return node.type === 'plain' ? oneCharacterOf(node.body) : undefined;
  const sets = node.kind === 'alt' ? node.items.map(oneCharacterOf) : [undefined];
  return sets.every((set) => set !== undefined) ? union(sets.flat()) : undefined;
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
