import { unfolded } from '../convert/unfold.js';
import { group, isCapture } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { referencedGroups, repointed } from '../nodes/references.js';
import { HIDDEN_GROUP, SHOWN_GROUP } from '../nodes/traits.js';
import { rewriteInOrder } from '../nodes/traverse.js';
import { toPiece } from './compose.js';
import type { Operand } from './operands.js';
import { keepReferencesOpen } from './with-prefix.js';

/** Drops each group that no reference needs, and hides the rest. */
export function withoutGroups(operand: Operand): Piece {
  const { node: given, flags } = toPiece(operand);
  const root = unfolded(given, SHOWN_GROUP);
  const needed = [...new Set(referencedGroups(root))].sort((a, b) => a - b);
  const kept = new Map(needed.map((number, at) => [number, at + 1]));
  const changed = withHiddenGroups(root, (number) => kept.has(number));
  const node = repointed(root, changed, (number) => kept.get(number));
  return { node: keepReferencesOpen(node), flags, origin: undefined };
}

/** Hides the groups that are kept, and drops the others. Backreferences must be repointed afterwards. */
export function withHiddenGroups(root: Node, isKept: (number: number) => boolean): Node {
  let seen = 0;
  return rewriteInOrder(root, SHOWN_GROUP | HIDDEN_GROUP, (old, _, backward) => {
    let node = old;
    while (isCapture(node)) {
      if (isKept(++seen)) return group(node.body, 'capture', undefined, { hidden: true });
      // Texts that lost their groups could lose their order there: see convert/backward-order.ts.
      node = backward ? group(node.body, 'plain') : node.body;
    }
    return node;
  });
}
