// The goals that the samples of a pattern should reach: each alternative, and each quantifier's minimum and maximum.

import { EMPTY, inRow, partsOf, times, withParts, type Shape } from '../../analysis/shape.js';

/** The index of an alternative, or a number of repetitions. */
export interface Goal {
  readonly shape: Shape;
  readonly choice: number;
}

export class Goals {
  readonly all: Goal[] = [];
  readonly #open = new Map<Shape, Set<number>>();
  /** How many goals are not reached yet in each shape, its own included. */
  readonly #inside = new Map<Shape, number>();
  readonly #parents = new Map<Shape, Shape>();

  constructor(private readonly root: Shape) {
    const pending = [root];
    for (const shape of pending) {
      // There are no goals inside a negative lookaround, or under `{0}`.
      if ((shape.kind === 'look' && shape.negated) || (shape.kind === 'count' && shape.max === 0)) continue;
      for (const part of partsOf(shape)) {
        this.#parents.set(part, shape);
        pending.push(part);
      }
      const choices = choicesOf(shape);
      if (choices.length === 0) continue;
      this.#open.set(shape, new Set(choices));
      for (const choice of choices) this.all.push({ shape, choice });
      this.#count(shape, choices.length);
    }
  }

  isOpen({ shape, choice }: Goal): boolean {
    return this.#open.get(shape)?.has(choice) ?? false;
  }

  hasOpen(shape: Shape): boolean {
    return (this.#inside.get(shape) ?? 0) > 0;
  }

  close({ shape, choice }: Goal): void {
    if (this.#open.get(shape)?.delete(choice)) this.#count(shape, -1);
  }

  /** The pattern with only the paths that reach the goal. All its other decisions stay open. */
  narrowedTo({ shape, choice }: Goal): Shape {
    let narrowed =
      shape.kind === 'count' ? times(shape.body, choice, choice) : (partsOf(shape)[choice] ?? EMPTY);
    for (
      let child = shape, parent;
      child !== this.root && (parent = this.#parents.get(child));
      child = parent
    ) {
      const [from, to] = [child, narrowed];
      if (parent.kind === 'count')
        narrowed = inRow(to, times(from, Math.max(parent.min - 1, 0), parent.max - 1));
      else if (parent.kind !== 'alt') narrowed = withParts(parent, (part) => (part === from ? to : part));
    }
    return narrowed;
  }

  #count(shape: Shape, change: number): void {
    for (let each: Shape | undefined = shape; each; each = this.#parents.get(each))
      this.#inside.set(each, (this.#inside.get(each) ?? 0) + change);
  }
}

function choicesOf(shape: Shape): number[] {
  if (shape.kind === 'count')
    return shape.min === shape.max ? [] : [shape.min, shape.max].filter(Number.isFinite);
  return shape.kind === 'alt' && !shape.isBoundary ? [...shape.items.keys()] : [];
}
