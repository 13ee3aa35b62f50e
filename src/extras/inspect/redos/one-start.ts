import { isLookaround } from '../../../nodes/branches.js';
import type { Node } from '../../../nodes/node.js';

/** What a node can cost from one start, on any text: its steps, and its ways to match. */
type Cost = readonly [steps: number, ways: number];

/** As if every test passed and every way were tried. With an endless count, it is `Infinity`. */
export function stepsFromOneStart(node: Node): number {
  return costOf(node)[0];
}

function costOf(node: Node): Cost {
  switch (node.kind) {
    case 'concat':
      return node.items
        .map(costOf)
        .reduce(([steps, ways], next) => [steps + ways * next[0], ways * next[1]], [1, 1]);
    case 'alt':
      return node.items
        .map(costOf)
        .reduce(([steps, ways], next) => [steps + next[0], ways + next[1]], [1, 0]);
    case 'group': {
      const [steps, ways] = costOf(node.body);
      return [steps, isLookaround(node.type) || node.type === 'atomic' ? 1 : ways];
    }
    case 'mult': {
      const [steps, ways] = costOf(node.body);
      const { min, max } = node.count;
      if (max === Infinity || steps === Infinity) return [Infinity, Infinity];
      return [1 + steps * sumOfPowers(ways, 0, max - 1), sumOfPowers(ways, min, max)];
    }
    default:
      return [Math.max(node.size, 1), 1];
  }
}

function sumOfPowers(base: number, from: number, to: number): number {
  return base <= 1 ? to - from + 1 : (base ** from * (base ** (to - from + 1) - 1)) / (base - 1);
}
