// Small questions about a tree.

import { unfolded } from '../../convert/unfold.js';
import { MULTILINE, STICKY } from '../../engine/flags.js';
import { alt, childrenOf, concat, isLookaround } from '../../nodes/branches.js';
import type { Group, Node } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { walk } from '../../nodes/traverse.js';

export function findNode(root: Node, test: (node: Node) => boolean): Node | undefined {
  const seen = new Set<Node>();
  let found: Node | undefined;
  walk(root, ANY_NODE, (node) => {
    if (found || seen.has(node)) return false;
    if (test(node)) found = node;
    return Boolean(seen.add(node));
  });
  return found;
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  return findNode(root, test) !== undefined;
}

export function isLook(node: Node): node is Group {
  return node.kind === 'group' && isLookaround(node.type);
}

export function asserts(node: Node): boolean {
  return node.kind === 'assertion' || isLook(node);
}

export function isNever(node: Node): boolean {
  return node.kind === 'alt' && node.items.length === 0;
}

/** The index of a sequence's first item, or of its last. */
export type Side = 0 | -1;

/** Whether each match starts at the start of the text, or ends at its end. */
export function isAnchored(node: Node, side: Side): boolean {
  if (node.kind === 'assertion')
    return !(node.flags & MULTILINE) && (side ? ['$', 'end'] : ['^', 'start']).includes(node.type);
  if (node.kind === 'alt') return node.items.every((item) => isAnchored(item, side));
  if (node.kind === 'group') return !isLookaround(node.type) && isAnchored(node.body, side);
  const items = node.kind === 'concat' ? node.items : [];
  const outermost = side ? items.findLast((item) => !isLook(item)) : items.find((item) => !isLook(item));
  return outermost !== undefined && isAnchored(outermost, side);
}

/** Whether a search has only one index to try. */
export function hasOneStart({ node, flags }: Piece): boolean {
  return (flags & STICKY) !== 0 || isAnchored(unfolded(node), 0);
}

/** Simplifies a node without groups, if one of its children can never match. */
export function withoutDeadWays(node: Node): Node {
  if (node.kind === 'alt' || !childrenOf(node).some(isNever)) return node;
  const passes = node.kind === 'mult' ? node.count.min === 0 : isLook(node) && node.type.startsWith('not');
  return passes ? concat([]) : alt([]);
}
