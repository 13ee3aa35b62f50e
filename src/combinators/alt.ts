import * as branches from '../nodes/branches.js';
import type { Flags } from '../nodes/flags.js';
import { words } from '../nodes/leaves.js';
import { checkLength } from '../nodes/limits.js';
import type { Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { plainChoice } from '../render/words.js';
import { compose, searchingLike } from './compose.js';
import type { Operand } from './operands.js';

export function alt(operands: readonly Operand[]): Piece {
  return compose(operands, branches.alt);
}

/** `flags` are those of the strings. */
export function oneOf(operands: readonly Operand[], flags: Flags = 0): Piece {
  const strings = longestFirst(
    operands.filter((operand) => typeof operand === 'string'),
    flags,
  );
  const others = operands.filter((operand) => typeof operand !== 'string');
  return searchingLike(
    operands[0],
    compose(others, (nodes) => branches.alt([strings, ...nodes])),
  );
}

function longestFirst(strings: readonly string[], flags: Flags): Node {
  const sorted = [...new Set(strings)].sort((a, b) => b.length - a.length);
  checkLength(sorted.reduce((length, word) => length + word.length, 0));
  // A lone surrogate can be the start of another word's character, which factoring does not allow for.
  return sorted.length > 1 && sorted.every((word) => word.isWellFormed())
    ? words(sorted, flags)
    : plainChoice(sorted, flags);
}
