import { oneOf } from '../../combinators/alt.js';
import { toPiece } from '../../combinators/compose.js';
import { addItems, isList, toOperand, type Operand, type Where } from '../../combinators/operands.js';
import { readRecord } from '../../combinators/read-options.js';
import { searchingCopy } from '../../engine/copy.js';
import { STICKY } from '../../engine/flags.js';
import { describe } from '../../errors.js';
import { hasOwnExec, matchesItself } from '../../match/matcher.js';
import type { Piece } from '../../nodes/piece.js';
import { checkClosed } from '../../nodes/references.js';
import { checkOwnExec } from '../analysis/own-exec.js';
import { quickPattern } from '../../match/quick-pattern.js';

export interface Rule {
  readonly key: string;
  readonly piece: Piece;
  /** It has `y`, and its `exec` gives what the rule's own does. */
  readonly pattern: RegExp;
  /** Whether it has an `exec` of its own, so that its tree does not show what it matches. */
  readonly isOpaque: boolean;
  /** Whether it must match by itself, and not in one pattern with the others. */
  readonly isApart: boolean;
}

export function rulesIn(given: unknown): Rule[] {
  const rules = readRecord(given, 'an object with a part for each rule');
  return Object.entries(rules).map(([key, part]) => ruleOf(key, part));
}

function ruleOf(key: string, part: unknown): Rule {
  const piece = pieceOf(part, () => `the rule ${describe(key)}`);
  checkClosed(piece.node);
  const isApart = matchesItself(part);
  const pattern = isApart ? searchingCopy(part, 'y') : quickPattern(piece, STICKY);
  return { key, piece, pattern, isOpaque: hasOwnExec(part), isApart };
}

function pieceOf(part: unknown, where: Where): Piece {
  if (!isList(part)) return toPiece(toOperand(part, where));
  const [operands, items]: [Operand[], unknown[]] = [[], []];
  addItems(operands, part, where, items);
  for (const item of items) checkOwnExec(item, `An item of ${where()}`);
  return oneOf(operands);
}
