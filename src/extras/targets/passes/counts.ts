import { mayBeEmpty, isFixed } from '../../../convert/widths.js';
import { alt, childrenOf, concat, mult, repeat } from '../../../nodes/branches.js';
import { verbatim } from '../../../nodes/leaves.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { asserts } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';

const MOST_STEPS = 100;

/** Spells each quantifier anew, and writes one that is too large for the target as several in a row. */
export function fitCounts(root: Node, target: Foreign): Node {
  const { count: limit = Number.MAX_SAFE_INTEGER, countsMultiply } = target.limits;
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'mult') return node;
    const { min, max } = node.count;
    // Oniguruma reads `{2}?` as optional, and Java does not undo the captures in a `{1}`.
    const lazy = node.count.lazy && min < max;
    if (min === 1 && max === 1) return node.body;
    if (max === 0 && node.groups === 0) return concat([]);
    const largest = countsMultiply ? Math.floor(limit / productIn(node.body)) : limit;
    if (highest(node) <= largest) return mult(countable(node.body, target), { min, max, lazy });
    // Where the engine backtracks, each further quantifier in the row would multiply the paths that can fail.
    const isSplittable =
      target.references !== 'conditional' &&
      target.references !== 'plain' &&
      node.groups === 0 &&
      (target.onlyTests ? !mayBeEmpty(node.body) : !lazy || isFixed(node.body));
    if (isSplittable && highest(node) <= largest * MOST_STEPS)
      return (target.onlyTests ? inNestedSteps : inSteps)(node, largest);
    const construct = `a quantifier of ${highest(node)}, as it takes at most ${largest} there`;
    throw unsupported(target, construct, 'Use + or *, and check the length apart.');
  });
}

/** An empty group after an assertion makes it a sequence. */
function countable(body: Node, { noCountedAssertions }: Foreign): Node {
  return noCountedAssertions && isBare(body) ? concat([body, verbatim('(?:)')]) : body;
}

function isBare(node: Node): boolean {
  const isSeenThrough = node.kind === 'alt' || (node.kind === 'group' && node.type === 'plain');
  return isSeenThrough ? childrenOf(node).some(isBare) : asserts(node);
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
    const [least, most] = [Math.min(min, largest), Math.min(max, largest)];
    steps.push(
      count.lazy && least < most
        ? mult(body, { min: least, max: most, lazy: true })
        : repeat(body, least, most),
    );
  }
  return concat(steps);
}

/**
 * For engines that may backtrack. Each quantifier starts only once the one before is full, so each length has one
 * path.
 */
function inNestedSteps(node: Mult, largest: number): Node {
  const { body, count } = node;
  if (count.max === Infinity) return inSteps(node, largest);
  const upTo = (most: number): Node => {
    if (most <= largest) return repeat(body, 0, most);
    const further = concat([repeat(body, largest, largest), upTo(most - largest)]);
    return alt([further, repeat(body, 0, largest - 1)]);
  };
  return concat([
    inSteps({ ...node, count: { ...count, max: count.min } }, largest),
    upTo(count.max - count.min),
  ]);
}
