import type { Parts } from '../../../combinators/part.js';
import { invalidArgument } from '../../../errors.js';
import { checkText } from '../../../regexp/public-call.js';
import { modelOf, withWording } from '../build.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format, Infer } from '../types.js';
import { fits } from '../write/fits.js';

/**
 * The part, which is written as `text` where it is no field: as a separator, or in a template.
 *
 * @example
 * ```js
 * list(/\w+/, spelled(/, ?/, ', ')).write(['a', 'b']); // => 'a, b'
 * ```
 */
export function spelled<const P extends Parts>(part: P, text: string): Format<Infer<P>> {
  return makeFormat('spelled', arguments, 2, () => spelledModel(part, checkText(text, 'spelled', 2)), part);
}

function spelledModel(part: unknown, spelling: string): Model {
  const model = modelOf(part, () => 'argument 1 of spelled()');
  if (fits(model.piece, spelling) === false) throw invalidArgument('a text that the part matches', spelling);
  return withWording(model, { spelling });
}
