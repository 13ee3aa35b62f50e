import * as branches from '../nodes/branches.js';
import { assertion } from '../nodes/leaves.js';
import type { Piece } from '../nodes/piece.js';
import { compose } from './compose.js';
import type { Operand } from './operands.js';

export function concat(operands: readonly Operand[]): Piece {
  return compose(operands, branches.concat);
}

export function anchored(operand: Operand): Piece {
  return compose([operand], (nodes) => branches.concat([assertion('start'), ...nodes, assertion('end')]));
}
