import type { Parts } from '../../../combinators/part.js';
import { converted, firstOf, modelOf, withoutValue } from '../build.js';
import { expected, reject } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format } from '../types.js';

/**
 * `true` if the part is there, and else `false`. It is optional by itself.
 *
 * @example
 * ```js
 * format`${{ isNegated: flag('!') }}${{ name: /\w+/ }}`.parse('!a'); // => { isNegated: true, name: 'a' }
 * ```
 */
export function flag(part: Parts): Format<boolean> {
  return makeFormat('flag', arguments, 1, () => flagModel(part), part);
}

function flagModel(part: unknown): Model {
  return firstOf([standingFor(true, part), standingFor(false, '')]);
}

function standingFor(own: boolean, part: unknown): Model {
  const text = withoutValue(modelOf(part, () => 'argument 1 of flag()'));
  const write = (value: unknown): object => (value === own ? {} : reject(expected('true or false', value)));
  return converted(text, () => own, write);
}
