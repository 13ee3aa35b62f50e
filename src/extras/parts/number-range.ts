import { alt } from '../../combinators/alt.js';
import { concat } from '../../combinators/concat.js';
import { mult } from '../../combinators/mult.js';
import type { Operand } from '../../combinators/operands.js';
import { readOptions } from '../../combinators/read-options.js';
import { CompositionError, invalidArgument, rangeError } from '../../errors.js';
import { construct } from '../../match/construct.js';
import type { Piece } from '../../nodes/piece.js';
import { readSource } from '../../parse/source.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { publicCall } from '../../regexp/public-call.js';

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
  options?: { readonly width?: number | undefined },
): ComposableRegExp {
  return publicCall('numberRange', arguments, 3, () => {
    const low = integerOf(min);
    const high = max === Infinity ? undefined : integerOf(max);
    if (high !== undefined && low > high)
      throw rangeError(
        'INVALID_RANGE',
        `numberRange() takes the lower bound first, but got ${low} and then ${high}.`,
      );
    return construct(ComposableRegExp, integers(low, high, widthIn(options)));
  });
}

function integers(low: bigint, high: bigint | undefined, width: number): Piece {
  const ways: Piece[] = [];
  if (low < 0) ways.push(concat(['-', naturals(high !== undefined && high < 0 ? -high : 1n, -low, width)]));
  if (high === undefined || high >= 0) ways.push(naturals(low < 0 ? 0n : low, high, width));
  return alt(ways);
}

function integerOf(bound: unknown): bigint {
  if (typeof bound === 'bigint' || Number.isSafeInteger(bound)) return BigInt(bound as number);
  const expected = 'safe integers or bigints, and Infinity as max';
  if (typeof bound !== 'number') throw invalidArgument(expected, bound);
  throw rangeError('INVALID_RANGE', `numberRange() takes ${expected}, but got ${bound}.`);
}

function widthIn(options: unknown): number {
  const { width = 1 } = readOptions(options, ['width']);
  if (typeof width === 'number' && Number.isInteger(width) && width > 0) return width;
  throw invalidArgument('a whole number from 1 for width', width);
}

/** The texts of the greatest length, then those of all lengths between, then those of the least. */
function naturals(low: bigint, high: bigint | undefined, width: number): Piece {
  if (Math.max(width, String(high ?? low).length) > MOST_DIGITS)
    throw new CompositionError('TOO_DEEP', 'numberRange() takes numbers of up to 2,000 digits.');
  const from = String(low).padStart(width, '0');
  const to = high === undefined ? undefined : String(high).padStart(width, '0');
  if (to?.length === from.length) return sameLength(from, to);
  const [startsFull, endsFull] = [/^10*$/.test(from), /^9*$/.test(to ?? '')];
  const [least, most] = [from.length + (startsFull ? 0 : 1), (to?.length ?? Infinity) - (endsFull ? 0 : 1)];
  const ways: Piece[] = [];
  if (to && !endsFull) ways.push(sameLength('1'.padEnd(to.length, '0'), to));
  if (least <= most) ways.push(concat([digit(1, 9), anyDigits(least - 1, most - 1)]));
  if (!startsFull) ways.push(sameLength(from, '9'.repeat(from.length)));
  return alt(ways);
}

/**
 * After the digits that both bounds share, the next is the lower bound's digit, one in between, or the upper bound's.
 */
function sameLength(from: string, to: string): Piece {
  const at = Array.from(from).findIndex((digit, place) => digit !== to[place]);
  if (at < 0) return concat([from]);
  const [first, last] = [Number(from[at]), Number(to[at])];
  const [fromRest, toRest] = [from.slice(at + 1), to.slice(at + 1)];
  const [zeros, nines] = ['0'.repeat(toRest.length), '9'.repeat(toRest.length)];
  const [least, most] = [fromRest === zeros ? first : first + 1, toRest === nines ? last : last - 1];
  const ways: Piece[] = [];
  if (least > first) ways.push(concat([String(first), sameLength(fromRest, nines)]));
  if (least <= most) ways.push(concat([digit(least, most), anyDigits(toRest.length)]));
  if (most < last) ways.push(concat([String(last), sameLength(zeros, toRest)]));
  return concat([from.slice(0, at), alt(ways)]);
}

function digit(least: number, most: number): Operand {
  if (least === most) return String(least);
  if (most - least === 9) return readSource('\\d', 0);
  return readSource(most - least === 1 ? `[${least}${most}]` : `[${least}-${most}]`, 0);
}

function anyDigits(min: number, max = min): Operand {
  return max === 0 ? '' : mult(digit(0, 9), min, max, undefined);
}
