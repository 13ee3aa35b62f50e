// Since 1.8, Rust's crate factors out a start that all alternatives share. If that start can have several lengths,
// the order of trying changes: `.*\.tar|.*\.gz` finds all of `f.tar.gz`. An alternative that never matches stops it.

import { isFixed } from '../../../convert/widths.js';
import { codeOf, invert, overlaps, type CodePoints } from '../../../engine/code-points.js';
import { alt, childrenOf, isCapture } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { verbatim } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isValidator } from './lookarounds.js';

export function keepStartsApart(root: Node): Node {
  if (isValidator(root)) return root;
  return rewrite(root, ANY_NODE, (node) =>
    node.kind === 'alt' && mayShareStart(node.items) ? alt([node, verbatim('a^')]) : node,
  );
}

/** It errs towards yes, as the crate compares its own form of each alternative. */
function mayShareStart(ways: readonly Node[]): boolean {
  if (ways.length < 2 || ways.some((way) => isFixed(way) || way.kind === 'mult' || isCapture(way)))
    return false;
  const [first = [], ...others] = ways.map(firstSetOf);
  return others.every((set) => overlaps(set, first));
}

/** All characters, where that cannot be told at a glance. */
function firstSetOf(node: Node): CodePoints {
  if (node.kind === 'text' && node.text) return [[codeOf(node.text), codeOf(node.text)]];
  if (node.kind === 'class') return codePointsOf(node.bracket);
  const [first] = childrenOf(node);
  return first && node.kind !== 'alt' ? firstSetOf(first) : invert([]);
}
