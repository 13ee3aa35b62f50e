import { group, isCapture } from '../../nodes/branches.js';
import { boundReference } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import { BOUND_REFERENCE, HIDDEN_GROUP, SHOWN_GROUP } from '../../nodes/traits.js';
import { nodesWith, rewriteInOrder } from '../../nodes/traverse.js';

/** A capture that is no field, and only says where a node has matched. Pass the whole tree to `renumbered` afterwards. */
export function added(body: Node): Node {
  return group(body, 'capture');
}

export function isAdded(node: Node): boolean {
  return isCapture(node) && !node.hidden && !node.label;
}

/** Puts each backreference back on its group. */
export function renumbered(root: Node): Node {
  const numbers = nodesWith(root, SHOWN_GROUP | HIDDEN_GROUP)
    .filter(({ node }) => isCapture(node) && !isAdded(node))
    .map(({ groupsBefore }) => groupsBefore + 1);
  return rewriteInOrder(root, BOUND_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'backref') return node;
    const last = numbers.findLastIndex((number) => number <= groupsBefore);
    const offsets = node.offsets.map((offset) => (numbers[last + offset] ?? 0) - groupsBefore);
    return boundReference(offsets, false, node.flags);
  });
}
