import { toOperand } from '../../../combinators/operands.js';
import { readOptions } from '../../../combinators/read-options.js';
import { invalidArgument } from '../../../errors.js';
import { escape } from '../../../regexp/escape.js';
import { converted, modelOf } from '../build.js';
import { reject } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format } from '../types.js';
import { areEqual, digitCount, rangeOf } from './numbers.js';

/**
 * A number with or without a fraction, and never with an exponent. It has a minus unless `min` is 0 or more.
 *
 * @param options - `point` is `'.'` by default. With `places`, just that many digits follow it, and `write` refuses a
 * value that it would have to round.
 * @example
 * ```js
 * decimal({ places: 2, point: ',' }).write(1.5); // => '1,50'
 * ```
 */
export function decimal(options?: {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly places?: number | undefined;
  readonly point?: string | undefined;
}): Format<number> {
  return makeFormat('decimal', arguments, 1, () => decimalModel(options));
}

function decimalModel(given: unknown): Model {
  const options = readOptions(given, ['min', 'max', 'places', 'point']);
  const { sign, check } = rangeOf(options, 'a number', Number.MAX_VALUE);
  const places = digitCount(options.places, 'places', 0);
  const { point = '.' } = options;
  if (typeof point !== 'string' || !/^[^\d-]+$/.test(point))
    throw invalidArgument('a string without digits or a minus for point', point);

  const write = (value: unknown): string => {
    // A number as a part is its text without an exponent.
    const [whole = '', digits = ''] = (toOperand(check(value), String) as string).split('.');
    if (digits.length > (places ?? Infinity))
      reject(`Expected a number that ${places ?? 0} places do not round`);
    const fraction = digits.padEnd(places ?? 0, '0');
    return fraction ? whole + point + fraction : whole;
  };

  let fraction = `(?:${escape(point)}\\d+)?`;
  if (places !== undefined) fraction = places > 0 ? `${escape(point)}\\d{${places}}` : '';
  const text = modelOf(new RegExp(`${sign && '-?'}\\d+${fraction}`), String);
  return converted(text, (digits: string) => check(Number(digits.replace(point, '.'))), write, areEqual);
}
