// No automaton has backreferences. For counting steps, one can stand for any text that its group can take.

import { DOT_ALL, IGNORE_CASE } from '../../../engine/flags.js';
import { alt, concat, isLookaround, mult } from '../../../nodes/branches.js';
import { boundReference, dot } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE, BOUND_REFERENCE, lacking } from '../../../nodes/traits.js';
import { rewrite, rewriteInOrder } from '../../../nodes/traverse.js';
import { pathsOf, relationOf } from '../paths.js';

/**
 * Each backreference becomes a copy of its group. Before it stands a backreference to no group, which marks that the
 * engine may fail there.
 */
export function withCopiesForReferences(root: Node): Node {
  const { groups, references } = pathsOf(root);
  let seen = 0;
  return rewriteInOrder(root, BOUND_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'backref' || node.offsets.length === 0) return node;
    const path = references[seen++];
    if (!path) return node;
    const own = node.offsets.flatMap((offset) => groups[groupsBefore + offset - 1] ?? []);
    const copies = own.map((group) =>
      node.flags & IGNORE_CASE && group.node.traits & lacking(node.flags) ? anyText() : textsOf(group.node),
    );
    const isFilled = own.some((group) => relationOf(group, path).isFilled === 'always');
    return concat([boundReference([], false, 0), alt(isFilled ? copies : [...copies, concat([])])]);
  });
}

function textsOf(group: Node): Node {
  return rewrite(group, ANY_NODE, (node) => {
    if (node.kind === 'group') return isLookaround(node.type) ? concat([]) : node.body;
    if (node.kind === 'backref') return anyText();
    return node.kind === 'assertion' ? concat([]) : node;
  });
}

function anyText(): Node {
  return mult(dot(DOT_ALL), { min: 0, max: Infinity, lazy: false });
}
