import { alt, concat, mult } from '../../../nodes/branches.js';
import type { Node } from '../../../nodes/node.js';
import { isAnchored } from '../../analysis/queries.js';

/** Whether a search begins at the start of the text, or has moved on. */
export type Beginning = 'start' | 'anywhere';

/**
 * A node that, from the start of a text, finds what a search with the validator finds. `step` takes one character
 * of that text. Alternatives that start with `^` need no search, and `convert` can tell where they stand.
 */
export function searchFor(
  validator: Node,
  step: Node,
  convert: (node: Node, from: Beginning) => Node = (node) => node,
): Node {
  const ways = validator.kind === 'alt' ? validator.items : [validator];
  let anchored = ways.filter((way) => isAnchored(way, 0));
  // Groups must keep their numbers, and the first match must stay the first.
  if (validator.groups > 0 && anchored.some((way, at) => way !== ways[at])) anchored = [];
  const isTaken = new Set(anchored);
  const others = ways.filter((way) => !isTaken.has(way));
  const found = anchored.map((way) => convert(way, 'start'));
  if (others.length === 0) return alt(found);
  const skipped = mult(step, { min: 0, max: Infinity, lazy: true });
  return alt([...found, concat([skipped, convert(alt(others), 'anywhere')])]);
}
