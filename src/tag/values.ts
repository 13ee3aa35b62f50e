import { isList, toOperand, toOperands, type Operand } from '../combinators/operands.js';
import { describe } from '../errors.js';
import type { Cursor } from '../parse/cursor.js';
import type { Hole } from '../parse/tokens.js';

/** The values of one call of a template. Whatever is wrong with one is shown at its interpolation. */
export class Values {
  constructor(
    readonly cursor: Cursor,
    private readonly values: readonly unknown[],
  ) {}

  of(hole: Hole): unknown {
    return hole.index === undefined ? hole.value : this.values[hole.index];
  }

  /** The value as one operand, or a list's items. */
  operands(hole: Hole): Operand | Operand[] {
    const value = this.of(hole);
    if (typeof value === 'string') return value;
    const read = isList(value) ? toOperands : toOperand;
    return this.cursor.within(hole.at, () => read(value, () => nameOf(hole)));
  }

  /** A value that must be text of some shape. */
  text(hole: Hole, expected: string, fits: (text: string) => boolean): string {
    const text = this.operands(hole);
    if (typeof text === 'string' && fits(text)) return text;
    const message = `Expected ${expected} in ${nameOf(hole)}, but got ${describe(this.of(hole))}.`;
    return this.cursor.fail(message, hole.at, 'INVALID_HOLE');
  }
}

export function nameOf({ index }: Hole): string {
  return index === undefined ? "the value of a dialect's token" : `interpolation ${index + 1}`;
}
