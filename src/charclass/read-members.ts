import type { Operand, Where } from '../combinators/operands.js';
import { setOfNode } from '../convert/one-character.js';
import { pairSurrogates } from '../convert/surrogates.js';
import { codeOf, codePointsIn, isOneCodePoint } from '../engine/code-points.js';
import { compositionError, describe, invalidArgument, rangeError } from '../errors.js';
import { setOf, type CharSet } from '../nodes/char-set.js';

/** A string gives its code points. A pattern must match one character, and gives all that it can match. */
export function membersOf(operand: Operand, where: Where): CharSet {
  if (typeof operand === 'string') return setOf(codePointsIn(operand));
  const set = setOfNode(pairSurrogates(operand.node));
  if (set) return set;
  throw compositionError(
    'NOT_ONE_CHARACTER',
    `A RegExp in a class must match one character and capture nothing, but ${where()} does not. For longer texts, use alt().`,
  );
}

export function rangeOf(from: unknown, to: unknown): CharSet {
  const [first, last] = [codeOfCharacter(from), codeOfCharacter(to)];
  if (first <= last) return setOf([[first, last]]);
  throw rangeError(
    'INVALID_RANGE',
    `The range from ${describe(from)} to ${describe(to)} is out of order. Put the lower end first.`,
  );
}

/** A digit counts as its text, as a number does everywhere. */
export function codeOfCharacter(value: unknown): number {
  const text = typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
  if (typeof text === 'string' && isOneCodePoint(text)) return codeOf(text);
  throw invalidArgument('one character', value);
}
