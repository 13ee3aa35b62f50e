import { describe, rangeError, typeError } from '../errors.js';
import * as branches from '../nodes/branches.js';
import type { Piece } from '../nodes/piece.js';
import { compose } from './compose.js';
import type { Operand } from './operands.js';
import { isOn, readOptions } from './read-options.js';

/** How a quantifier matches. By default it takes as much as it can, and gives some back if it must. */
export interface CountOptions {
  /** Take as little as possible. */
  readonly lazy?: boolean | undefined;
  /** Take as much as possible, and give nothing back. */
  readonly possessive?: boolean | undefined;
}

export function mult(operand: Operand, min: number, max: number, options: unknown): Piece {
  checkCount(min, max);
  const given = readOptions(options, ['lazy', 'possessive']);
  const [lazy, possessive] = [isOn(given, 'lazy'), isOn(given, 'possessive')];
  if (lazy && possessive)
    throw typeError(
      'INVALID_ARGUMENT',
      'A quantifier cannot be both lazy and possessive. Leave out one of the two.',
    );
  return compose([operand], (nodes) => {
    const body = branches.concat(nodes);
    const counted = min === 1 && max === 1 ? body : branches.mult(body, { min, max, lazy });
    return possessive ? branches.group(counted, 'atomic') : counted;
  });
}

export function checkCount(min: number, max: number): void {
  if (Number.isSafeInteger(min) && min >= 0 && (Number.isSafeInteger(max) || max === Infinity) && max >= min)
    return;
  throw rangeError(
    'INVALID_COUNT',
    `A quantifier takes whole numbers with 0 <= min <= max, but min is ${describe(min)} and max is ${describe(max)}.`,
  );
}
