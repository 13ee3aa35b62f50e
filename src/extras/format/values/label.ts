import type { Parts } from '../../../combinators/part.js';
import { invalidArgument } from '../../../errors.js';
import { visible } from '../../../visible.js';
import { modelOf, withWording } from '../build.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format, Infer } from '../types.js';

/**
 * The part, for which an error says `words` in place of all that it expected. That holds inside other patterns too.
 *
 * @example
 * ```js
 * label(/[a-z.]+/, 'a host name').safeParse('?').error.expected; // => ['a host name']
 * ```
 */
export function label<const P extends Parts>(part: P, words: string): Format<Infer<P>> {
  return makeFormat('label', arguments, 2, () => labelModel(part, words), part);
}

function labelModel(part: unknown, words: unknown): Model {
  const model = modelOf(part, () => 'argument 1 of label()');
  if (typeof words !== 'string' || words === '')
    throw invalidArgument('some words as argument 2 of label()', words);
  return withWording(model, { label: visible(words) });
}
