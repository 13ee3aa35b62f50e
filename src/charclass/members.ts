// A class is worked out as it is built, step by step. It also keeps how it was written, for a change of flags.

import { searchFlagsOf } from '../combinators/compose.js';
import type { Operand } from '../combinators/operands.js';
import { pairSurrogates } from '../convert/surrogates.js';
import type { SetOperator } from '../nodes/ast.js';
import { bracket } from '../nodes/brackets.js';
import { classOfSet, combine, type CharSet } from '../nodes/char-set.js';
import type { Class, Mixed, Node, PartInClass } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { membersOf } from './read-members.js';

/** Some members: the set that they come to, and each as its author wrote it. */
export interface Members {
  readonly set: CharSet;
  readonly written: Mixed;
}

export function readMembers(operands: readonly Operand[], call: string): Members {
  const all = operands.map((operand, at) => {
    const set = membersOf(operand, () => `member ${at + 1} of ${call}()`);
    return typeof operand === 'string' ? listedMembers(set) : { set, written: writtenIn(operand.node) };
  });
  return combined('union', all);
}

/** Characters that were given as text, and so have no flags of their own. */
export function listedMembers(set: CharSet): Members {
  return { set, written: classOfSet(set) };
}

export function combined(operator: SetOperator, all: readonly Members[], negated = false): Members {
  const written = {
    ...bracket<Class | PartInClass>(
      all.map((each) => each.written),
      negated,
    ),
    operator,
  };
  return {
    set: combine(
      written,
      all.map(({ set }) => set),
    ),
    written,
  };
}

/** It searches as `first` does. */
export function classPiece({ set, written }: Members, first?: Operand): Piece {
  const mix = { bracket: bracket<Class | PartInClass>([written]), flags: 0, isSet: true };
  const node = { ...classOfSet(set), mix };
  return { node, flags: node.flags | searchFlagsOf(first), origin: undefined };
}

/** A chain of operations holds on to what was written, and not to the set of each step. */
function writtenIn(node: Node): Mixed {
  if (node.kind === 'class' && node.mix?.isSet) return node.mix.bracket;
  return { kind: 'part', node: pairSurrogates(node), mode: 0 };
}
