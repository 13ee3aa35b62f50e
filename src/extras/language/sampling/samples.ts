// Each sample starts as a plan. The automaton then finds characters for it, and the shortest text that must stand
// around them. Lookarounds can make a plan impossible. Then the search gets the whole pattern, narrowed to one goal.

import { overlaps } from '../../../engine/code-points.js';
import type { Flags } from '../../../engine/flags.js';
import type { Piece } from '../../../nodes/piece.js';
import { Budget, isUndecided, undecided, USUAL_STEPS } from '../../analysis/budget.js';
import {
  anyText,
  EMPTY,
  leastLength,
  referencedIn,
  shapeOf,
  shapesIn,
  withParts,
  type Shape,
} from '../../analysis/shape.js';
import { PRINTABLE } from '../automaton/alphabet.js';
import { Automaton } from '../automaton/derivatives.js';
import { shortestText } from '../automaton/search.js';
import { Judge } from '../judge.js';
import { Goals } from './goals.js';
import { planOf } from './plan.js';
import { Random } from './random.js';

export interface Wishes {
  readonly count: number;
  readonly seed: number;
  readonly maxLength: number;
}

/** After this many tries in a row that give nothing new, and as many as there are samples, it stops. */
const PATIENCE = 60;

export class Sampler {
  readonly allowance: number;
  readonly budget: Budget;
  readonly random: Random;
  readonly shape: Shape;
  readonly judge: Judge;
  readonly #flags: Flags;
  readonly #texts = new Set<string>();
  /** Tries in a row that gave nothing new. The more there are, the longer and more varied the next plan may be. */
  #idle = 0;

  constructor(
    piece: Piece,
    private readonly wishes: Wishes,
  ) {
    this.allowance = USUAL_STEPS + 20_000 * wishes.count;
    this.budget = new Budget(this.allowance);
    this.random = new Random(wishes.seed);
    this.shape = shapeOf(piece, new Budget());
    this.judge = new Judge(piece, this.shape, this.budget);
    this.#flags = piece.flags;
  }

  samples(): string[] {
    const { count, maxLength } = this.wishes;
    if (count === 0 || leastLength(this.shape) > maxLength) return [];
    try {
      this.#collect();
    } catch (error) {
      if (!isUndecided(error) || this.#texts.size === 0) throw error;
    }
    return [...this.#texts];
  }

  #collect(): void {
    const { shape, random, budget, wishes } = this;
    const goals = new Goals(shape);
    const repeated = referencedIn(shape);
    const slack = wishes.maxLength - leastLength(shape);
    let isPossible = false;
    for (; this.#texts.size < wishes.count && this.#idle < PATIENCE + this.#texts.size; this.#idle++) {
      const { plan, reached } = planOf(shape, {
        goals,
        random,
        repeated,
        slack,
        spread: 3 + (this.#idle >> 1),
        spend: budget.spend,
      });
      const isMet = this.#add(this.#solve(plan));
      // A goal gets one more try by itself. One that does not fit the length is never planned for, and gets it last.
      const goal =
        isMet && reached.length > 0
          ? undefined
          : (reached.at(-1) ?? goals.all.find((each) => goals.isOpen(each)));
      for (const each of goal ? [goal] : reached) goals.close(each);
      if (goal) this.#idle = 0;
      if (this.#texts.size === wishes.count || (isMet && !goal)) continue;
      if (this.#texts.size === 0 && !isPossible) {
        const shortest = this.#solve(widened(shape, this.#flags));
        if (shortest === undefined || Array.from(shortest).length > wishes.maxLength) return;
        isPossible = true;
        if (this.#add(shortest) && wishes.count === 1) return;
      }
      const aim = goal ?? random.pick(goals.all);
      const narrowed = aim ? goals.narrowedTo(aim) : shape;
      if (leastLength(narrowed) <= wishes.maxLength) this.#add(this.#solve(widened(narrowed, this.#flags)));
    }
    if (this.#texts.size > 0) return;
    throw undecided(
      'no text was found, though one may exist. A backreference, an atomic group, heavy backtracking or a tight maxLength can hide it. Try it on smaller parts.',
    );
  }

  /** Says whether the text is a sample, new or not. */
  #add(text: string | undefined): boolean {
    if (text === undefined || text.length > this.wishes.maxLength) return false;
    if (this.#texts.has(text)) return true;
    if (!this.judge.accepts(text)) return false;
    this.#texts.add(text);
    this.#idle = 0;
    return true;
  }

  /** A shortest text in which the shape matches, with random characters. */
  #solve(shape: Shape): string | undefined {
    const { random } = this;
    const automaton = new Automaton([shape], this.#flags, this.budget);
    const { alphabet, states, terms } = automaton;
    // Once printable ASCII seems to be used up, any character will do.
    const isAny = this.#idle > PATIENCE / 2;
    const isPlain = ({ letter }: { letter: number }): number =>
      Number(isAny || overlaps(alphabet.members[letter] ?? [], PRINTABLE));
    const found = shortestText(automaton, {
      wanted: [states.startOf(terms.of(shape, terms.close))],
      stretch: 'before',
      order: (classes) =>
        classes.length > 1 ? random.shuffled(classes).sort((a, b) => isPlain(b) - isPlain(a)) : classes,
    });
    const masks = found && [...found.before, ...found.match, ...found.after];
    return masks
      ?.map((mask) => String.fromCodePoint(random.character(alphabet.charactersOf(mask), isAny)))
      .join('');
  }
}

/** A shape without backreferences or atomic groups, which matches at least all that this one does. */
export function widened(shape: Shape, flags: Flags): Shape {
  if (shape.kind === 'reference') return anyText(flags);
  if (shape.kind === 'atomic') return widened(shape.body, flags);
  const isInexact = ({ kind }: Shape): boolean => kind === 'reference' || kind === 'atomic';
  if (shape.kind === 'look' && shape.negated) return [...shapesIn(shape)].some(isInexact) ? EMPTY : shape;
  return withParts(shape, (part) => widened(part, flags));
}
