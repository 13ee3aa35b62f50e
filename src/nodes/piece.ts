import type { Flags } from '../engine/flags.js';
import { checkLimits } from './limits.js';
import type { Node } from './node.js';
import { newOrigin, type Origin, type Placement } from './origin.js';
import { bindReferences } from './references.js';
import { SHOWN_GROUP } from './traits.js';

/** A pattern before it is a RegExp: what the combinators take and return. */
export interface Piece {
  readonly node: Node;
  /** How to search, and every `i m s u v` that some part has. */
  readonly flags: Flags;
  /** Only a piece with groups that users see has one. */
  readonly origin: Origin | undefined;
  /** The numbers of the groups that a template's own text wrote. */
  readonly ownGroups?: readonly number[];
  /** From `backref`, so in an interpolation it counts as typed there. A copy has had its flags set, and keeps them. */
  readonly asReference?: 'bare' | 'copy';
}

/** Ends one call: checks the limits, and binds the references whose groups have arrived. */
export function finish(node: Node, flags: Flags, parts: readonly Placement[], ownGroups?: number[]): Piece {
  checkLimits(node);
  const origin = node.traits & SHOWN_GROUP ? newOrigin(parts) : undefined;
  return { node: bindReferences(node, origin), flags, origin, ownGroups };
}

/** Notes where a part stands, if it has groups that may be asked for. */
export function place(parts: Placement[], { origin }: Piece, groupsBefore: number): void {
  if (origin) parts.push({ origin, groupsBefore });
}

/** The same groups under a new identity. */
export function copyOf(piece: Piece, node = piece.node, flags = piece.flags): Piece {
  const origin = piece.origin && newOrigin([{ origin: piece.origin, groupsBefore: 0 }]);
  return { node, flags, origin, ownGroups: piece.ownGroups, asReference: piece.asReference && 'copy' };
}
