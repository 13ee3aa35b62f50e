// A pattern, ready for our own matcher. Its quantifiers are written out, but only as far as a text could tell: on 50
// characters, `.{0,1000}` is `.*`. So a pattern has a few programs, for texts of different lengths.

import type { Flags } from '../../../engine/flags.js';
import { compositionError } from '../../../errors.js';
import { withinStack } from '../budget.js';
import { either, leastLength, partsOf, shapesIn, withParts, type Shape } from '../shape.js';
import { compile } from './compile.js';
import type { Program } from './instruction.js';
import { Run } from './run.js';

const LARGEST = 1_000_000;
/** A smaller quantifier is not worth a program. */
const FEW = 32;

export class Backtracker {
  /** The large minimums and maximums of its quantifiers, in rising order. */
  readonly #bounds: readonly number[];
  readonly #programs: Program[] = [];

  constructor(
    readonly shape: Shape,
    private readonly flags: Flags,
    private readonly isWatched = false,
  ) {
    const bounds = [...shapesIn(shape)].flatMap((each) =>
      each.kind === 'count' ? [each.min, each.max] : [],
    );
    const large = new Set([...bounds.filter((bound) => bound >= FEW), Infinity]);
    this.#bounds = [...large].sort((a, b) => a - b);
  }

  /** For texts of up to this length. */
  programFor(length: number): Program {
    const at = this.#bounds.findIndex((bound) => bound > length);
    return (this.#programs[at] ??= withinStack(() => this.#compile(this.#bounds[at] as number)));
  }

  runOn(text: string, origin = 0): Run {
    return new Run(this.programFor(text.length), text, origin);
  }

  #compile(unreached: number): Program {
    const shape = unreached === Infinity ? this.shape : withoutBoundsFrom(unreached, this.shape);
    checkSize(shape);
    return compile(shape, this.flags, this.isWatched);
  }
}

function withoutBoundsFrom(unreached: number, root: Shape): Shape {
  const shape = withParts(root, (part) => withoutBoundsFrom(unreached, part));
  if (shape.kind !== 'count' || shape.max < unreached) return shape;
  if (shape.min < unreached) return { ...shape, max: Infinity };
  // A message should still say that more of the body is expected.
  const endless: Shape = { kind: 'concat', items: [{ ...shape, min: 1, max: Infinity }, either()] };
  return leastLength(shape.body) > 0 ? endless : shape;
}

export function checkSize(shape: Shape): void {
  if (withinStack(() => sizeOf(shape)) <= LARGEST) return;
  throw compositionError(
    'TOO_LONG',
    'With its quantifiers written out, the pattern has more than a million constructs. Use + or * for a large one.',
  );
}

function sizeOf(shape: Shape): number {
  const inside = partsOf(shape).reduce((sum, part) => sum + sizeOf(part), 0);
  if (shape.kind !== 'count') return shape.kind === 'concat' ? inside || 1 : inside + 1;
  const hasCopyForLoop = shape.min === 0 || leastLength(shape.body) === 0;
  const copies = shape.max === Infinity ? shape.min + Number(hasCopyForLoop) : shape.max;
  return copies && copies * inside;
}
