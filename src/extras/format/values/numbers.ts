// What `integer` and `decimal` share.

import { invalidArgument } from '../../../errors.js';
import { expected, reject } from '../errors.js';
import type { Fields } from '../model.js';

export interface Range {
  /** The source of the minus sign, if a number can have one. */
  readonly sign: string;
  /** Gives the value back if it is a number in the range, and else rejects it. */
  readonly check: (value: unknown) => number;
}

/** No number is further from 0 than `limit`. */
export function rangeOf(options: Fields, title: string, limit: number): Range {
  const { min = -Infinity, max = Infinity } = options;
  if (typeof min !== 'number' || Number.isNaN(min)) throw invalidArgument('a number for min', min);
  if (typeof max !== 'number' || !(max >= min))
    throw invalidArgument('a number for max that is no less than min', max);
  const [least, most] = [Math.max(min, -limit), Math.min(max, limit)];
  const check = (value: unknown): number => {
    if (typeof value !== 'number') reject(expected('a number', value));
    if (value >= least && value <= most) return value;
    const isInRange = value >= min && value <= max;
    return reject(
      `Expected ${title}${isInRange ? ' that JavaScript can hold exactly' : rangePhrase(min, max)}`,
    );
  };
  return { sign: min < 0 ? '-' : '', check };
}

function rangePhrase(min: number, max: number): string {
  if (min > -Infinity) return max < Infinity ? ` from ${min} to ${max}` : ` of at least ${min}`;
  return max < Infinity ? ` of at most ${max}` : '';
}

export function digitCount(value: unknown, name: string, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= 100) return value;
  throw invalidArgument(`a whole number from ${least} to 100 for ${name}`, value);
}

/** Unlike `Object.is`, it takes -0 for 0. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b;
}
