/**
 * Parts that are easy to get wrong by hand.
 *
 * @module regexp-algebra/parts
 */

export { loosely } from './loosely/loosely.js';
export { numberRange } from './number-range.js';
export { allOf, noneOf } from './validators/all-of.js';
export { field } from './validators/field.js';
export { wholeWord } from './whole-word.js';
