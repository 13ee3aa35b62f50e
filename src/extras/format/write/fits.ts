// Asks whether a part by itself matches a whole text.

import { anchored } from '../../../combinators/concat.js';
import { unfolded } from '../../../convert/unfold.js';
import type { Piece } from '../../../nodes/piece.js';
import { OPEN_REFERENCE } from '../../../nodes/traits.js';
import { referencedGroups } from '../../../nodes/references.js';
import { asserts, someNode } from '../../analysis/queries.js';
import { Searcher } from '../../analysis/searcher.js';

interface Tester {
  readonly searcher: Searcher | undefined;
  readonly looksOut: boolean;
}

const testers = new WeakMap<Piece, Tester>();

/** `undefined` if it does not, but might beside other text. */
export function fits(piece: Piece, text: string): boolean | undefined {
  const tester = testers.get(piece) ?? testerOf(piece);
  testers.set(piece, tester);
  const { searcher, looksOut } = tester;
  if (!searcher) return true;
  // A proof for the engine would cost more than all the texts of a field.
  const isMatch = searcher.askRun(searcher.runOn(text, 0), text, 0) >= 0;
  return isMatch || (looksOut ? undefined : false);
}

/** A part that refers to a group outside it cannot be asked, and is left to the check of the whole text. */
function testerOf(piece: Piece): Tester {
  const { node } = piece;
  const isOutside = (number: number): boolean => number < 1 || number > node.groups;
  const refersOut = node.traits & OPEN_REFERENCE || referencedGroups(node).some(isOutside);
  const searcher = refersOut ? undefined : new Searcher(anchored(piece));
  return { searcher, looksOut: someNode(unfolded(node), asserts) };
}
