import { isCheck, type Shape } from '../shape.js';

/** The most that a shape can cost from one start index, on any text: its steps, and the number of paths that match. */
type Cost = readonly [steps: number, ways: number];

/** Assumes that every test passes and every path is tried. With an unbounded quantifier, the cost is `Infinity`. */
export function stepsFromOneStart(shape: Shape): number {
  return costOf(shape, false)[0];
}

function costOf(shape: Shape, backward: boolean): Cost {
  const inside = (part: Shape): Cost => costOf(part, backward);
  if (isCheck(shape)) return [1, 1];
  switch (shape.kind) {
    case 'concat':
      return (backward ? shape.items.toReversed() : shape.items)
        .map(inside)
        .reduce(([steps, ways], next) => [steps + ways * next[0], ways * next[1]], [1, 1]);
    case 'alt':
      return shape.items
        .map(inside)
        .reduce(([steps, ways], next) => [steps + next[0], ways + next[1]], [1, 0]);
    case 'group':
      return inside(shape.body);
    case 'look':
      return [costOf(shape.body, shape.behind)[0], 1];
    case 'atomic':
      // An atomic group is a lookahead and a backreference, which reads the text again.
      return [2 * inside(shape.body)[0], 1];
    case 'count': {
      const [steps, ways] = inside(shape.body);
      const { min, max } = shape;
      if (max === Infinity || steps === Infinity) return [Infinity, Infinity];
      return [1 + steps * sumOfPowers(ways, 0, max - 1), sumOfPowers(ways, min, max)];
    }
    case 'set':
    case 'reference':
      return [1, 1];
  }
}

function sumOfPowers(base: number, from: number, to: number): number {
  return base <= 1 ? to - from + 1 : (base ** from * (base ** (to - from + 1) - 1)) / (base - 1);
}
