// A demand is one rule of a pattern: a lookaround, an anchor, a quantifier's bound or a class. For each there is a
// shape whose texts break it once, and meet all the others.

import { subtract, type CodePoints } from '../../../engine/code-points.js';
import type { Flags } from '../../../engine/flags.js';
import {
  everyCharacter,
  inRow,
  isCheck,
  oneOf,
  partsOf,
  times,
  withParts,
  type Shape,
} from '../../analysis/shape.js';
import { Random } from './random.js';

/** The most telling demands come first, as there may be more demands than near misses to give. */
const KINDS = ['look', 'count', 'class', 'character'] as const;

interface Demand {
  readonly kind: (typeof KINDS)[number];
  /** It is made only if it is needed, as that copies all that stands beside the demand. */
  readonly broken: () => Shape;
}

/** At most `most` such shapes. */
export function brokenShapes(root: Shape, flags: Flags, random: Random, most: number): Shape[] {
  const demands = random.shuffled([...demandsOf(root, everyCharacter(flags))]);
  demands.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return demands.slice(0, most).map(({ broken }) => broken());
}

function* demandsOf(shape: Shape, all: CodePoints): Generator<Demand> {
  yield* ownDemands(shape, all);
  // There are no demands inside a negative lookaround, or under `{0}`.
  if (
    isCheck(shape) ||
    (shape.kind === 'look' && shape.negated) ||
    (shape.kind === 'count' && shape.max === 0)
  )
    return;
  for (const [at, part] of partsOf(shape).entries()) {
    for (const { kind, broken } of demandsOf(part, all))
      yield { kind, broken: () => around(shape, at, broken()) };
  }
}

function* ownDemands(shape: Shape, all: CodePoints): Generator<Demand> {
  if (shape.kind === 'look' || isCheck(shape)) {
    yield { kind: 'look', broken: () => ({ kind: 'look', body: shape, behind: false, negated: true }) };
  } else if (shape.kind === 'count') {
    const rounds = [shape.min - 1, shape.max + 1].filter((each) => each >= 0 && each < Infinity);
    for (const each of rounds) yield { kind: 'count', broken: () => times(shape.body, each, each) };
  } else if (shape.kind === 'set') {
    const isLetter = shape.set.length <= 2 && shape.set.every(([from, to]) => from === to);
    yield { kind: isLetter ? 'character' : 'class', broken: () => oneOf(subtract(all, shape.set)) };
  }
}

/** The shape with one child replaced by `broken`, and with every match forced through that child. */
function around(shape: Shape, at: number, broken: Shape): Shape {
  switch (shape.kind) {
    case 'alt':
      return broken;
    case 'concat':
      return { ...shape, items: shape.items.with(at, broken) };
    case 'count':
      return inRow(broken, times(shape.body, Math.max(shape.min - 1, 0), shape.max - 1));
    default:
      return withParts(shape, () => broken);
  }
}
