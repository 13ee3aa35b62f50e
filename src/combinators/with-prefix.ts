import { group, isCapture } from '../nodes/branches.js';
import { checkName } from '../nodes/names.js';
import { copyOf, type Piece } from '../nodes/piece.js';
import { NAMED_GROUP } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { toPiece } from './compose.js';
import type { Operand } from './operands.js';

/** A bound reference goes by its group's place, so it follows by itself. */
export function withPrefix(operand: Operand, prefix: string): Piece {
  if (prefix !== '') checkName(prefix);
  const piece = toPiece(operand);
  const renamed = rewrite(piece.node, NAMED_GROUP, (node) =>
    isCapture(node) && node.name !== undefined ? group(node.body, 'capture', prefix + node.name) : node,
  );
  return copyOf(piece, renamed);
}
