// A plan is a pattern whose alternatives and repetitions are decided: a sequence of sets, with the lookarounds that
// must still hold. It heads for the goals that are not reached yet, and is random otherwise. For a backreference, even
// the characters of its group are chosen.

import {
  EMPTY,
  inRow,
  leastLength,
  oneOf,
  partsOf,
  shapesIn,
  withParts,
  type Shape,
} from '../../analysis/shape.js';
import type { Goal, Goals } from './goals.js';
import type { Random } from './random.js';

type Count = Extract<Shape, { kind: 'count' }>;

export interface Planning {
  readonly goals: Goals;
  readonly random: Random;
  /** The groups that a reference repeats. */
  readonly repeated: ReadonlySet<number>;
  /** How many characters the plan may have beyond the shortest match. */
  readonly slack: number;
  /** How many repetitions a quantifier may have beyond its minimum, when that is left to chance. */
  readonly spread: number;
  readonly spend: (steps: number) => void;
}

export function planOf(root: Shape, planning: Planning): { plan: Shape; reached: Goal[] } {
  const { goals, random, repeated, spread, spend } = planning;
  let { slack } = planning;
  const reached: Goal[] = [];
  const captures = new Map<number, Shape>();
  const isOpen = (shape: Shape, choice: number): boolean =>
    goals.isOpen({ shape, choice }) &&
    !reached.some((goal) => goal.shape === shape && goal.choice === choice);

  function choose(shape: Shape, choice: number, length: number): void {
    if (isOpen(shape, choice)) reached.push({ shape, choice });
    slack -= length - leastLength(shape);
  }

  /** With `isSpelled`, each character is chosen now. */
  function plan(shape: Shape, isSpelled: boolean): Shape {
    spend(1);
    switch (shape.kind) {
      case 'set': {
        const code = isSpelled && shape.set.length > 0 ? random.character(shape.set) : undefined;
        return code === undefined ? shape : oneOf([[code, code]]);
      }
      case 'concat':
        return withParts(shape, (item) => plan(item, isSpelled));
      case 'alt':
        return shape.isBoundary ? shape : plan(alternativeOf(shape), isSpelled);
      case 'count': {
        const rounds = roundsOf(shape);
        spend(rounds);
        return { kind: 'concat', items: Array.from({ length: rounds }, () => round(shape, isSpelled)) };
      }
      case 'group': {
        const body = plan(shape.body, isSpelled || repeated.has(shape.number));
        if (repeated.has(shape.number)) captures.set(shape.number, withoutLookarounds(body));
        return body;
      }
      case 'reference':
        return inRow(...shape.groups.map((number) => captures.get(number) ?? EMPTY));
      case 'atomic':
        return plan(shape.body, isSpelled);
      case 'look':
        return lookaround(shape);
    }
  }

  function alternativeOf(shape: Shape): Shape {
    const items = partsOf(shape);
    spend(items.length >> 3);
    const fitting = [...items.entries()].filter(
      ([, item]) => leastLength(item) - leastLength(shape) <= slack,
    );
    const [choice, item] = fitting.find(([at, each]) => isOpen(shape, at) || goals.hasOpen(each)) ??
      random.pick(fitting) ?? [0, oneOf([])];
    if (fitting.length > 0) choose(shape, choice, leastLength(item));
    return item;
  }

  function roundsOf(shape: Count): number {
    const { body, min, max } = shape;
    const each = leastLength(body);
    const most = Math.min(max, min + Math.floor(Math.max(slack, 0) / Math.max(each, 1)));
    const least = min === 0 && most > 0 && goals.hasOpen(body) ? 1 : min;
    const byChance = Math.min(least + random.below(spread + 1), most);
    const rounds = [least, most].find((choice) => isOpen(shape, choice)) ?? byChance;
    if (rounds > 0) choose(shape, rounds, rounds * each);
    else if (isOpen(shape, 0)) reached.push({ shape, choice: 0 });
    return rounds;
  }

  function round({ body, groupsBefore = 0, lastGroup = 0 }: Count, isSpelled: boolean): Shape {
    for (const number of captures.keys())
      if (groupsBefore < number && number <= lastGroup) captures.delete(number);
    return plan(body, isSpelled);
  }

  /**
   * A lookaround is left undecided, unless it captures. If a backreference in it cannot be known, the engine's check
   * has the last word.
   */
  function lookaround(shape: Extract<Shape, { kind: 'look' }>): Shape {
    const inside = [...shapesIn(shape)];
    spend(inside.length);
    const isExact = inside.every(
      (each) => each.kind !== 'atomic' && !(each.kind === 'group' && repeated.has(each.number)),
    );
    if (isExact) return withCaptures(shape);
    return shape.negated ? EMPTY : { ...shape, body: plan(shape.body, false) };
  }

  const withCaptures = (shape: Shape): Shape =>
    shape.kind === 'reference' ? plan(shape, false) : withParts(shape, withCaptures);

  return { plan: plan(root, false), reached };
}

function withoutLookarounds(shape: Shape): Shape {
  return shape.kind === 'look' || (shape.kind === 'alt' && shape.isBoundary)
    ? EMPTY
    : withParts(shape, withoutLookarounds);
}
