// Compiles a pattern to instructions that have every path of a backtracking engine, in the order in which it tries
// them.

import { holds, invert, type CodePoints } from '../../../engine/code-points.js';
import { Budget } from '../budget.js';
import { isCheck, leastLength, partsOf, type Shape } from '../shape.js';
import { stepsFromOneStart } from './one-start.js';

/** Stands for the character before the text, and the one after it. */
export const EDGE = -1;

export type Instruction = { readonly id: number } & Action;

type Test = (before: number, after: number) => boolean;
type Count = Extract<Shape, { kind: 'count' }>;

type Action =
  /** `rereads` is the number of atomic groups around it. The backreference of each reads the character again. */
  | { kind: 'take'; set: CodePoints; rereads?: number; next: Instruction }
  /** In an atomic group, a path is tried only if no earlier one reaches the group's `exit`. */
  | { kind: 'either'; ways: Instruction[]; isAtomic: boolean }
  | { kind: 'check'; passes: Test; next: Instruction }
  /** Without `wants`, the lookahead is not followed exactly: its steps are counted, and a `doubt` comes next. */
  | { kind: 'look'; body: Instruction; wants: 'match' | 'failure' | undefined; next: Instruction }
  /** A test that the proof does not follow. The engine may fail here. */
  | { kind: 'doubt'; steps: number; next: Instruction }
  /** These enclose a repetition that is rejected if it matches the empty text. */
  | { kind: 'enter' | 'leave'; next: Instruction }
  /** The end of an atomic group, or of a lookahead's body. */
  | { kind: 'exit'; next: Instruction | undefined }
  | { kind: 'accept' | 'matched' };

/** An instruction stays in memory, so it counts for more than a step. */
const INSTRUCTION_COST = 10;
/** From this many repetitions, a rough program has a loop in place of the copies. */
const MANY_ROUNDS = 16;
/** A larger lookahead or atomic group is not followed exactly, as its instructions would multiply the others. */
const SMALL = 100;

export class Program {
  /** All the sets against which its instructions test the next character, and the one before. */
  readonly sets = new Set<CodePoints>();
  readonly setsBehind = new Set<CodePoints>();
  #lastId = 0;
  #atomicDepth = 0;

  /** A rough program has more paths than the pattern, and far fewer instructions. */
  constructor(
    private readonly isRough: boolean,
    private readonly budget: Budget,
  ) {}

  instruction(action: Action): Instruction {
    this.budget.spend(INSTRUCTION_COST);
    return Object.assign(action, { id: this.#lastId++ });
  }

  /** The instruction that matches a shape, and then goes on to `next`. */
  build(shape: Shape, next: Instruction, isAtomic = false): Instruction {
    if (isCheck(shape)) return this.instruction({ kind: 'check', passes: this.#testFor(shape), next });
    switch (shape.kind) {
      case 'set':
        this.sets.add(shape.set);
        return this.instruction({ kind: 'take', set: shape.set, rereads: this.#atomicDepth, next });
      case 'concat':
        return shape.items.reduceRight((rest, item) => this.build(item, rest, isAtomic), next);
      case 'alt': {
        const ways = shape.items.map((item) => this.build(item, next, isAtomic));
        return this.instruction({ kind: 'either', ways, isAtomic });
      }
      case 'count':
        return this.#repeat(this.isRough ? loosened(shape) : shape, next, isAtomic);
      case 'group':
        return this.build(shape.body, next, isAtomic);
      case 'atomic':
        return this.#atomic(shape.body, next);
      case 'look':
        return shape.behind ? this.#doubt(next, stepsFromOneStart(shape)) : this.#lookahead(shape, next);
      case 'reference':
        return this.#doubt(next);
    }
  }

  /** A search: tries `start` at every index. */
  search(start: Instruction): Instruction {
    const ways = [start];
    const search = this.instruction({ kind: 'either', ways, isAtomic: false });
    ways.push(this.instruction({ kind: 'take', set: invert([]), next: search }));
    return search;
  }

  #repeat({ body, min, max, lazy }: Count, next: Instruction, isAtomic: boolean): Instruction {
    const optional = (after?: Instruction): Instruction => {
      const ways = [next];
      const either = this.instruction({ kind: 'either', ways, isAtomic });
      const round = this.build(body, this.instruction({ kind: 'leave', next: after ?? either }), isAtomic);
      ways.splice(lazy ? 1 : 0, 0, this.instruction({ kind: 'enter', next: round }));
      return either;
    };
    let rest = max === Infinity ? optional() : next;
    if (max < Infinity) for (let round = min; round < max; round++) rest = optional(rest);
    for (let round = 0; round < min; round++) {
      this.budget.spend(1);
      rest = this.build(body, rest, isAtomic);
    }
    return rest;
  }

  #atomic(body: Shape, next: Instruction): Instruction {
    const isFollowed = this.#follows(body);
    const end = isFollowed ? this.instruction({ kind: 'exit', next }) : this.#doubt(next);
    this.#atomicDepth++;
    const start = this.build(body, end, isFollowed);
    this.#atomicDepth--;
    return start;
  }

  #lookahead({ body: shape, negated }: Extract<Shape, { kind: 'look' }>, next: Instruction): Instruction {
    const body = this.build(shape, this.instruction({ kind: 'exit', next: undefined }));
    if (!this.#follows(shape))
      return this.instruction({ kind: 'look', body, wants: undefined, next: this.#doubt(next) });
    return this.instruction({ kind: 'look', body, wants: negated ? 'failure' : 'match', next });
  }

  #doubt(next: Instruction, steps = 0): Instruction {
    return this.instruction({ kind: 'doubt', steps, next });
  }

  /** Whether the body of a lookahead or an atomic group is followed exactly. */
  #follows(body: Shape): boolean {
    return !this.isRough && isPlain(body) && sizeOf(body) <= SMALL;
  }

  #testFor(shape: Shape): Test {
    if (shape.kind === 'look' && shape.body.kind === 'set') {
      const { behind, negated } = shape;
      const { set } = shape.body;
      this.sets.add(set);
      if (behind) this.setsBehind.add(set);
      return (before, after) => holds(set, behind ? before : after) !== negated;
    }
    const tests = partsOf(shape).map((part) => this.#testFor(part));
    if (shape.kind === 'alt') return (...gap) => tests.some((test) => test(...gap));
    return (...gap) => tests.every((test) => test(...gap));
  }
}

/**
 * Whether a shape compiles to nothing but instructions that match a character, branch, or test the neighbouring
 * characters.
 */
function isPlain(shape: Shape): boolean {
  if (isCheck(shape)) return true;
  return !['look', 'atomic', 'reference'].includes(shape.kind) && partsOf(shape).every(isPlain);
}

function loosened(count: Count): Count {
  if (count.max < MANY_ROUNDS) return count;
  // A loop would reject the empty repetitions that a minimum allows.
  return { ...count, min: leastLength(count.body) === 0 ? count.min : Math.min(count.min, 1), max: Infinity };
}

/** The number of instructions, with each quantifier written out. */
function sizeOf(shape: Shape): number {
  if (isCheck(shape)) return 1;
  const inside = partsOf(shape).reduce((sum, part) => sum + sizeOf(part), 0);
  if (shape.kind !== 'count') return inside || 1;
  return inside * (shape.max === Infinity ? shape.min + 1 : shape.max);
}
