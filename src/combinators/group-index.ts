import { describe, rangeError } from '../errors.js';
import { shownGroups } from '../nodes/hidden-groups.js';
import { namesIn } from '../nodes/names.js';
import { placesIn } from '../nodes/origin.js';
import type { Piece } from '../nodes/piece.js';
import { toOperand } from './operands.js';

export function groupIndex(piece: Piece, which: unknown): number {
  const index = find(piece, which);
  // A part may start with hidden groups.
  if (index !== undefined) return shownGroups(piece.node).findIndex((number) => number >= index);
  throw rangeError(
    'UNKNOWN_GROUP',
    `groupIndex() finds no group for ${describe(which)}. Pass a name, or a part that went in.`,
  );
}

function find({ node, origin, ownGroups }: Piece, which: unknown): number | undefined {
  if (typeof which === 'string') return namesIn(node).get(which)?.[0];
  if (typeof which === 'number') return ownGroups?.[which - 1];
  const part = toOperand(which, () => 'the argument of groupIndex()');
  return typeof part === 'object' && part.origin ? placesIn(origin).get(part.origin.id)?.[0] : undefined;
}
