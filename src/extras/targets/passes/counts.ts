import { childrenOf, concat, mult } from '../../../nodes/branches.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { unsupported, type Foreign } from '../target.js';
import { isFixed } from '../../analysis/widths.js';

const MOST_STEPS = 100;

/** Spells each count anew, and writes one that is too large for the target as several in a row. */
export function fitCounts(root: Node, target: Foreign): Node {
  const { count: limit = Number.MAX_SAFE_INTEGER, countsMultiply } = target.limits;
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'mult') return node;
    const { min, max, lazy } = node.count;
    if (max === 0 && node.groups === 0) return concat([]);
    const largest = countsMultiply ? Math.floor(limit / productIn(node.body)) : limit;
    if (highest(node) <= largest) return mult(node.body, { min, max, lazy });
    // Where the engine backtracks, each further step would multiply the ways to fail.
    const isSplittable =
      target.references !== 'conditional' &&
      target.references !== 'plain' &&
      node.groups === 0 &&
      (!lazy || isFixed(node.body));
    if (isSplittable && highest(node) <= largest * MOST_STEPS) return inSteps(node, largest);
    const construct = `a count of ${highest(node)}, as it takes at most ${largest} there`;
    throw unsupported(target, construct, 'Use + or *, and check the length apart.');
  });
}

function highest({ count: { min, max } }: Mult): number {
  return max === Infinity ? min : max;
}

const products = new WeakMap<Node, number>();

function productIn(node: Node): number {
  const product =
    products.get(node) ??
    childrenOf(node).reduce((most, child) => Math.max(most, productIn(child)), 1) *
      (node.kind === 'mult' ? Math.max(highest(node), 1) : 1);
  products.set(node, product);
  return product;
}

function inSteps({ body, count }: Mult, largest: number): Node {
  const steps: Node[] = [];
  for (let { min, max } = count; max > 0; [min, max] = [Math.max(min - largest, 0), max - largest]) {
    if (max === Infinity && min <= largest)
      return concat([...steps, mult(body, { min, max, lazy: count.lazy })]);
    steps.push(mult(body, { min: Math.min(min, largest), max: Math.min(max, largest), lazy: count.lazy }));
  }
  return concat(steps);
}
