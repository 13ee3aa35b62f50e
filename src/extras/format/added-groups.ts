import { group, isCapture } from '../../nodes/branches.js';
import type { Node } from '../../nodes/node.js';
import { repointed } from '../../nodes/references.js';
import { HIDDEN_GROUP, SHOWN_GROUP } from '../../nodes/traits.js';
import { nodesWith } from '../../nodes/traverse.js';

/** A capture that is no field, and only says where a node has matched. Pass the whole tree to `renumbered` afterwards. */
export function added(body: Node): Node {
  return group(body, 'capture');
}

export function isAdded(node: Node): boolean {
  return isCapture(node) && !node.hidden && !node.label;
}

/** Puts each backreference back on its group. */
export function renumbered(before: Node, root: Node): Node {
  const numbers = nodesWith(root, SHOWN_GROUP | HIDDEN_GROUP)
    .filter(({ node }) => isCapture(node) && !isAdded(node))
    .map(({ groupsBefore }) => groupsBefore + 1);
  return repointed(before, root, (number) => numbers[number - 1]);
}
