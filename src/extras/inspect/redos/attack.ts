// recheck estimates, and also finds attacks on patterns that are linear. So an attack's steps are counted here.

import type { AttackPattern } from 'recheck';
import { STICKY } from '../../../engine/flags.js';
import type { Piece } from '../../../nodes/piece.js';
import { Budget } from '../../analysis/budget.js';
import { shapeOf } from '../../analysis/shape.js';
import { Backtracker } from '../../analysis/backtracker/backtracker.js';
import { engineSteps } from '../../analysis/backtracker/steps.js';

/** An attack that takes fewer steps than this is over in a moment. */
const MANY_STEPS = 2_000_000;
/** When the text doubles, each character of a quadratic match takes twice the steps. In a linear one it takes the same. */
const LEAST_GROWTH = 1.5;

/**
 * The whole attack would take too long to count. So its steps are counted at lengths that double, until there are
 * many.
 */
export function isRealAttack({ pumps, suffix, base }: AttackPattern, piece: Piece): boolean {
  const backtracker = new Backtracker(shapeOf(piece, new Budget()), piece.flags);
  const fullSize = base + Math.max(...pumps.map(({ bias }) => bias));
  let last = Infinity;
  for (let size = 1; size < 2 * fullSize; size *= 2) {
    const pumped = pumps.map(({ prefix, pump, bias }) => prefix + pump.repeat(Math.min(size, base + bias)));
    const text = pumped.join('') + suffix;
    const lastStart = piece.flags & STICKY ? 0 : text.length;
    const steps = engineSteps(backtracker, text, [0, lastStart], 4 * MANY_STEPS);
    const perCharacter = steps / (text.length + 1);
    if (steps > MANY_STEPS) return size === 1 || perCharacter >= LEAST_GROWTH * last;
    last = perCharacter;
  }
  return false;
}
