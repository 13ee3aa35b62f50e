import { unfolded } from '../convert/unfold.js';
import { group, isCapture } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { referencedGroups, repointed } from '../nodes/references.js';
import { HIDDEN_GROUP, SHOWN_GROUP } from '../nodes/traits.js';
import { nodesWith, rewriteInOrder } from '../nodes/traverse.js';
import { toPiece } from './compose.js';
import type { Operand } from './operands.js';
import { keepReferencesOpen } from './with-prefix.js';

/** Drops each group that no reference needs, and hides the rest. The fields of a format stay, without names. */
export function withoutGroups(operand: Operand): Piece {
  const { node: given, flags } = toPiece(operand);
  const root = unfolded(given, SHOWN_GROUP);
  const kept = renumbered(root);
  let seen = 0;
  const change = (old: Node, _: number, backward: boolean): Node => {
    let node = old;
    while (isCapture(node)) {
      const { label } = node;
      if (kept.has(++seen)) return group(node.body, 'capture', undefined, { hidden: !label, label });
      // Texts that lost their groups could lose their order there: see convert/backward-order.ts.
      node = backward ? group(node.body, 'plain') : node.body;
    }
    return node;
  };
  const changed = rewriteInOrder(root, SHOWN_GROUP | HIDDEN_GROUP, change);
  const node = repointed(root, changed, (number) => kept.get(number));
  return { node: keepReferencesOpen(node), flags, origin: undefined };
}

/** The new number of each group that stays, by its old one. */
function renumbered(root: Node): Map<number, number> {
  const needed = new Set(referencedGroups(root));
  for (const { node, groupsBefore } of nodesWith(root, SHOWN_GROUP))
    if (isCapture(node) && node.label) needed.add(groupsBefore + 1);
  return new Map([...needed].sort((a, b) => a - b).map((number, at) => [number, at + 1]));
}
