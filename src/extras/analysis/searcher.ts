// Chooses who matches. The engine does where a short proof shows that it is quick on any text, and as long as the text
// is not too much for it. All else goes to the backtracker, which gives the same matches in linear time.

import { isStackOverflow } from '../../errors.js';
import type { Piece } from '../../nodes/piece.js';
import { BOUND_REFERENCE } from '../../nodes/traits.js';
import { render } from '../../render/render.js';
import { Backtracker } from './backtracker/backtracker.js';
import { codeAt } from './backtracker/characters.js';
import type { Run } from './backtracker/run.js';
import { undecided, withinStack } from './budget.js';
import { hasOneStart } from './queries.js';
import { shapeForMatching, shapesIn, type Shape } from './shape.js';
import { doubtAboutSteps, isSurelyQuick } from './step-bound/proof.js';

/** Bun gives up at some millions of characters, and says "no match". This leaves a wide margin. */
const SURELY_NOT_TOO_LONG = 100_000;
/** The steps of a proof: at the first use, and once more if the backtracker has had much more work than that. */
const PROOF = { first: 8000, later: 200_000, after: 5_000_000 };

/** What tests set, to make the backtracker answer. `patience` 0 makes it use its memo from the first step. */
export const forced: { patience?: number } = {};

export class Searcher {
  readonly #piece: Piece;
  readonly #makeEngine: (() => RegExp) | undefined;
  #engine: RegExp | null | undefined;
  #backtracker: Backtracker | undefined;
  #isBounded: boolean | undefined;
  #mayGiveUp: boolean | undefined;
  #stepsTaken = 0;
  #hasOneStart: boolean | undefined;

  /** The engine's pattern must match as the piece does. */
  constructor(piece: Piece, makeEngine?: () => RegExp) {
    this.#piece = piece;
    this.#makeEngine = makeEngine;
  }

  get backtracker(): Backtracker {
    return (this.#backtracker ??= new Backtracker(shapeForMatching(this.#piece), this.#piece.flags));
  }

  /** Whether the time is linear on every text. With a backreference, only the proof of `checkRedos` can say that. */
  get isBounded(): boolean {
    const piece = this.#piece;
    if (!(piece.node.traits & BOUND_REFERENCE)) return true;
    return (this.#isBounded ??= doubtAboutSteps(piece, render(piece).source.length) === undefined);
  }

  /** The engine's pattern, if it is proven quick. */
  get engine(): RegExp | null {
    if (this.#engine !== undefined) return this.#engine;
    const { shape } = this.backtracker;
    const budget = this.#stepsTaken > PROOF.after ? PROOF.later : PROOF.first;
    const isQuick = forced.patience === undefined && isSurelyQuick(this.#piece, shape, budget);
    return (this.#engine = isQuick && this.#makeEngine ? withinStack(this.#makeEngine) : null);
  }

  /** The same, if its "no match" is true on this text. */
  engineFor(text: string): RegExp | null {
    return this.#trustsEngineOn(text.length) ? this.engine : null;
  }

  /** The engine's first match from an index on. It is `undefined` where the backtracker must be asked. */
  askEngine(text: string, from: number): RegExpExecArray | null | undefined {
    const { engine } = this;
    if (!engine) return undefined;
    try {
      engine.lastIndex = from;
      return engine.exec(text) ?? (this.#trustsEngineOn(text.length - from) ? null : undefined);
    } catch (error) {
      if (isEngineLimit(error)) return undefined;
      throw error;
    }
  }

  /** An engine that gives up never reports a match, so only its "no match" is in doubt. */
  #trustsEngineOn(length: number): boolean {
    if (length <= SURELY_NOT_TOO_LONG) return true;
    this.#mayGiveUp ??= [...shapesIn(this.backtracker.shape)].some(repeatsGroup);
    return !this.#mayGiveUp;
  }

  /** One run can find all matches, and takes linear time for all of them together. */
  runOn(text: string, from: number): Run {
    const run = this.backtracker.runOn(text, from);
    if (this.#piece.node.traits & BOUND_REFERENCE) run.limit = budgetFor(text);
    else run.patience = forced.patience ?? run.patience;
    return run;
  }

  /** The start of the run's first match from an index on, or -1. */
  askRun(run: Run, text: string, from: number): number {
    // Under `u`, an index inside a character stands for that character.
    const splitsCharacter = from > 0 && codeAt(text, from - 1, 1, run.isUnicode) > 0xffff;
    const first = splitsCharacter ? from - 1 : from;
    this.#hasOneStart ??= hasOneStart(this.#piece);
    const { steps } = run;
    const start = run.search(first, Math.min(this.#hasOneStart ? first : Infinity, text.length));
    this.#count(run.steps - steps);
    if (start >= 0 || !run.isSpent) return start;
    if (!this.isBounded)
      throw undecided('a backreference makes this text take over 1,000 steps for each character.');
    run.limit = Infinity;
    return this.askRun(run, text, from);
  }

  #count(steps: number): void {
    if (this.#stepsTaken > PROOF.after) return;
    this.#stepsTaken += steps;
    if (this.#stepsTaken > PROOF.after && this.#engine === null) this.#engine = undefined;
  }
}

/** The steps that a pattern with a backreference may take. */
export function budgetFor(text: string): number {
  return 1_000_000 + 1000 * text.length;
}

function repeatsGroup(shape: Shape): boolean {
  return shape.kind === 'count' && shape.body.kind !== 'set';
}

/** The engine's stack is too small for the text, or the pattern is too large for the engine. */
export function isEngineLimit(error: unknown): boolean {
  return isStackOverflow(error) || (Object(error) as { code?: unknown }).code === 'ENGINE_LIMIT';
}
