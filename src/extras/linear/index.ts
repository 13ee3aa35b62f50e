/**
 * A dialect that no text can make slow.
 *
 * @module regexp-algebra/linear
 */

import { CompositionError } from '../../errors.js';
import { Matcher, OWN_TWIN } from '../../match/matcher.js';
import { OPEN_REFERENCE } from '../../nodes/traits.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { checkSize } from '../analysis/backtracker/backtracker.js';
import { LinearTwin } from './twin.js';

/**
 * A `ComposableRegExp` with the same matches, whose time is in proportion to the length of the text times the size of
 * the pattern. It refuses a backreference, unless the proof of `checkRedos` covers the pattern.
 *
 * @example
 * ```js
 * LinearRegExp.parse('^(\\w+\\s?)+$').test('a1 '.repeat(100_000) + '!'); // => false
 * LinearRegExp.parse('^(a+)+\\1$'); // throws REFUSED_BY_DIALECT
 * ```
 */
export class LinearRegExp extends ComposableRegExp {
  readonly #twin: LinearTwin;

  /** Takes what `RegExp` takes. */
  constructor(pattern?: string | RegExp, flags?: string) {
    super(pattern, flags);
    const piece = Matcher.pieceOf(this);
    this.#twin = new LinearTwin(piece, this.source);
    // It cannot match yet. The pattern that closes the backreference is checked in its turn.
    if (piece.node.traits & OPEN_REFERENCE) return;
    const { searcher } = this.#twin;
    checkSize(searcher.backtracker.shape);
    if (searcher.isBounded) return;
    throw new CompositionError(
      'REFUSED_BY_DIALECT',
      'LinearRegExp takes a backreference only where checkRedos() can prove the pattern safe. Anchor the pattern, limit its quantifiers, or write the alternatives out.',
    );
  }

  /** @internal */
  get [OWN_TWIN](): LinearTwin {
    return this.#twin;
  }
}
