// What functions and methods share: reading their arguments, and choosing the class of their result.

import { addItems, isList, toOperand, type Operand } from '../combinators/operands.js';
import { construct, type Constructor } from '../match/construct.js';
import { Matcher } from '../match/matcher.js';
import type { Piece } from '../nodes/piece.js';

export function argument(value: unknown, call: string, number = 1): Operand {
  return toOperand(value, () => `argument ${number} of ${call}()`);
}

/** The operands of a call that takes lists, and its parts as they were given. */
export function argumentList(
  values: readonly unknown[],
  call: string,
  receiver?: RegExp,
): [Operand[], unknown[]] {
  const operands = receiver ? [argument(receiver, call)] : [];
  const parts: unknown[] = receiver ? [receiver] : [];
  let number = 0;
  const where = (): string => `argument ${number} of ${call}()`;
  for (const value of values) {
    number++;
    if (isList(value)) {
      addItems(operands, value, where, parts);
    } else {
      operands.push(toOperand(value, where));
      parts.push(value);
    }
  }
  return [operands, parts];
}

/** Builds with the first part's species. The types of results are worked out in captures.ts, not here. */
export function build(piece: Piece, first: unknown, fallback: Constructor<RegExp>): never {
  const species =
    first instanceof Matcher
      ? (first.constructor as { [Symbol.species]?: Constructor<RegExp> })[Symbol.species]
      : undefined;
  return construct(species ?? fallback, piece) as never;
}
