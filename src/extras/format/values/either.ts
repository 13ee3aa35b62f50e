import type { Parts } from '../../../combinators/part.js';
import { firstOf, modelOf } from '../build.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format, Infer } from '../types.js';

/**
 * The value of the first part that lets the pattern match. It is written by the first that can.
 *
 * @example
 * ```js
 * const word = either(/\w+/, quoted());
 * [word.write('a'), word.write('a b')]; // => ['a', '"a b"']
 * ```
 */
export function either<const All extends readonly Parts[]>(...parts: All): Format<Infer<All[number]>> {
  const model = (): Model =>
    firstOf(parts.map((part, at) => modelOf(part, () => `argument ${at + 1} of either()`)));
  return makeFormat('either', parts, Infinity, model, parts[0]);
}
