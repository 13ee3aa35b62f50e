import { codeOf, holds, LEADS, overlaps, type CodePoints } from '../../engine/code-points.js';
import { UNICODE } from '../../engine/flags.js';
import type { Node } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { Budget, USUAL_STEPS } from '../analysis/budget.js';
import { anyText, endOfText, inRow, shapeOf } from '../analysis/shape.js';
import { Automaton, type Context } from './automaton/derivatives.js';
import { shortestText } from './automaton/search.js';
import type { State } from './automaton/states.js';
import type { By } from './compare.js';

export type Progress = 'match' | 'incomplete' | 'impossible';

/** A pattern's cached automaton is dropped once it has taken this many steps to build, to bound its memory. */
const MOST_KEPT = 1_000_000;
const STEPS_PER_CHARACTER = 50;

const followers = { match: new WeakMap<Node, Follower[]>(), test: new WeakMap<Node, Follower[]>() };

export function progressOf(piece: Piece, text: string, by: By): Progress {
  const byMode = followers[by].get(piece.node) ?? [];
  followers[by].set(piece.node, byMode);
  const mode = piece.flags & UNICODE;
  const known = byMode[mode];
  const follower = known && known.spent < MOST_KEPT ? known : new Follower(piece, by);
  byMode[mode] = follower;
  return follower.follow(text);
}

/** The automaton for matching a whole text. It is built as texts come, and a known transition costs no budget. */
class Follower {
  spent = 0;
  readonly #automaton: Automaton;
  readonly #start: State;
  readonly #isUnicode: boolean;
  readonly #alive = new Map<string, boolean>();

  constructor(piece: Piece, by: By) {
    const budget = new Budget();
    const own = shapeOf(piece, budget);
    const shape = by === 'test' ? inRow(anyText(piece.flags), own) : inRow(own, endOfText(piece.flags));
    const { states, terms } = (this.#automaton = new Automaton([shape], piece.flags, budget));
    this.#start = states.startOf(terms.of(shape, terms.end));
    this.#isUnicode = (piece.flags & UNICODE) !== 0;
  }

  follow(text: string): Progress {
    const { budget } = this.#automaton;
    const allowed = (budget.left = USUAL_STEPS + Math.min(STEPS_PER_CHARACTER * text.length, 2 * MOST_KEPT));
    try {
      return this.#follow(text);
    } finally {
      this.spent += allowed - budget.left;
    }
  }

  #follow(text: string): Progress {
    const automaton = this.#automaton;
    let [state, context] = [this.#start, automaton.start];
    let mayBecomePair = false;
    for (let at = 0; at < text.length && state !== automaton.states.never;) {
      const code = this.#isUnicode ? (text.codePointAt(at) ?? 0) : text.charCodeAt(at);
      at += code > 0xffff ? 2 : 1;
      // A keystroke may have brought only the first half of a character.
      if (at === text.length && this.#isUnicode && holds(LEADS, code))
        mayBecomePair = this.#takesPair(code, state, context);
      [state, context] = this.#step(state, context, automaton.alphabet.letterOf(code));
    }
    if (automaton.mayEnd(state, context)) return 'match';
    return mayBecomePair || this.#isAlive(state, context) ? 'incomplete' : 'impossible';
  }

  #step(state: State, context: Context, letter: number): [State, Context] {
    const next = this.#automaton.derive(state, context, letter);
    return [next, this.#automaton.after(this.#automaton.seenBy(next.looksBehind, context), letter)];
  }

  #takesPair(lead: number, state: State, context: Context): boolean {
    const first = codeOf(String.fromCharCode(lead, 0xdc00));
    const pairs: CodePoints = [[first, first + 0x3ff]];
    return this.#automaton.alphabet.members.some(
      (set, letter) => overlaps(set, pairs) && this.#isAlive(...this.#step(state, context, letter)),
    );
  }

  #isAlive(state: State, context: Context): boolean {
    const key = `${state.id} ${context.id}`;
    const isAlive =
      this.#alive.get(key) ??
      shortestText(this.#automaton, { wanted: [state], context, stretch: 'after' }) !== undefined;
    this.#alive.set(key, isAlive);
    return isAlive;
  }
}
