// The engine has the last word on each text that is returned. It is asked only once the backtracker has shown
// that the answer comes quickly.

import { DOT_ALL, MEANING, STICKY } from '../../engine/flags.js';
import { construct } from '../../match/construct.js';
import { Matcher } from '../../match/matcher.js';
import { concat, group, mult } from '../../nodes/branches.js';
import { dot } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { engineSteps } from '../analysis/backtracker/steps.js';
import { codesOf } from '../analysis/backtracker/characters.js';
import { Backtracker } from '../analysis/backtracker/backtracker.js';
import type { Budget } from '../analysis/budget.js';
import { endOfText, everyCharacter, inRow, oneOf, times, type Shape } from '../analysis/shape.js';

/** The engine takes this many steps in about a millisecond. */
const MOST_STEPS = 1_000_000;

/** Each answer is `undefined` if the engine might take too long. */
export class Judge {
  #pattern: RegExp | undefined;
  #backtracker: Backtracker | undefined;

  constructor(
    private readonly piece: Piece,
    private readonly shape: Shape,
    private readonly budget: Budget,
  ) {}

  /** What `test` says. */
  accepts(text: string): boolean | undefined {
    this.#backtracker ??= new Backtracker(this.shape, this.piece.flags);
    if (!this.#isQuick(this.#backtracker, text, [0, text.length])) return undefined;
    return (this.#pattern ??= this.#compile(this.piece.node, 0)).test(text);
  }

  /** Whether the pattern can match exactly `match`, with `before` and `after` around it. */
  takes(before: string, match: string, after: string): boolean | undefined {
    const { flags, node } = this.piece;
    const text = before + match + after;
    const [codes, start, rest] = [
      this.#codesOf(text),
      this.#codesOf(before).length,
      this.#codesOf(after).length,
    ];
    if (start + this.#codesOf(match).length + rest > codes.length) return false; // It would split a character.
    const toEnd = inRow(this.shape, times(oneOf(everyCharacter(flags)), rest, rest), endOfText(flags));
    if (!this.#isQuick(new Backtracker(toEnd, flags), text, [before.length, before.length])) return undefined;
    const any = dot(DOT_ALL);
    const pattern = this.#compile(
      concat([node, mult(any, { min: rest, max: rest, lazy: false }), group(any, 'notAhead')]),
      STICKY,
    );
    pattern.lastIndex = before.length;
    return pattern.test(text);
  }

  #codesOf(text: string): number[] {
    return codesOf(text, this.piece.flags);
  }

  #isQuick(backtracker: Backtracker, text: string, starts: [first: number, last: number]): boolean {
    const steps = engineSteps(backtracker, text, starts, MOST_STEPS);
    this.budget.spend(10 + (steps >> 3));
    return steps <= MOST_STEPS;
  }

  #compile(node: Node, search: number): RegExp {
    // An engine's time to compile grows with the square of the number of groups.
    this.budget.spend(node.groups ** 2 / 100);
    return construct(Matcher, { node, flags: (this.piece.flags & MEANING) | search, origin: undefined });
  }
}
