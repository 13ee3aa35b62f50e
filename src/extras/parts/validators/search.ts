import { alt, concat, group, mult } from '../../../nodes/branches.js';
import type { Count, Group, Node, Refit } from '../../../nodes/node.js';
import { isAnchored, isLook, someNode } from '../../analysis/queries.js';

/** Whether a search begins at the start of the text, or has moved on. */
export type Beginning = 'start' | 'anywhere';

/** The lazy loop that stands for a search moving on. It is recognised later by this object's identity. */
const SKIP: Count = { min: 0, max: Infinity, lazy: true };

/**
 * A node that, from the start of a text, finds what a search with the validator finds. `step` takes one character
 * of that text. Alternatives that start with `^` need no search, and `convert` can tell where they stand.
 */
export function searchFor(
  validator: Node,
  step: Node,
  convert: (node: Node, from: Beginning) => Node = (node) => node,
): Node {
  const ways = alternativesOf(validator);
  let anchored = ways.filter((way) => isAnchored(way, 0));
  // Groups must keep their numbers, and the first match must stay the first.
  if (validator.groups > 0 && anchored.some((way, at) => way !== ways[at])) anchored = [];
  const isTaken = new Set(anchored);
  const others = ways.filter((way) => !isTaken.has(way));
  const found = anchored.map((way) => convert(way, 'start'));
  if (others.length === 0) return alt(found);
  return alt([...found, concat([mult(step, SKIP), apartFromLoop(convert(alt(others), 'anywhere'))])]);
}

/** A lookahead for such a search. A later `m` can unanchor an alternative, so then the search is written again. */
export function lookFor(validator: Node, step: Node, type: Group['type']): Node {
  const refit: Refit = (changed) =>
    hasStart(changed) ? lookFor(withoutSearch((changed as Group).body), step, type) : changed;
  return group(searchFor(validator, step), type, undefined, { refit });
}

function withoutSearch(search: Node): Node {
  const withoutSkip = (way: Node): Node => {
    const [first, ...rest] = way.kind === 'concat' ? way.items : [way];
    return first?.kind === 'mult' && first.count === SKIP ? concat(rest) : way;
  };
  return alt(alternativesOf(search).map(withoutSkip));
}

function alternativesOf(node: Node): readonly Node[] {
  return node.kind === 'alt' ? node.items : [node];
}

/** If a `^` after `[\s\S]*?` cannot hold, Node 26 fails the whole match. It does not look into a lookahead. */
function apartFromLoop(node: Node): Node {
  return !isLook(node) && hasStart(node) ? group(node, 'ahead') : node;
}

function hasStart(root: Node): boolean {
  return someNode(root, (node) => node.kind === 'assertion' && (node.type === '^' || node.type === 'start'));
}
