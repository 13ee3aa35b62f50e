import { compositionError, describe, rangeError } from '../errors.js';
import { openReference } from '../nodes/leaves.js';
import { checkName } from '../nodes/names.js';
import type { Open } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { toOperand } from './operands.js';

export function backref(which: unknown): Piece {
  return { node: referenceTo(which), flags: 0, origin: undefined, asReference: 'bare' };
}

function referenceTo(which: unknown): Open {
  if (typeof which === 'string') return openReference([], checkName(which), 0);
  if (typeof which === 'number') {
    if (Number.isSafeInteger(which) && which > 0) return openReference(which, undefined, 0);
    throw rangeError('UNKNOWN_GROUP', `Groups are numbered from 1, but backref() got ${describe(which)}.`);
  }
  const operand = toOperand(which, () => 'the argument of backref()');
  if (typeof operand === 'object' && operand.origin) return openReference(operand.origin, undefined, 0);
  throw compositionError('UNKNOWN_GROUP', 'backref() got a part without a group. Pass what group() returns.');
}
