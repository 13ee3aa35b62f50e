// What the engine would reject for its size is refused here, where the error can say why.

import { codePointsIn } from '../../../engine/code-points.js';
import { childrenOf } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { unsupported, type Foreign, type Size } from '../target.js';
import { asserts, someNode } from './features.js';
import { mayBeEmpty, widthOf } from './widths.js';

export function checkNesting({ depth }: Node, target: Foreign): void {
  const { depth: most = Infinity } = target.limits;
  if (depth > most)
    throw unsupported(target, `nesting deeper than ${most} levels`, 'Put parts side by side.');
}

export function checkSize(root: Node, target: Foreign): void {
  const { size, way } = target.limits;
  if ((size && sizeOf(root, size, new Map()) > size.most) || (way && longestWay(root) > way))
    throw unsupported(target, 'a pattern this large', 'Split it, or lower the counts that it repeats by.');
}

function longestWay(node: Node): number {
  if (node.kind === 'text') return node.size;
  const ways = childrenOf(node).map(longestWay);
  if (node.kind === 'alt') return ways.reduce((a, b) => Math.max(a, b), 0);
  return ways.length === 0 ? 1 : sum(ways) * (node.kind === 'mult' ? copiesOf(node) : 1);
}

function copiesOf({ count: { min, max } }: Mult): number {
  return Math.max(max === Infinity ? min + 1 : max, 1);
}

function sizeOf(node: Node, size: Size, known: Map<Node, number>): number {
  const found = known.get(node) ?? estimate(node, size, (child) => sizeOf(child, size, known));
  known.set(node, found);
  return found;
}

function estimate(
  node: Node,
  { ofSet, ofStep, loopsCharacters, ofLink = 0 }: Size,
  of: (child: Node) => number,
): number {
  const inside = sum(childrenOf(node).map(of));
  switch (node.kind) {
    case 'text':
      return sum(Array.from(node.text, (char) => ofSet(codePointsIn(char))));
    case 'class':
      return ofSet(codePointsOf(node.bracket));
    case 'concat': {
      let row = 0;
      return inside + ofLink * sum(node.items.map((item) => (row = mayBeEmpty(item) ? row + of(item) : 0)));
    }
    case 'alt':
      return inside + ofStep * (node.items.length + 1);
    case 'mult': {
      const copies = copiesOf(node);
      if (loopsCharacters && 'flags' in node.body && widthOf(node.body)[1] === 1)
        return 2 * inside + 2 * ofStep;
      // Assertions on a way that takes nothing are combined in every order.
      const links = mayBeEmpty(node.body)
        ? copies * (copies > 1 && someNode(node.body, asserts) ? 300 : 1)
        : 0;
      return copies * (inside + 3 * ofStep) * (1 + ofLink * links);
    }
    default:
      return inside + 2 * ofStep;
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
