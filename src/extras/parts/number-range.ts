import {
  alt,
  CompositionError,
  concat,
  mult,
  RegExpCharClass,
  type ComposableRegExp,
  type Part,
} from '../../index.js';
import { coded, inCall, invalidArgument } from './errors.js';

/** Each digit can cost a level of nesting, and of the stack. */
const MOST_DIGITS = 2000;

/**
 * The decimal text of each integer from `min` to `max`, the longest first. It adds no boundary.
 *
 * @param max - May be `Infinity`.
 * @param options - `width` pads with zeros to that many digits. Without it, there are no leading zeros.
 * @example
 * ```js
 * numberRange(1943, 2005); // => /19(?:4[3-9]|[5-9]\d)|200[0-5]/
 * numberRange(1, 12, { width: 2 }); // => /0[1-9]|1[0-2]/
 * ```
 */
export function numberRange(
  min: number | bigint,
  max: number | bigint,
  options: { readonly width?: number } = {},
): ComposableRegExp {
  const [low, high, width] = [
    integerOf(min),
    max === Infinity ? undefined : integerOf(max),
    widthOf(options),
  ];
  if (high !== undefined && low > high)
    throw coded(
      'INVALID_RANGE',
      new RangeError(`numberRange() takes the lower bound first, but got ${low} and then ${high}.`),
    );
  return inCall('numberRange', () => integers(low, high, width));
}

function integers(low: bigint, high: bigint | undefined, width: number): ComposableRegExp {
  const negative =
    low < 0 ? [concat('-', naturals(high !== undefined && high < 0 ? -high : 1n, -low, width))] : [];
  const others = high === undefined || high >= 0 ? [naturals(low < 0 ? 0n : low, high, width)] : [];
  return alt(negative, others);
}

function integerOf(bound: unknown): bigint {
  if (typeof bound === 'bigint' || Number.isSafeInteger(bound)) return BigInt(bound as number);
  const expected = 'numberRange() takes safe integers or bigints, and Infinity as max';
  throw typeof bound === 'number'
    ? coded('INVALID_RANGE', new RangeError(`${expected}, but got ${bound}.`))
    : invalidArgument(expected, bound);
}

function widthOf(options: unknown): number {
  const { width = 1, ...others } = Object(options) as { width?: number };
  const isObject = typeof options === 'object' && options !== null;
  if (isObject && Object.keys(others).length === 0 && Number.isInteger(width) && width > 0) return width;
  throw coded(
    'INVALID_ARGUMENT',
    new TypeError('The only option of numberRange() is width, a whole number from 1.'),
  );
}

/** The texts of the greatest length, then those of all lengths between, then those of the least. */
function naturals(low: bigint, high: bigint | undefined, width: number): ComposableRegExp {
  if (Math.max(width, String(high ?? low).length) > MOST_DIGITS)
    throw new CompositionError('TOO_DEEP', 'numberRange() takes numbers of up to 2,000 digits.');
  const from = String(low).padStart(width, '0');
  const to = high === undefined ? undefined : String(high).padStart(width, '0');
  if (to?.length === from.length) return sameLength(from, to);
  const [startsFull, endsFull] = [/^10*$/.test(from), /^9*$/.test(to ?? '')];
  const [least, most] = [from.length + (startsFull ? 0 : 1), (to?.length ?? Infinity) - (endsFull ? 0 : 1)];
  return alt(
    to && !endsFull ? [sameLength('1'.padEnd(to.length, '0'), to)] : [],
    least <= most ? [concat(/[1-9]/, anyDigits(least - 1, most - 1))] : [],
    startsFull ? [] : [sameLength(from, '9'.repeat(from.length))],
  );
}

/** After what the two have in common: the first one's digit, any between, and the second one's. */
function sameLength(from: string, to: string): ComposableRegExp {
  const at = Array.from(from).findIndex((digit, place) => digit !== to[place]);
  if (at < 0) return concat(from);
  const [first, last] = [Number(from[at]), Number(to[at])];
  const [fromRest, toRest] = [from.slice(at + 1), to.slice(at + 1)];
  const [zeros, nines] = ['0'.repeat(toRest.length), '9'.repeat(toRest.length)];
  const [least, most] = [fromRest === zeros ? first : first + 1, toRest === nines ? last : last - 1];
  const choice = alt(
    least > first ? [concat(first, sameLength(fromRest, nines))] : [],
    least <= most ? [concat(digit(least, most), anyDigits(toRest.length))] : [],
    most < last ? [concat(last, sameLength(zeros, toRest))] : [],
  );
  return concat(from.slice(0, at), choice);
}

function digit(least: number, most: number): Part {
  return least === most ? least : most - least === 9 ? /\d/ : RegExpCharClass.range(least, most);
}

function anyDigits(min: number, max = min): Part {
  return max === 0 ? '' : mult(/\d/, min, max);
}
