import { UNICODE } from '../../engine/flags.js';
import type { Wording } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { rewrite } from '../../nodes/traverse.js';
import { parse } from '../../parse/source.js';
import { isLook } from '../analysis/queries.js';

/** Reads source under `u`, and notes on each of its lookarounds what it is for. */
export function lookaroundsFor(maker: Wording['maker'], source: string): Piece {
  const piece = parse(source, UNICODE);
  const node = rewrite(piece.node, ANY_NODE, (each) =>
    isLook(each) ? { ...each, wording: { maker } } : each,
  );
  return { ...piece, node };
}
