import { group, isCapture } from '../nodes/branches.js';
import { checkLimits } from '../nodes/limits.js';
import { checkName, namesIn } from '../nodes/names.js';
import type { Node } from '../nodes/node.js';
import { copyOf, type Piece } from '../nodes/piece.js';
import { NAMED_GROUP, OPEN_REFERENCE } from '../nodes/traits.js';
import { rewrite, rewriteInOrder } from '../nodes/traverse.js';
import { toPiece } from './compose.js';
import type { Operand } from './operands.js';

/** A bound reference goes by its group's place, so it follows by itself. */
export function withPrefix(operand: Operand, prefix: string): Piece {
  if (prefix !== '') checkName(prefix);
  const piece = toPiece(operand);
  const renamed = rewrite(piece.node, NAMED_GROUP, (node) =>
    isCapture(node) && node.name !== undefined ? group(node.body, 'capture', prefix + node.name) : node,
  );
  checkLimits(renamed);
  return copyOf(piece, keepReferencesOpen(renamed));
}

/** An open reference waits for a group outside this part, even if one inside has its name now. */
export function keepReferencesOpen(root: Node): Node {
  if (!(root.traits & OPEN_REFERENCE)) return root;
  const names = namesIn(root);
  return rewriteInOrder(root, OPEN_REFERENCE, (node, groupsBefore) => {
    if (node.kind !== 'open') return node;
    const strangers = names.get(node.name ?? '')?.map((number) => number - groupsBefore);
    return { ...node, strangers, writtenFor: -1 };
  });
}
