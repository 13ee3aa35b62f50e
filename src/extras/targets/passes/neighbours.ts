// Works out what kinds of character must stand on each side of a node. Knowing that, a pass can often write something
// shorter.

import {
  ASTRAL,
  codePointsIn,
  isSubset,
  overlaps,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { childrenOf, isLookaround, withChildren } from '../../../nodes/branches.js';
import { codePointsOf, codePointsOfEscape } from '../../../nodes/class-contents.js';
import type { Node } from '../../../nodes/node.js';

/** A set of the bits below. */
export type Kinds = number;

export const WORD = 1;
/** A character of none of these kinds, or the end of the input. */
export const OTHER = 2;
export const BEYOND_BMP = 4;
/** An assertion may come before that character. */
export const CHECKED = 8;
/** The match may be empty. */
export const FREE = 16;

type Side = 'start' | 'end';

const edges = { start: new WeakMap<Node, Kinds>(), end: new WeakMap<Node, Kinds>() };

/** The kinds of character that a node matches at its start, or at its end. */
export function edgeOf(node: Node, side: Side): Kinds {
  const kinds = edges[side].get(node) ?? findEdge(node, side);
  edges[side].set(node, kinds);
  return kinds;
}

function findEdge(node: Node, side: Side): Kinds {
  const inner = (): Kinds[] => childrenOf(node).map((child) => edgeOf(child, side));
  switch (node.kind) {
    case 'text':
      return node.text
        ? kindsOf(codePointsIn(Array.from(node.text).at(side === 'start' ? 0 : -1) ?? ''))
        : FREE;
    case 'class':
      return kindsOf(codePointsOf(node.bracket));
    case 'assertion':
      return (side === 'start' ? ['$', 'end'] : ['^', 'start']).includes(node.type) ? OTHER : CHECKED | FREE;
    case 'group':
      return isLookaround(node.type) ? CHECKED | FREE : edgeOf(node.body, side);
    case 'mult':
      return edgeOf(node.body, side) | (node.count.min === 0 ? FREE : 0);
    case 'alt':
      return inner().reduce((all, kinds) => all | kinds, 0);
    case 'concat':
      return (side === 'start' ? inner() : inner().reverse()).reduce(then, FREE);
    default:
      return WORD | OTHER | BEYOND_BMP | CHECKED | FREE;
  }
}

function kindsOf(members: CodePoints): Kinds {
  const word = codePointsOfEscape('\\w');
  // Whether these two are word characters depends on the flags.
  const mayBeWord = overlaps(members, union([...word, ...codePointsIn('ſ\u212a')]));
  return (
    (mayBeWord ? WORD : 0) |
    (isSubset(members, word) ? 0 : OTHER) |
    (overlaps(members, ASTRAL) ? BEYOND_BMP : 0)
  );
}

function then(near: Kinds, far: Kinds): Kinds {
  return near & FREE ? (near & ~FREE) | far : near;
}

type Change = (node: Node, before: Kinds, after: Kinds) => Node | undefined;

/** Rebuilds a tree, parents first. It goes on inside a node only if `change` returns `undefined` for it. */
export function withNeighbours(node: Node, change: Change, before: Kinds = FREE, after: Kinds = FREE): Node {
  const changed = change(node, before, after);
  if (changed) return changed;
  // Lookarounds and atomic groups commit to a match without regard to their neighbours.
  if (node.kind === 'group' && (node.type === 'atomic' || isLookaround(node.type))) before = after = FREE;
  if (node.kind === 'mult' && node.count.max > 1) {
    before |= edgeOf(node.body, 'end') & ~FREE;
    after |= edgeOf(node.body, 'start') & ~FREE;
  }
  const children = childrenOf(node);
  if (node.kind !== 'concat')
    return withChildren(
      node,
      children.map((child) => withNeighbours(child, change, before, after)),
    );
  const befores = passing(children, 'end', before);
  const afters = passing(children.toReversed(), 'start', after).reverse();
  return withChildren(
    node,
    children.map((child, at) => withNeighbours(child, change, befores[at], afters[at])),
  );
}

/** For each item, the kinds of character that the items before it in the list end with. */
function passing(items: readonly Node[], side: Side, outside: Kinds): Kinds[] {
  let behind = outside;
  return items.map((item) => {
    const kinds = behind;
    behind = then(edgeOf(item, side), behind);
    return kinds;
  });
}
